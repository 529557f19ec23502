use mindpace_eeg::{ChannelKind, LabelMatcher, Marker, find_channels};

fn markers(labels: &[&str]) -> Vec<Marker> {
    labels
        .iter()
        .map(|&label| Marker {
            onset_s: 0.0,
            sample: 0,
            label: label.into(),
        })
        .collect()
}

fn found(wanted: &str, labels: &[&str]) -> Vec<String> {
    let markers = markers(labels);
    LabelMatcher::new([wanted])
        .select(&markers)
        .into_iter()
        .map(|marker| marker.label.clone())
        .collect()
}

#[test]
fn a_code_matches_whatever_its_padding_or_prefix() {
    for wanted in ["2", "S2", "s 2", "S  2", "002", "Stimulus/S  2", "2.0"] {
        assert_eq!(
            found(
                wanted,
                &[
                    "S  2", "S 12", "S 20", "R  2", " 2", "2.000000", "1.2", "-2"
                ]
            ),
            ["S  2", " 2", "2.000000"],
            "{wanted}"
        );
    }
}

#[test]
fn a_response_is_not_taken_for_a_stimulus() {
    assert_eq!(found("R2", &["S  2", "R  2"]), ["R  2"]);
    assert_eq!(found("2", &["S  1", "R  2"]), ["R  2"]);
    assert!(found("S2", &["R  2"]).is_empty());
}

#[test]
fn words_match_whole() {
    assert_eq!(
        found(
            "target",
            &["Target", "NonTarget", "Stimulus/target", "target2"]
        ),
        ["Target", "Stimulus/target"]
    );
}

#[test]
fn labels_that_match_nothing_are_listed_with_those_there_are() {
    let error = LabelMatcher::new(["1", "7"])
        .check(&markers(&["S  1", "S  1", "S  2"]))
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        r#"no marker is labelled "7"; the labels are "S  1" (2), "S  2" (1)"#
    );
}

#[test]
fn channels_are_found_by_name_or_listed() {
    let available = ["EEG CZ-REF", "Pz..", "pz"];
    assert_eq!(
        find_channels(&available, &["pz", "Cz", "PZ"]).unwrap(),
        [2, 0, 1]
    );
    let error = find_channels(&available, &["Cz", "Oz", "O1"]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "no channel named Oz, O1; there are: EEG CZ-REF, Pz.., pz"
    );
}

#[test]
fn a_site_is_found_whatever_its_reference_but_never_under_another() {
    let available = ["EEG Cz-LE", "EEG.Pz", "C3-A2", "C3-A1", "Fpz-Oz", "CQ_O1"];
    assert_eq!(
        find_channels(&available, &["Cz", "pz", "c3-a1", "EEG Pz-REF"]).unwrap(),
        [0, 1, 3, 1]
    );
    for wanted in ["Cz-A1", "Fpz", "O1"] {
        assert!(find_channels(&available, &[wanted]).is_err(), "{wanted}");
    }
}

#[test]
fn names_tell_what_channels_carry() {
    let kinds = [
        (
            ChannelKind::Eeg,
            &["Cz", "EEG Fpz-Cz", "EXG Channel 3", "A1", "TP9"][..],
        ),
        (
            ChannelKind::Trigger,
            &["Status", "STI 014", "TRG", "DIG DTRIG"],
        ),
        (
            ChannelKind::Auxiliary,
            &[
                "Right AUX",
                "VEOGu",
                "HEOGli",
                "EOG1",
                "ECG ECG1",
                "EXG8",
                "Photodiode",
                "AccX",
            ],
        ),
    ];
    for (kind, names) in kinds {
        for name in names {
            assert_eq!(ChannelKind::from_name(name), kind, "{name}");
        }
    }
}
