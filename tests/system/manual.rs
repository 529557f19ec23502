//! The commands that the manual shows, run as they stand in an empty folder.

use std::{env, fs, path::Path, process::Command};

use crate::common::{Running, data, in_own_network, repository, shell_blocks, succeed};

/// A shell in `folder`, in which `mindpace` is the program under test. `cargo run --release` stands
/// for it too, since a release build takes too long.
fn shell(folder: &Path, script: &str) -> Command {
    let program = Path::new(env!("CARGO_BIN_EXE_mindpace"));
    let path = format!(
        "{}:{}",
        program.parent().expect("it is in a folder").display(),
        env::var("PATH").unwrap_or_default()
    );
    let script = script
        .replace("cargo run --release --", "mindpace")
        .replace("cargo run --release", "exec mindpace");
    let mut command = Command::new("bash");
    command
        .args(["-euc", &script])
        .current_dir(folder)
        .env("PATH", path);
    command
}

#[test]
#[ignore = "needs the public P300 recordings, and root for a network of its own"]
fn the_readme_works() {
    in_own_network(|| {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        for file in fs::read_dir(data("p300/brain-invaders-2012"))
            .unwrap()
            .flatten()
        {
            fs::copy(file.path(), folder.join(file.file_name())).unwrap();
        }
        fs::rename(folder.join("subject01.vhdr"), folder.join("mine.vhdr")).unwrap();
        succeed(
            Command::new("cp")
                .arg("-r")
                .arg(repository("simulations"))
                .arg(folder),
        );

        let blocks = shell_blocks("README.md");
        let (first, others) = blocks.split_first().unwrap();
        let lines: Vec<&str> = first
            .lines()
            .filter_map(|line| line.split('#').next())
            .map(str::trim)
            .collect();
        assert_eq!(lines, ["cargo run --release", "cargo test --workspace"]);
        assert_eq!(
            Running::start(&mut shell(folder, lines[0])).gateway_address(),
            "http://127.0.0.1:8420"
        );
        for block in others
            .iter()
            .filter(|block| block.contains("mindpace ") || block.contains("cargo run"))
        {
            println!("{}", succeed(&mut shell(folder, block)));
        }
    });
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    let pages = fs::read_dir(repository("docs"))
        .unwrap()
        .flatten()
        .map(|entry| entry.path());
    for page in pages
        .filter(|path| path.is_file())
        .chain([repository("README.md")])
    {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("```").step_by(2).collect();
        let targets = prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.is_empty() && !target.contains("://")) {
            assert!(
                page.with_file_name(target).exists(),
                "{} links to {target}",
                page.display()
            );
        }
    }
}
