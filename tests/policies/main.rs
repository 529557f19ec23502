//! Policies and simulations.
