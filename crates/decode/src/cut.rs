//! One epoch, as the cutter gives it.

use mindpace_signal::Condition;
use ndarray::Array2;

use crate::linalg::Matrix;

/// The signal around one onset.
#[derive(Clone, Debug)]
pub(crate) struct Cut {
    /// For each branch, channels × times.
    pub(crate) views: Vec<Array2<f32>>,
    /// Of each channel's raw signal.
    pub(crate) conditions: Vec<Condition>,
}

impl Cut {
    pub(crate) fn view(&self, branch: usize) -> Matrix {
        self.views[branch].mapv(f64::from)
    }
}
