//! The live paths on people's EEG. Run with `--nocapture` for the figures.

use std::{fs, path::PathBuf, sync::Arc};

use mindpace_decode::{Epochs, Labels, Model, Pipeline, auc, train};
use mindpace_eeg::{Channel, Gap, Info, Marker, MemoryRecording, OpenOptions, Recording};
use mindpace_sim::eeg::{Material, Replay, Source, Spliced, Stimulus};

use crate::station::Station;

fn data(path: &str) -> PathBuf {
    let root = std::env::var("MINDPACE_DATA").unwrap_or("../../../shared/data".into());
    PathBuf::from(root).join(path)
}

/// The files in a folder that have this ending, in the order of their names.
fn recordings(folder: &str, ending: &str) -> Vec<MemoryRecording> {
    let files = fs::read_dir(data(folder))
        .unwrap()
        .map(|it| it.unwrap().path());
    let mut paths =
        Vec::from_iter(files.filter(|it| it.extension().is_some_and(|it| it == ending)));
    paths.sort();
    let load = |path| {
        MemoryRecording::load(&mut *mindpace_eeg::open(path, &OpenOptions::default()).unwrap())
    };
    paths.iter().map(|path| load(path).unwrap()).collect()
}

fn boxed(recordings: &[MemoryRecording]) -> Vec<Box<dyn Recording>> {
    recordings
        .iter()
        .map(|it| Box::new(it.clone()) as _)
        .collect()
}

/// One after the other, with a gap between.
fn joined(parts: &[MemoryRecording]) -> MemoryRecording {
    let (mut info, mut samples) = (parts[0].info().clone(), parts[0].samples().to_vec());
    for part in &parts[1..] {
        let first = (samples.len() / info.channels.len()) as u64;
        let duration_s = 0.0;
        info.gaps.push(Gap {
            sample: first,
            duration_s,
        });
        for marker in &part.info().markers {
            let sample = first + marker.sample;
            let onset_s = info.time_of(sample);
            info.markers.push(Marker {
                onset_s,
                sample,
                ..marker.clone()
            });
        }
        samples.extend_from_slice(part.samples());
    }
    MemoryRecording::new(info, samples)
}

fn labels(target: &str, nontarget: &str) -> Labels {
    Labels {
        target: vec![target.into()],
        nontarget: vec![nontarget.into()],
        ..Labels::default()
    }
}

/// Messages, labelled `2`, each with a quiet second before it, labelled `1`.
fn test_shift(material: Material) -> MemoryRecording {
    let mut source = Spliced::new(Arc::new(material), 99);
    let mut info = Info {
        sample_rate_hz: source.sample_rate_hz(),
        channels: source.channels().iter().map(Channel::named).collect(),
        ..Info::default()
    };
    for index in 2..400 {
        // The period is no multiple of a piece's length, so a quiet second starts anywhere in one.
        let onset_s = 2.6 * f64::from(index) + 0.13 * f64::from(index % 7);
        let sample = (onset_s * info.sample_rate_hz).round() as u64;
        let label = (1 + index % 2).to_string();
        if label == "2" {
            source.stimulate(Stimulus::showing(onset_s, 1.0));
        }
        info.markers.push(Marker {
            onset_s,
            sample,
            label,
        });
    }
    let mut samples = Vec::new();
    source
        .pull((1045.0 * info.sample_rate_hz) as usize, &mut samples)
        .unwrap();
    MemoryRecording::new(info, samples)
}

/// The shift is spliced from the first 60 % of a day, on all of which the calibrated model is
/// trained. Both are tested on a shift that is spliced from the rest. The printed figures also have
/// them on that rest as it was recorded, where the non-targets are stimuli and not quiet seconds.
#[test]
#[ignore = "needs the public recordings"]
fn a_shift_with_no_model_comes_within_005_of_a_calibrated_one_by_its_60th_answer() {
    let muse = |day| recordings(&format!("p300/muse-visual/subject1/session{day}"), "csv");
    let days = [
        muse(1),
        muse(2),
        muse(3),
        recordings("p300/brain-invaders-2012", "vhdr"),
    ];
    let shifts = std::env::var("MINDPACE_SHIFTS").map_or(1, |text| text.parse().unwrap());
    let mut gaps = Vec::new();
    for day in days {
        let mut day = joined(&day);
        let border_s = 0.6 * day.info().time_of(day.info().n_samples);
        let (mut early, mut late) = (labels("2", "1"), labels("2", "1"));
        (early.until_s, late.from_s) = (Some(border_s - 2.0), Some(border_s));
        let material = Arc::new(Material::from_labels(&mut day, &early).unwrap());
        let mut shift = boxed(&[test_shift(Material::from_labels(&mut day, &late).unwrap())]);
        let mut day = boxed(&[day]);
        let calibration = Epochs::cut(&Pipeline::default(), &mut day, &early, &[]).unwrap();
        let mut test = |model: &Model| {
            [
                model.cut(&mut shift, &labels("2", "1")),
                model.cut(&mut day, &late),
            ]
            .map(|epochs| model.evaluate(&epochs.unwrap()).unwrap().performance.auc)
        };
        let calibrated = test(&train(&calibration).unwrap());
        for seed in 0..shifts {
            let mut station = Station::new(Spliced::new(Arc::clone(&material), seed), None, None);
            station.work(60);
            let update = station.decoder.own_model().filter(|it| !it.withdrawn);
            let model = update.map(|it| Model::from_json(&it.model_json, "it").unwrap());
            let learned = model.map_or([0.5; 2], |model| test(&model));
            let waited = station.verdicts().filter(|it| it.learning).count();
            println!(
                "calibrated {calibrated:.3?}, learned {learned:.3?}, after {waited} messages; {:?}",
                station.learning()
            );
            gaps.push(calibrated[0] - learned[0]);
        }
    }
    let mean = gaps.iter().sum::<f64>() / gaps.len() as f64;
    assert!(mean <= 0.05, "{gaps:?}");
}

/// Each half of the people is read by a model of the other half, and nothing says when they rest.
#[test]
#[ignore = "needs the public recordings"]
fn the_live_index_tells_strangers_arithmetic_from_their_rest() {
    let (people, pipeline) = (
        recordings("workload", "vhdr"),
        Pipeline::load("workload").unwrap(),
    );
    let (first, second) = people.split_at(people.len() / 2);
    let (mut aucs, mut counts, mut means) = (Vec::new(), [0; 2], [0.0; 2]);
    for (training, testing) in [(first, second), (second, first)] {
        let mut training = boxed(training);
        let epochs = Epochs::cut(&pipeline, &mut training, &labels("work", "rest"), &[]).unwrap();
        let epochs = epochs.centred(&mut training, &["baseline".into()]).unwrap();
        let model = Arc::new(train(&epochs).unwrap());
        for person in testing {
            let source = Replay::new(Box::new(person.clone()), 0.0).unwrap();
            let mut station = Station::new(source, None, Some(Arc::clone(&model)));
            let (info, start_s) = (person.info(), station.now_s());
            let length_s = info.time_of(info.n_samples) - 0.5;
            station.wait(length_s);
            let readings = station.readings(length_s);
            let [rest, work] = ["rest", "work"].map(|label| {
                let markers = info.markers.iter().filter(|it| it.label.ends_with(label));
                let at = |marker: &Marker| {
                    let end_s = start_s + marker.onset_s + 4.0;
                    readings.iter().find(|it| (it.time_s - end_s).abs() <= 1.0)
                };
                let found = Vec::from_iter(markers.filter_map(at));
                counts[0] += found.len();
                Vec::from_iter(found.iter().filter_map(|it| it.index))
            });
            counts[1] += rest.len() + work.len();
            for (mean, indices) in means.iter_mut().zip([&rest, &work]) {
                *mean += indices.iter().sum::<f64>() / (indices.len().max(1) * people.len()) as f64;
            }
            aucs.push(auc(&work, &rest));
        }
    }
    let mean = aucs.iter().sum::<f64>() / aucs.len() as f64;
    let usable = counts[1] as f64 / counts[0] as f64;
    println!(
        "AUC {mean:.3}, usable {usable:.3}, mean index at rest and at work {means:.2?}; {aucs:.2?}"
    );
    assert!(mean > 0.75 && usable > 0.9);
}
