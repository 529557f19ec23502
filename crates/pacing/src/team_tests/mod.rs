//! A whole team in virtual time: one case after another, and seeded runs under faults.

mod cases;
mod faults;
mod ledger;
mod network;
mod operator;
mod site;
