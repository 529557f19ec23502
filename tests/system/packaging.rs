//! The files in `deploy/`, used as their instructions say.

use std::{fs, path::Path, process::Command};

use crate::common::{Running, free_port, mindpace, refusal, repository, succeed};

const ROLES: [&str; 7] = [
    "router",
    "acquisition",
    "detector",
    "scheduler",
    "fleet",
    "gateway",
    "recorder",
];

/// The assignments of a unit or of an environment file. A missing file has none.
fn assignments(name: &str) -> Vec<(String, String)> {
    let text = fs::read_to_string(repository("deploy").join(name)).unwrap_or_default();
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    let pairs = lines.filter_map(|line| line.split_once('='));
    pairs
        .map(|(key, value)| (key.into(), value.into()))
        .collect()
}

fn shell(folder: &Path, script: &str) -> Command {
    let mut command = Command::new("bash");
    command.args(["-ec", script]).current_dir(folder);
    command.env_remove("GIT_DIR").env_remove("CARGO_TARGET_DIR");
    command
}

#[test]
fn every_packaged_unit_starts_with_the_packaged_environment() {
    let (folder, port) = (tempfile::tempdir().unwrap(), free_port().to_string());
    let start = |role| {
        let mut command = mindpace(folder.path());
        for (key, value) in assignments("mindpace@.service") {
            let value = value.replace("%i", role);
            if key == "ExecStart" {
                // Other tests may be using the usual ports.
                let line = value.replace("$MINDPACE_ARGUMENTS", "--port 0");
                command.args(line.split(' ').skip(1));
            } else if key == "EnvironmentFile" {
                for (name, value) in assignments(value.rsplit('/').next().unwrap()) {
                    command.env(name, value.replace("7447", &port));
                }
            }
        }
        Running::start(&mut command)
    };
    let mut nodes = ROLES.map(start);
    for node in &mut nodes {
        node.wait_for_line("Ready");
    }
}

#[test]
fn an_empty_variable_counts_as_unset() {
    let folder = tempfile::tempdir().unwrap();
    let empty = [
        "MINDPACE_CONNECT",
        "MINDPACE_CREDENTIALS",
        "MINDPACE_SITE",
        "MINDPACE_STATION",
        "MINDPACE_LOG",
        "OTEL_EXPORTER_OTLP_ENDPOINT",
    ];
    let router = |listen: &str| {
        let mut command = mindpace(folder.path());
        command
            .args(["node", "router"])
            .env("MINDPACE_LISTEN", listen);
        command.envs(empty.map(|name| (name, "")));
        command
    };
    Running::start(&mut router(&format!("tcp/127.0.0.1:{}, ", free_port())))
        .wait_for_line("Ready: station main of site site");
    assert!(refusal(&mut router(" ")).contains("a node needs a link"));
}

#[test]
#[ignore = "needs git"]
fn git_takes_no_secret_wherever_the_credentials_lie() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(".gitignore"), "/mine").unwrap();
    for place in ["any/where", "."] {
        let holders = ["--host", "router", "--rover", "scout"];
        succeed(
            mindpace(folder.path())
                .args(["credentials", place])
                .args(holders),
        );
    }
    let script = "touch mine; git init --quiet; git add --all; git ls-files";
    let taken = succeed(&mut shell(folder.path(), script));
    assert!(taken.contains("any/where/authority.pem"), "{taken}");
    for secret in ["authority.key", "key.pem", "tokens", "mine"] {
        assert!(!taken.contains(secret), "{taken}");
    }
}

#[test]
fn the_compose_instructions_keep_the_authority_out_of_the_docker_context() {
    let compose = fs::read_to_string(repository("deploy/compose.yaml")).unwrap();
    assert!(compose.contains("mindpace credentials ~/"));
    let rules = fs::read_to_string(repository("deploy/Dockerfile.dockerignore")).unwrap();
    let rules: Vec<&str> = rules.lines().filter(|it| !it.starts_with('#')).collect();
    let mut admitted: Vec<&str> = rules.iter().filter_map(|it| it.strip_prefix('!')).collect();

    let dockerfile = fs::read_to_string(repository("deploy/Dockerfile")).unwrap();
    let copies = dockerfile
        .lines()
        .filter_map(|line| line.strip_prefix("COPY "));
    let sources = copies.filter(|copy| !copy.starts_with("--from"));
    let mut copied: Vec<&str> = sources.flat_map(|copy| copy.rsplit(' ').skip(1)).collect();
    admitted.sort_unstable();
    copied.sort_unstable();
    assert_eq!((rules[0], admitted), ("*", copied));
    // The last rule that matches decides.
    let last_admission = rules.iter().rposition(|it| it.starts_with('!')).unwrap();
    for secret in ["**/*.key", "**/*.pem", "**/tokens"] {
        assert!(rules[last_admission..].contains(&secret), "{secret}");
    }
}

#[test]
#[ignore = "needs git, Python and dpkg-dev"]
fn no_package_holds_credentials_that_lie_in_the_source_tree() {
    let folder = tempfile::tempdir().unwrap();
    let tree = folder.path();
    // A tiny program and an empty list of licences keep this quick. CI packs the real ones.
    let lay_out = r#"
        cp -r "$SOURCE"/{.gitignore,LICENSE,README.md,deploy,docs,proto,simulations} .
        : >deploy/licences.py
        echo 'int puts(const char *); int main() { puts("mindpace 1.0"); }' | cc -x c -o program -"#;
    succeed(shell(tree, lay_out).env("SOURCE", repository(".")));
    succeed(&mut shell(tree, "git init --quiet; git add --all"));
    for place in ["deploy/site", "simulations/keys", "docs/keys"] {
        succeed(mindpace(tree).args(["credentials", place, "--host", "router"]));
    }
    let pack = r#"
        MINDPACE_BIN=$PWD/program bash deploy/package.sh >/dev/null
        tar --list --file target/package/*.tar.gz
        dpkg-deb --contents target/package/*.deb"#;
    let tracked = succeed(&mut shell(tree, pack));

    let leak = "cp deploy/site/authority.key docs/notes.md; git add docs/notes.md";
    succeed(&mut shell(tree, leak));
    assert!(refusal(&mut shell(tree, pack)).contains("notes.md"));

    succeed(&mut shell(tree, "rm -rf .git docs/notes.md"));
    let unpacked = succeed(&mut shell(tree, pack));
    for listing in [&tracked, &unpacked] {
        for wanted in [
            "simulations/default.toml",
            "deploy/router.env",
            "docs/rovers.md",
        ] {
            assert!(listing.contains(wanted), "{listing}");
        }
        for secret in ["authority.", "key.pem", "tokens", "roster"] {
            assert!(!listing.contains(secret), "{listing}");
        }
    }
}
