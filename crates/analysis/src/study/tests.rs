use std::path::Path;

use mindpace_eeg::{Channel, Info, Marker, MemoryRecording};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::{Finding, History};

/// A manifest of version 1: two conditions of an oddball, with one participant.
fn fixture() -> Manifest {
    Manifest::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/study-1")).unwrap()
}

fn with_people(count: usize) -> Manifest {
    let mut manifest = fixture();
    let person = |index: usize| {
        let mut person = manifest.participants[0].clone();
        person.name = format!("p{index}");
        for (place, run) in person.runs.iter_mut().enumerate() {
            run.folder = format!("{}", 2 * index + place).into();
            run.responses[0].answered -= (index * (place + 1)) as u32 % 3;
        }
        person
    };
    manifest.participants = (0..count).map(person).collect();
    manifest
}

/// A folder's name is its seed. Targets evoke 12 µV at Pz in the first run, and 4 µV in the second.
fn read(folder: &Path) -> Result<Log, Error> {
    let seed: u64 = folder
        .to_string_lossy()
        .parse()
        .map_err(|_| Error::Data("it is gone".to_owned()))?;
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let is_target = |stimulus: u64| stimulus.is_multiple_of(3);
    let marker = |stimulus: u64| Marker {
        onset_s: 1.5 * stimulus as f64,
        sample: 150 * stimulus,
        label: if is_target(stimulus) {
            "rare"
        } else {
            "common"
        }
        .to_owned(),
    };
    let samples = (0..9600).flat_map(|sample| {
        let responds = is_target(sample / 150) && (30..50).contains(&(sample % 150));
        let size_uv = if responds {
            [12.0, 4.0][seed as usize % 2]
        } else {
            0.0
        };
        [0.0, 0.0, size_uv].map(|size_uv| size_uv + rng.random_range(-25.0..25.0))
    });
    let info = Info {
        sample_rate_hz: 100.0,
        n_samples: 9600,
        channels: ["Fz", "Cz", "Pz"].map(Channel::named).to_vec(),
        markers: (2..62).map(marker).collect(),
        ..Info::default()
    };
    Ok(Log {
        history: History::default(),
        eeg: Some(Box::new(MemoryRecording::new(info, samples.collect()))),
    })
}

fn report(manifest: &Manifest) -> Report {
    let mut report = Report::new("");
    report.add_study(Path::new(""), manifest, &read).unwrap();
    report
}

#[test]
fn a_report_finds_what_was_planted_and_nothing_else() {
    let report = report(&with_people(6));
    assert_eq!(report.warnings(), [""; 0]);
    let findings = report.findings();
    let finding = |name: &str| -> &Finding {
        findings
            .iter()
            .find(|finding| finding.name == name)
            .unwrap_or_else(|| panic!("no {name} in {findings:?}"))
    };
    for planted in [
        "P300: class",
        "P300: class x condition",
        "P300: single - dual, rare",
        "oddball: above chance, single",
        "oddball: above chance, across people",
        "oddball: single - dual",
        "visual sensitivity: single - dual",
    ] {
        assert!(
            finding(planted).significant && finding(planted).effect > 0.0,
            "{:?}",
            finding(planted)
        );
    }
    assert!((finding("P300: single - dual, rare").effect - 8.0).abs() < 1.5);
    assert!(!finding("P300: single - dual, common").significant);
    assert!(
        findings
            .iter()
            .filter(|finding| finding.name.starts_with("frontal alpha"))
            .all(|finding| !finding.significant)
    );

    assert_eq!(report.verdicts().comparisons[0].differs, Some(true));
    let html = report.render("files").html;
    assert!(html.contains("1 of 2 results differ from the paper: offline AUC of single is"));
    assert!(
        [
            "Transfer between conditions",
            "Learning from other people",
            "Answers to load"
        ]
        .iter()
        .all(|title| html.contains(title))
    );
}

#[test]
fn a_missing_run_or_channel_is_named_and_the_rest_is_reported() {
    let mut manifest = with_people(3);
    manifest.participants[1].runs[1].folder = "elsewhere".into();
    manifest.participants[2].runs.truncate(1);
    manifest.participants.push(Participant::default());
    manifest.analysis.effects[1].channels = vec!["Oz".to_owned()];
    let report = report(&manifest);
    let warnings = report.warnings().join("\n");
    assert!(
        warnings.contains("p1: dual: it is gone") && warnings.contains("Oz"),
        "{warnings}"
    );
    assert!(
        report
            .findings()
            .iter()
            .any(|finding| finding.name == "oddball: above chance, single")
    );
    for (name, svg) in report
        .render("files")
        .attachments
        .iter()
        .filter(|(name, _)| name.ends_with(".svg"))
    {
        let document = roxmltree::Document::parse(svg).unwrap();
        assert!(
            document
                .descendants()
                .filter_map(|node| node.attribute("d"))
                .all(|path| !path.contains("NaN")),
            "{name}"
        );
    }
}

#[test]
fn a_study_without_a_finished_run_has_no_report() {
    let refusal = Report::new("").add_study(Path::new("here"), &with_people(0), &read);
    assert!(
        refusal
            .unwrap_err()
            .to_string()
            .contains("nobody has finished")
    );
}
