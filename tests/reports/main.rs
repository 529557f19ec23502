//! Reports, statistics and figures.
