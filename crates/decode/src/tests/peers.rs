//! Hands the output of each step and classifier to `tests/detection/peers.py`, which computes its own.

use std::{env, fs, process::Command};

use serde_json::json;

use super::*;
use crate::{
    auc,
    classifier::Classifier,
    steps::{Batch, Step, fit_all},
};

#[test]
#[ignore = "needs Python with pyRiemann, scikit-learn, SciPy and MNE"]
fn steps_and_classifiers_agree_with_their_python_peers() {
    let epochs = cut(
        "kirchner2016",
        &Oddball {
            channels: 4,
            response_uv: 4.0,
            ..ODDBALL
        }
        .record(),
    );
    let input = Batch {
        epochs: epochs.cuts.iter().map(|cut| cut.view(0)).collect(),
        positive: epochs.tags.iter().map(|tag| tag.is_target()).collect(),
        tags: epochs.tags.clone(),
        times: Some(epochs.pipeline.branches[0].times()),
    };
    let after = |steps| {
        let mut batch = input.clone();
        fit_all(
            &serde_json::from_value::<Vec<Step>>(steps).unwrap(),
            &mut batch,
        )
        .unwrap();
        batch
    };
    let covariance = json!({"step": "xdawn_covariance", "filters_per_class": 2, "shrinkage": 0.02});
    let features = after(json!([{"step": "means", "length_s": 0.2}, {"step": "standardize"}]));
    let weights = |classifier| {
        serde_json::from_value::<Classifier>(classifier)
            .unwrap()
            .fit(&features, 1.0)
            .unwrap()
    };
    let (targets, standards) = crate::metrics::split_scores(
        input
            .epochs
            .iter()
            .map(|epoch| epoch[[3, 13]].round())
            .zip(input.positive.clone()),
    );
    let ours = json!({
        "labels": input.positive,
        "epochs": input.epochs,
        "baseline": after(json!([{"step": "baseline", "window_s": [0, 0.2]}])).epochs,
        "robust_scale": after(json!([{"step": "robust_scale", "clip": 2}])).epochs,
        "pca": after(json!([{"step": "pca", "components": 2}])).epochs,
        "xdawn": after(json!([{"step": "xdawn", "filters": 2}])).epochs,
        "csp": after(json!([{"step": "csp", "filters_per_class": 1}])).epochs,
        "slopes": after(json!([{"step": "slopes", "length_s": 0.4, "every_s": 0.12}])).epochs,
        "log_variance": after(json!([{"step": "log_variance"}])).epochs,
        "covariance": after(json!([covariance])).epochs,
        "tangent_space": after(json!([covariance, {"step": "tangent_space"}])).epochs,
        "features": features.epochs,
        "svm": weights(json!({"type": "svm", "costs": [0.1]})),
        "weighted_svm": weights(json!({"type": "svm", "costs": [0.1], "rare_weight": 2})),
        "bayesian_lda": weights(json!({"type": "bayesian_lda"})),
        "shrinkage_lda": weights(json!({"type": "shrinkage_lda"})),
        "toeplitz_lda": weights(json!({"type": "toeplitz_lda", "shrinkage": 0.05})),
        "signed_r_squared": epochs.signed_r_squared().values,
        "auc": auc(&targets, &standards),
    });
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, ours.to_string()).unwrap();
    let mut python = Command::new(env::var_os("MINDPACE_PYTHON").unwrap_or("python3".into()));
    python
        .arg(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../../tests/detection/peers.py"
        ))
        .arg(file.path());
    let output = python.env("OMP_NUM_THREADS", "1").output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
