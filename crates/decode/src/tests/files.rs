use serde_json::{Value, json};

use super::*;

const SHORT: Oddball = Oddball {
    stimuli: 80,
    channels: 3,
    ..ODDBALL
};

#[test]
fn training_is_repeatable_and_a_model_file_keeps_every_bit() {
    let path = tempfile::tempdir().unwrap();
    let path = path.path().join("models/one.json");
    for preset in presets() {
        trained(preset, &SHORT.record()).save(&path).unwrap();
        assert!(Model::is_model_file(&path));
        assert!(
            Model::load(&path).unwrap() == trained(preset, &SHORT.record()),
            "{preset}"
        );
    }
}

/// The fixture was trained on generated signal, with a pipeline that leaves every kind of operation.
#[test]
fn a_model_file_of_version_1_opens_and_gives_the_scores_that_it_gave() {
    let model = Model::load(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/fixtures/model-1.json"
    ))
    .unwrap();
    let marker = |sample: u64, label: &str| Marker {
        onset_s: sample as f64 / 128.0,
        sample,
        label: label.to_owned(),
    };
    let info = Info {
        sample_rate_hz: 128.0,
        channels: ["E0", "E1", "E2"].map(Channel::named).to_vec(),
        markers: vec![marker(256, "rare"), marker(512, "usual")],
        ..Info::default()
    };
    let sines =
        |index: u16| [7.0, 11.0, 19.0].map(|pace| 10.0 * (f32::from(index) / 128.0 * pace).sin());
    let epochs = evaluated(
        &model,
        &MemoryRecording::new(info, (0..1024).flat_map(sines).collect()),
    )
    .epochs;
    let scores = [epochs[0].score, epochs[1].score];
    assert!(
        (scores[0] - 0.2035).abs() < 1e-3 && (scores[1] + 0.5866).abs() < 1e-3,
        "{scores:?}"
    );
}

#[test]
fn a_damaged_or_newer_model_is_refused() {
    let text = trained("kirchner2016", &SHORT.record()).to_json();
    let refusal = |text: &str| Model::from_json(text, "m.json").unwrap_err().to_string();
    assert!(refusal(&text[..text.len() / 2]).starts_with("m.json: not a whole model"));
    for (pointer, value, expected) in [
        ("/version", json!(2), "version 2"),
        ("/channels", json!(["E0"]), "damaged"),
        ("/pipeline/branches/0/rate_hz", json!(50), "damaged"),
        ("/contrasts/0/scorers/0/branch", json!(3), "damaged"),
        ("/contrasts", json!([]), "damaged"),
    ] {
        let mut model: Value = serde_json::from_str(&text).unwrap();
        *model.pointer_mut(pointer).unwrap() = value;
        assert!(refusal(&model.to_string()).contains(expected), "{pointer}");
    }
}

#[test]
fn a_faulty_pipeline_is_refused_with_its_key() {
    let (_, text) = Pipeline::presets()
        .find(|&(name, _)| name == "kirchner2016")
        .unwrap();
    for (from, to, expected) in [
        ("filters = 8", "filters = 0", "filters is 0"),
        ("\"xdawn\"", "\"xdwan\"", "did you mean `xdawn`"),
        ("rate_hz = 25", "rate_hz = nan", "rate_hz is NaN"),
        ("[0, 1]", "[1, 0]", "end of window_s"),
        (
            "version = 1",
            "version = 1\ncandidates = [{ other = 1 }]",
            "\"other\"",
        ),
        ("length_s = 0.4", "length_s = 4", "length_s is 4"),
        ("\"standardize\"", "\"tangent_space\"", "must follow"),
        ("low_pass_hz = 4", "high_pass_hz = 400", "400"),
    ] {
        let pipeline = Pipeline::from_toml(&text.replace(from, to), "mine.toml");
        let epochs = pipeline.and_then(|pipeline| {
            Epochs::cut(&pipeline, &mut boxed(&SHORT.record()), &labels(), &[])
        });
        let error = epochs
            .and_then(|epochs| train(&epochs))
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{error}");
    }
    assert!(
        Pipeline::load("kirchner")
            .unwrap_err()
            .to_string()
            .contains("kirchner2016")
    );
}
