//! Training and evaluating detectors.
