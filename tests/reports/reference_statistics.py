"""Print random cases with the results of SciPy, statsmodels and pingouin, one JSON object a line.

The argument is the number of rounds. Two rounds make crates/analysis/src/stats/reference.jsonl.
"""

import json
import sys
import warnings

import numpy as np
import pandas as pd
import pingouin
from scipy import stats
from statsmodels.stats.anova import AnovaRM
from statsmodels.stats.multitest import multipletests


def emit(test, rows, expected, **more):
    rows = [np.asarray(row, float).tolist() for row in rows]
    print(json.dumps({"test": test, "rows": rows, "expected": [float(x) for x in expected], **more}))


def anova(rng, first, second):
    people = int(rng.integers(6, 10))
    # Unequal variances, so that the correction matters.
    values = np.round(rng.normal(size=(people, first, second)) * rng.uniform(0.5, 3, (first, second)), 1)
    values += np.arange(first)[:, None]
    index = pd.MultiIndex.from_product([range(n) for n in values.shape], names=["person", "a", "b"])
    table = pd.DataFrame({"y": values.ravel()}, index).reset_index()
    within = ["a", "b"] if second > 1 else ["a"]
    result = pingouin.rm_anova(table, dv="y", within=within, subject="person", correction=True, effsize="np2")
    result = result.rename(columns=lambda name: name.replace("-", "_"))
    np.testing.assert_allclose(result["F"], AnovaRM(table, "y", "person", within).fit().anova_table["F Value"])
    expected = result[["F", "p_GG_corr", "np2"]].to_numpy().ravel()
    emit("anova", values.reshape(people, -1), expected, levels=[first, second])


def one_round(rng):
    n = int(rng.integers(6, 11))
    smooth = np.round(rng.normal([[0.5], [0]], size=(2, 2 * n)), 4)
    tied = rng.integers(0, 6, size=(2, n)) + np.array([[1], [0]])
    emit("wilcoxon", smooth, stats.wilcoxon(*smooth, method="exact"))
    emit("wilcoxon", tied, stats.wilcoxon(*tied, method=stats.PermutationMethod(n_resamples=np.inf)))
    emit("spearman", smooth, stats.spearmanr(*smooth))
    emit("spearman", tied, stats.spearmanr(*tied))
    blocks = rng.integers(0, 4, size=(n, int(rng.integers(3, 6))))
    emit("friedman", blocks, stats.friedmanchisquare(*blocks.T))
    p_values = np.round(rng.uniform(0, 0.6, n) ** 2, 2)
    emit("holm", [p_values], multipletests(p_values, method="holm")[1])
    paired = stats.ttest_rel(*smooth)
    emit("paired", smooth, [paired.statistic, paired.pvalue, *paired.confidence_interval()])
    emit("quartiles", smooth[:1], np.quantile(smooth[0], [0.25, 0.5, 0.75]))
    a, b = smooth[0, :n], smooth[1]
    r = stats.pointbiserialr([1] * len(a) + [0] * len(b), np.concatenate([a, b])).statistic
    emit("signed_r2", [a, b], [r * abs(r), stats.t.ppf(0.975, n - 1) * stats.sem(a)])
    # pingouin's correction of an interaction is exact only if one factor has two levels.
    for levels in [(4, 1), (3, 2), (2, 4)]:
        anova(rng, *levels)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    generator = np.random.default_rng(2016)
    rounds = int(sys.argv[1])
    for _ in range(rounds):
        one_round(generator)
    if rounds > 2:
        many = generator.integers(0, 30, size=(2, 400))
        emit("wilcoxon", many, stats.wilcoxon(*many, method="approx"))
