//! Study files, shipped and people's own.

use std::fs;

use mindpace_study::{Progress, Study};

use crate::common::{json, mindpace, refusal, repository, succeed};

#[test]
fn every_shipped_file_is_listed_and_a_printed_one_is_the_same_study() {
    let folder = tempfile::tempdir().unwrap();
    let listed = json(mindpace(folder.path()).args(["study", "--json"]));
    for kind in ["studies", "paradigms"] {
        for entry in fs::read_dir(repository("simulations").join(kind)).unwrap() {
            let path = entry.unwrap().path();
            if path.is_file() {
                let name = path.file_stem().unwrap().to_str().unwrap();
                assert_eq!(listed[kind][name], Study::load(&path).unwrap().title);
            }
        }
    }
    let copy = folder.path().join("mine.toml");
    fs::write(
        &copy,
        succeed(mindpace(folder.path()).args(["study", "--print", "cecotti2011"])),
    )
    .unwrap();
    assert_eq!(
        Study::load(&copy).unwrap(),
        Study::load("cecotti2011".as_ref()).unwrap()
    );
}

#[test]
fn a_study_folder_of_version_1_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(
        repository("tests/studies/fixtures/study.json"),
        folder.path().join("study.json"),
    )
    .unwrap();
    let study = Study::load(&repository("tests/studies/fixtures/pilot.toml")).unwrap();
    let mut progress = Progress::open(folder.path(), &study, false).unwrap();
    let index = progress.join("p01").unwrap();
    assert_eq!(progress.participants()[index].runs.len(), 3);
    assert_eq!(study.stages(index, &progress.participants()[index]), []);
}

#[test]
fn a_mistake_is_named_before_anything_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let rovers = "policy = 'staircase'\ntasks = 3";
    for (run, told) in [
        ("policy = 'stairs'\ntasks = 3", "\"stairs\" is not a policy"),
        ("policy = 'staircase'\ntaks = 3", "did you mean"),
        ("policy = 'staircase'", "give a policy and tasks"),
        ("paradigm = 'color-grid'", "colour-grid"),
        ("paradigm = 'colour-grid'", "arithmetic, counting, memory"),
        (
            "paradigm = 'calibration'\nplanted.targt.p300 = 1",
            "target, nontarget",
        ),
        (&format!("{rovers}\ntrain_on = ['a']"), "earlier runs"),
        (
            &format!("{rovers}\n[analysis]\npipeline = 'kirchner'"),
            "kirchner2016",
        ),
    ] {
        fs::write(
            folder.path().join("s.toml"),
            format!("version = 1\ntitle = 'T'\n[[runs]]\nname = 'a'\n{run}"),
        )
        .unwrap();
        let stderr = refusal(mindpace(folder.path()).args(["study", "s.toml", "--headless"]));
        assert!(stderr.contains(told), "{run}: {stderr}");
    }
    assert!(!folder.path().join("runs").exists());
}
