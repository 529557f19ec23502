//! Statistics, figures and reports.
