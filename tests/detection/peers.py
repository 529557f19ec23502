"""Checks the steps and classifiers of mindpace-decode, whose outputs are in the JSON file given."""

import json
import sys
from pathlib import Path

import mne.baseline
import mne.decoding
import numpy as np
from numpy.testing import assert_allclose
from pyriemann.estimation import XdawnCovariances
from pyriemann.spatialfilters import Xdawn
from pyriemann.tangentspace import TangentSpace
from scipy import linalg, stats
from sklearn.covariance import ledoit_wolf_shrinkage, shrunk_covariance
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import BayesianRidge
from sklearn.metrics import roc_auc_score
from sklearn.preprocessing import StandardScaler
from sklearn.svm import LinearSVC


def matrices(value):
    return np.reshape(value["data"], value["dim"]) if "dim" in value else value


def assert_parallel(name, theirs, tolerance=1e-6, mine=None):
    a, b = np.ravel(ours[name] if mine is None else mine), np.ravel(theirs)
    cosine = a @ b / np.linalg.norm(a) / np.linalg.norm(b)
    assert (cosine if mine is None else abs(cosine)) > 1 - tolerance, f"{name}: the cosine is {cosine}"


def assert_same_components(name, theirs):
    for component in range(theirs.shape[1]):
        assert_parallel(name, theirs[:, component], 1e-4, ours[name][:, component])


mne.set_log_level("error")
ours = {key: np.array(value) for key, value in json.loads(Path(sys.argv[1]).read_text(), object_hook=matrices).items()}
epochs, labels = ours["epochs"], ours["labels"].astype(int)
samples = np.hstack(epochs)

assert_allclose(ours["baseline"], mne.baseline.rescale(epochs, np.arange(25) / 25, (0, 0.16)), atol=1e-9)
spread = stats.median_abs_deviation(samples, axis=1, scale="normal", keepdims=True)
scaled = (epochs - np.median(samples, axis=1, keepdims=True)) / spread
assert_allclose(ours["robust_scale"], scaled.clip(-2, 2), atol=5e-3)
assert_same_components("pca", PCA(2).fit(samples.T).components_ @ epochs)
assert_same_components("xdawn", Xdawn(2, classes=[1]).fit_transform(epochs, labels))
csp = mne.decoding.CSP(2, transform_into="csp_space", component_order="alternate").fit_transform(epochs, 1 - labels)
assert_same_components("csp", csp)
for index, start in enumerate(range(0, 16, 3)):
    slopes = np.polyfit(np.arange(10), epochs[..., start : start + 10].reshape(-1, 10).T, 1)[0]
    assert_allclose(ours["slopes"][..., index].ravel(), slopes, atol=1e-9)
assert_allclose(ours["log_variance"][..., 0], np.log(epochs.var(axis=2)))

# The scale, sign and order of the rows differ, so the correlations are compared, without their signs.
theirs = XdawnCovariances(2, classes=[1, 0], estimator="corr").fit_transform(epochs, labels)
mean_variance = np.einsum("nii->n", ours["covariance"])[:, None, None] / 8
plain = ours["covariance"] - 0.02 * mean_variance * np.eye(8)
roots = np.sqrt(np.einsum("nii->ni", plain))
assert_allclose(abs(plain / roots[:, :, None] / roots[:, None, :]), abs(theirs), atol=1e-6)
# The reference is the mean of every fourth of these 240 covariances.
tangent = TangentSpace().fit(ours["covariance"][::4]).transform(ours["covariance"])
assert_allclose(ours["tangent_space"][..., 0], tangent, atol=0.01)

features = StandardScaler().fit_transform(epochs.reshape(len(epochs), 20, 5).mean(axis=2))
assert_allclose(ours["features"].reshape(features.shape), features, atol=1e-9)
for name, weight in [("svm", "balanced"), ("weighted_svm", {0: 1, 1: 2})]:
    svm = LinearSVC(C=0.1, loss="hinge", class_weight=weight, tol=1e-6, max_iter=100_000).fit(features, labels)
    assert_allclose(ours[name].ravel(), svm.coef_[0], atol=5e-3, err_msg=name)
ridge = BayesianRidge(tol=1e-10, alpha_1=0, alpha_2=0, lambda_1=0, lambda_2=0).fit(features, labels)
assert_allclose(ours["bayesian_lda"].ravel(), ridge.coef_, atol=1e-6)
class_means = np.array([features[labels == label].mean(axis=0) for label in (0, 1)])
residuals = features - class_means[labels]
lda = LinearDiscriminantAnalysis(solver="lsqr", shrinkage=ledoit_wolf_shrinkage(residuals)).fit(features, labels)
assert_allclose(ours["shrinkage_lda"].ravel(), lda.coef_[0], atol=1e-8)

# The tapered block-Toeplitz matrix, formed in full and solved directly.
full = (residuals.T @ residuals / len(residuals)).reshape(4, 5, 4, 5)
blocks = [[[np.trace(full[a, :, b], lag) / 5 for lag in range(-4, 5)] for b in range(4)] for a in range(4)]
toeplitz = np.block([[linalg.toeplitz(lags[4::-1], lags[4:]) for lags in row] for row in blocks])
assert_parallel("toeplitz_lda", linalg.solve(shrunk_covariance(toeplitz, 0.05), class_means[1] - class_means[0]), 1e-4)

r = stats.pearsonr(epochs, labels[:, None, None], axis=0).statistic
assert_allclose(ours["signed_r_squared"], r * abs(r), atol=1e-9)
assert_allclose(ours["auc"], roc_auc_score(labels, epochs[:, 3, 13].round()))
