//! Streaming filters, resampling, clock fits, epochs and signal quality.
