//! The simulated operator, live.
