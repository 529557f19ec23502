//! Detector pipelines, training, model files and evaluation.
