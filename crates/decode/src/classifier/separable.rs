//! Covariances in which space and time are independent.

use crate::linalg::Matrix;

/// A covariance of channels × times that is a Kronecker product.
pub(super) struct Separable {
    pub(super) spatial: Matrix,
    pub(super) temporal: Matrix,
}

impl Separable {
    pub(super) fn times(&self, epoch: &Matrix) -> Matrix {
        self.spatial.dot(epoch).dot(&self.temporal)
    }
}
