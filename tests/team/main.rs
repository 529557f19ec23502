//! Several operators who share one fleet.
