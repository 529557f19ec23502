//! Synthetic, spliced and replayed EEG.
