//! A site's certificates and tokens, and who may do what with them.

mod authority;
mod bus_rules;
mod credentials;
mod roster;

pub use authority::Authority;
pub(crate) use bus_rules::bus_rules;
pub use credentials::Credentials;
pub use roster::{Access, Holder, Roster};
