//! Generates the Rust types and services of `proto/`, with no need for `protoc`.

use std::{env, error::Error, fs, path::PathBuf};

use prost::Message;

const PROTO_ROOT: &str = "../../proto";
/// Calls that the first release did not have. Their methods get a default, so that a server that
/// was written against that release still compiles.
const LATER_CALLS: &[&str] = &[
    "act_in_team",
    "add_jobs",
    "answer_question",
    "ask_question",
    "cancel_job",
    "get_picture",
    "get_task",
    "list_jobs",
    "list_tasks",
    "plan_route",
    "resume_autopilot",
    "set_presence",
    "share_note",
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={PROTO_ROOT}");
    let mut files = Vec::new();
    for entry in fs::read_dir(PathBuf::from(PROTO_ROOT).join("mindpace/v1"))? {
        let path = entry?.path();
        if path.extension().is_some_and(|ending| ending == "proto") {
            files.push(path);
        }
    }
    files.sort();
    let descriptors = protox::compile(files, [PROTO_ROOT])?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("descriptors.bin"), descriptors.encode_to_vec())?;
    tonic_prost_build::configure()
        .build_transport(env::var_os("CARGO_FEATURE_TRANSPORT").is_some())
        .bytes(".")
        .btree_map(".")
        .compile_fds(descriptors)?;
    let generated = out.join("mindpace.v1.rs");
    let mut code = fs::read_to_string(&generated)?;
    for call in LATER_CALLS {
        give_default(&mut code, call).ok_or_else(|| format!("no service has the call {call}"))?;
    }
    Ok(fs::write(generated, code)?)
}

/// Gives a method of a service's trait a body that answers UNIMPLEMENTED.
fn give_default(code: &mut String, call: &str) -> Option<()> {
    // The client's method of this name takes `&mut self`.
    let mut heads = code.match_indices("async fn ").map(|(start, _)| start);
    let is_it = |start: &usize| {
        let head: String = code[*start..].split_whitespace().take(4).collect();
        head.starts_with(&format!("asyncfn{call}(&self"))
    };
    let start = heads.find(is_it)?;
    let end = start + code[start..].find(';')?;
    let body = r#" { drop(request); Err(tonic::Status::unimplemented("this server is older than the call")) }"#;
    code.replace_range(end..=end, body);
    Some(())
}
