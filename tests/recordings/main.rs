//! Reading, exporting and keeping recordings.
