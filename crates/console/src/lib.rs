//! The operator's console, as an embedded bundle.
