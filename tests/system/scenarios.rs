//! Scenario files, and the schemas of all TOML files.

use std::fs;

use mindpace_nodes::Scenario;

use crate::common::{mindpace, refusal, repository, succeed};

#[test]
fn a_mistake_in_a_scenario_is_named_with_its_remedy() {
    let folder = tempfile::tempdir().unwrap();
    for (text, remedy) in [
        ("[pacing]\nmin_intervall_s = 4", "min_interval_s"),
        (
            "[console]\ndisplay_delay_s = nan",
            "console.display_delay_s",
        ),
        ("version = 2\nfuture = true", "version 2"),
    ] {
        fs::write(folder.path().join("mine.toml"), text).unwrap();
        let told = refusal(mindpace(folder.path()).args(["run", "mine.toml"]));
        assert!(
            told.contains("mine.toml") && told.contains(remedy),
            "{told}"
        );
    }
    assert!(!folder.path().join("runs").exists());
}

#[test]
fn the_commented_scenario_is_the_default() {
    assert_eq!(
        Scenario::load(&repository("simulations/default.toml")).unwrap(),
        Scenario::default()
    );
}

#[test]
fn a_scenario_reads_the_same_however_it_was_saved() {
    let text = "seed = 7\r\n[[rovers]]\r\nid = 'a'\r\nname = 'Größe'\r\n";
    let marked = format!("\u{feff}{text}");
    let savings: [Vec<u8>; 3] = [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.toml");
    for bytes in savings {
        fs::write(&path, bytes).unwrap();
        assert_eq!(
            Scenario::load(&path).unwrap(),
            Scenario::parse(text, "clean").unwrap()
        );
    }
}

#[test]
fn another_code_page_is_refused_in_a_name_but_not_in_a_comment() {
    let folder = tempfile::tempdir().unwrap();
    let load = |text: &[u8]| {
        fs::write(folder.path().join("cp1251.toml"), text).unwrap();
        Scenario::load(&folder.path().join("cp1251.toml"))
    };
    assert_eq!(load(b"seed = 7 # \xcb\xf3\xed\xe0").unwrap().seed, 7);
    let told = load(b"[[rovers]]\nname = '\xcb\xf3\xed\xe0'")
        .unwrap_err()
        .to_string();
    assert!(
        told.contains("line 2") && told.contains("save the file as UTF-8"),
        "{told}"
    );
}

#[test]
fn a_scenario_of_version_1_opens_with_every_value() {
    let path = repository("tests/compatibility/scenario-1.toml");
    let stored: toml::Value = toml::from_str(&fs::read_to_string(&path).unwrap()).unwrap();
    assert_holds(
        &toml::Value::try_from(Scenario::load(&path).unwrap()).unwrap(),
        &stored,
    );
}

/// `opened` may have keys that are newer than `stored`.
fn assert_holds(opened: &toml::Value, stored: &toml::Value) {
    match stored {
        toml::Value::Table(table) => table
            .iter()
            .for_each(|(key, value)| assert_holds(&opened[key], value)),
        toml::Value::Array(values) => values
            .iter()
            .enumerate()
            .for_each(|(index, value)| assert_holds(&opened[index], value)),
        _ => assert_eq!(opened, stored),
    }
}

#[test]
fn the_shipped_schemas_are_what_the_program_prints() {
    for kind in ["scenario", "pipeline", "study", "paradigm", "questionnaire"] {
        let path = format!("simulations/schemas/{kind}.json");
        let printed = succeed(mindpace(&repository(".")).args(["schema", kind]));
        assert!(
            fs::read_to_string(repository(&path)).unwrap() == printed,
            "run `mindpace schema {kind} > {path}`"
        );
    }
}
