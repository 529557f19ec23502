//! A simulated participant in a paradigm.
