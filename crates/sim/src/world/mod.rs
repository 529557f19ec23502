//! The simulated ground and rovers.
