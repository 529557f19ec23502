//! Studies, paradigms and calibration.
