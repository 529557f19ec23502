//! A model whose electrodes are partly missing.

use std::sync::Arc;

use mindpace_decode::Pipeline;
use mindpace_sim::eeg::{Synthetic, SyntheticSettings, train_on_synthetic};
use mindpace_wire::Outcome;

use crate::station::{Station, head};

#[test]
fn a_model_scores_without_one_electrode_in_ten_and_says_what_it_can_still_do() {
    let head = SyntheticSettings {
        sample_rate_hz: 100.0,
        ..head(10)
    };
    let pipeline = Pipeline::load("cecotti2011").unwrap();
    let model = Arc::new(train_on_synthetic(&head, 8.0, &pipeline, 1).unwrap());
    let lacking = |count: usize| {
        let source = Synthetic::new(&head, 8.0, 1).unwrap();
        let mut station = Station::new(source, Some(Arc::clone(&model)), None);
        station.channels[10 - count..].fill("Elbow".into());
        station.work(1);
        let verdict = station.verdicts().next().unwrap().clone();
        (verdict, station.decoder.quality().limitation)
    };
    assert_eq!(lacking(0).1, "");
    let (verdict, limitation) = lacking(1);
    assert_eq!(verdict.outcome(), Outcome::Detected);
    assert!(limitation.contains(&format!("lacks {} of", model.channels()[9])));
    assert!(limitation.contains("scoring goes on"), "{limitation}");
    let (verdict, _) = lacking(2);
    assert_eq!(verdict.outcome(), Outcome::Unusable);
    let remedy = format!("--channels {}", model.channels()[..8].join(","));
    assert!(verdict.reason.contains("only 1 of its 10") && verdict.reason.ends_with(&remedy));
}
