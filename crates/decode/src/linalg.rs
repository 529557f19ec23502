//! The linear algebra that the steps share. Only this module names faer, and only in functions that
//! are not generic, so that its large generics are compiled once.

use faer::{Mat, MatMut, MatRef, Side, linalg::solvers::Solve};
use ndarray::{Array1, Array2, ArrayView2, Axis, s};

pub(crate) type Matrix = Array2<f64>;
pub(crate) type Vector = Array1<f64>;

/// Eigenvalues below this share of the largest are rounding noise of `f32` samples: the directions
/// that an average reference or a duplicated channel takes away.
const RANK_TOLERANCE: f64 = 1e-10;

fn with_faer<T>(symmetric: &Matrix, operation: impl FnOnce(MatRef<'_, f64>) -> T) -> T {
    let order = symmetric.nrows();
    match symmetric.as_slice_memory_order() {
        Some(values) => operation(MatRef::from_column_major_slice(values, order, order)),
        None => operation(Mat::from_fn(order, order, |i, j| symmetric[[i, j]]).as_ref()),
    }
}

/// Eigenvalues of a symmetric matrix, largest first, and its eigenvectors as rows.
/// A matrix that is not finite has none, and gives zeros.
pub(crate) fn eigen(symmetric: &Matrix) -> (Vector, Matrix) {
    let order = symmetric.nrows();
    let Ok(found) = with_faer(symmetric, |matrix| matrix.self_adjoint_eigen(Side::Lower)) else {
        return (Vector::zeros(order), Matrix::eye(order));
    };
    let (values, vectors) = (found.S().column_vector(), found.U());
    (
        Vector::from_shape_fn(order, |k| values[order - 1 - k]),
        Matrix::from_shape_fn((order, order), |(k, i)| vectors[(i, order - 1 - k)]),
    )
}

/// Solves `symmetric · x = right`, within the matrix's range if it is singular.
pub(crate) fn solve(symmetric: &Matrix, right: &Matrix) -> Matrix {
    let Ok(factor) = with_faer(symmetric, |matrix| matrix.llt(Side::Lower)) else {
        return pseudo_inverse(symmetric).dot(right);
    };
    let (rows, columns) = right.dim();
    let mut solution = right.as_standard_layout().into_owned();
    let values = solution.as_slice_mut().expect("the layout is standard");
    factor.solve_in_place(MatMut::from_row_major_slice_mut(values, rows, columns));
    solution
}

/// Applies `function` to the eigenvalues. Those that are zero but for rounding give zero.
pub(crate) fn map_eigenvalues(symmetric: &Matrix, function: fn(f64) -> f64) -> Matrix {
    let (values, vectors) = eigen(symmetric);
    let floor = floor_of(&values);
    compose(
        &values.mapv(|value| if value > floor { function(value) } else { 0.0 }),
        &vectors,
    )
}

/// The matrix exponential of a symmetric matrix.
pub(crate) fn exponential(symmetric: &Matrix) -> Matrix {
    let (values, vectors) = eigen(symmetric);
    compose(&values.mapv(f64::exp), &vectors)
}

fn compose(values: &Vector, vectors: &Matrix) -> Matrix {
    vectors
        .t()
        .dot(&(vectors * &values.view().insert_axis(Axis(1))))
}

fn floor_of(values: &Vector) -> f64 {
    values
        .first()
        .map_or(0.0, |largest| (largest * RANK_TOLERANCE).max(0.0))
}

pub(crate) fn pseudo_inverse(symmetric: &Matrix) -> Matrix {
    map_eigenvalues(symmetric, f64::recip)
}

pub(crate) fn inverse_root(symmetric: &Matrix) -> Matrix {
    map_eigenvalues(symmetric, |value| value.sqrt().recip())
}

/// Principal directions (rank × channels), each scaled to give unit variance. There is at least one row.
pub(crate) fn whitener(covariance: &Matrix) -> Matrix {
    let (values, vectors) = eigen(covariance);
    let floor = floor_of(&values);
    let rank = values.iter().filter(|&&value| value > floor).count();
    if rank == 0 {
        return Matrix::zeros((1, covariance.ncols()));
    }
    let gains = values.slice(s![..rank]).mapv(|value| value.sqrt().recip());
    &vectors.slice(s![..rank, ..]) * &gains.insert_axis(Axis(1))
}

/// Ratios of `signal` to `noise` power, the largest first, and the filters (rank × channels) that
/// give them, each with unit `noise` power.
pub(crate) fn ratios_and_filters(signal: &Matrix, noise: &Matrix) -> (Vector, Matrix) {
    let white = whitener(noise);
    let (ratios, rotation) = eigen(&white.dot(signal).dot(&white.t()));
    (ratios, rotation.dot(&white))
}

/// The filters of [`ratios_and_filters`].
pub(crate) fn best_ratio_filters(signal: &Matrix, noise: &Matrix) -> Matrix {
    ratios_and_filters(signal, noise).1
}

/// The first `count` rows, or all if there are fewer.
pub(crate) fn first_rows(matrix: &Matrix, count: usize) -> Matrix {
    matrix.slice(s![..count.min(matrix.nrows()), ..]).to_owned()
}

/// One above the other; all have the same number of columns.
pub(crate) fn stack(parts: &[ArrayView2<f64>]) -> Matrix {
    let columns = parts.first().map_or(0, |part| part.ncols());
    let mut stacked = Matrix::zeros((parts.iter().map(|part| part.nrows()).sum(), columns));
    let rows = parts.iter().flat_map(|part| part.rows());
    stacked
        .rows_mut()
        .into_iter()
        .zip(rows)
        .for_each(|(mut to, from)| to.assign(&from));
    stacked
}

/// The sum of the products of two matrices' entries.
pub(crate) fn inner(a: &Matrix, b: &Matrix) -> f64 {
    ndarray::Zip::from(a)
        .and(b)
        .fold(0.0, |sum, a, b| sum + a * b)
}

/// The mean product of each pair of rows.
pub(crate) fn second_moment(rows: &Matrix) -> Matrix {
    rows.dot(&rows.t()) / rows.ncols() as f64
}

/// Each row less its mean.
pub(crate) fn centred(rows: &Matrix) -> Matrix {
    let mut centred = rows.clone();
    for mut row in centred.rows_mut() {
        row -= row.sum() / row.len() as f64;
    }
    centred
}

/// The mean of matrices of one shape; empty if there are none.
pub(crate) fn mean<M: std::borrow::Borrow<Matrix>>(
    matrices: impl IntoIterator<Item = M>,
) -> Matrix {
    let mut matrices = matrices.into_iter();
    let mut sum = matrices
        .next()
        .map(|first| first.borrow().clone())
        .unwrap_or_default();
    let mut count = 1.0;
    for matrix in matrices {
        sum += matrix.borrow();
        count += 1.0;
    }
    sum / count
}

/// Moves a covariance by `amount`, from 0 to 1, towards the multiple of the identity that has its trace.
pub(crate) fn shrink(mut covariance: Matrix, amount: f64) -> Matrix {
    let variance = covariance.diag().sum() / covariance.nrows() as f64;
    covariance *= 1.0 - amount;
    covariance
        .diag_mut()
        .mapv_inplace(|value| value + amount * variance);
    covariance
}

/// `1 / spread`, or 0 for what does not vary.
pub(crate) fn gain_for(spread: f64) -> f64 {
    if spread > 1e-12 { spread.recip() } else { 0.0 }
}
