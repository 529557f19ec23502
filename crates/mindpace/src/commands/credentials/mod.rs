//! `mindpace credentials`: a site's certificates and tokens.

use std::path::PathBuf;

use anyhow::ensure;
use mindpace_nodes::{
    Failure,
    security::{Access, Authority, Holder},
};
use serde_json::json;

use crate::output::{Output, explain};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The site's folder of credentials. A new one gets an authority and a token for each role
    folder: PathBuf,
    /// Certify a machine, by the DNS name or IP address at which others reach it; can be repeated
    #[arg(long, value_name = "HOST")]
    host: Vec<String>,
    /// Certify a rover's computer for that rover's keys alone; can be repeated
    #[arg(long, value_name = "ID")]
    rover: Vec<String>,
    /// Make a further token, such as operator:night-shift; can be repeated
    #[arg(long, value_name = "ROLE:NAME", value_parser = parse_token)]
    token: Vec<(Access, String)>,
    /// Replace a certificate or token; the old one stops working
    #[arg(long, value_name = "NAME")]
    renew: Vec<String>,
    /// Withdraw a certificate or token
    #[arg(long, value_name = "NAME")]
    revoke: Vec<String>,
    #[command(flatten)]
    output: Output,
}

fn parse_token(text: &str) -> Result<(Access, String), String> {
    let (role, name) = text
        .split_once(':')
        .ok_or("write ROLE:NAME, such as operator:night-shift")?;
    Ok((role.parse()?, name.to_owned()))
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    ensure!(
        args.folder.exists() || !args.host.is_empty(),
        "{} does not exist: name the site's machines with --host to make it",
        args.folder.display()
    );
    let mut authority = Authority::open(&args.folder).map_err(explain)?;
    let before = authority.roster().clone();
    apply(&args, &mut authority).map_err(explain)?;
    if before.holders().next().is_some() && &before != authority.roster() {
        eprintln!("The roster has changed: copy each folder under hosts/ to its machine again.");
    }

    let holders = authority.roster().holders();
    let rows: Vec<_> = holders
        .map(|(name, holder)| (name, holder.to_string(), authority.path_of(name, holder)))
        .collect();
    let listed = rows
        .iter()
        .map(|(name, kind, path)| json!({ "name": name, "kind": kind, "path": path }));
    args.output.print(
        &json!({ "credentials": listed.collect::<Vec<_>>() }),
        || {
            rows.iter()
                .map(|(_, kind, path)| format!("{kind:<20}{}\n", path.display()))
                .collect()
        },
    )
}

fn apply(args: &Args, authority: &mut Authority) -> Result<(), Failure> {
    if authority.roster().holders().next().is_none() {
        for access in Access::ALL {
            authority.add(&access.to_string(), Holder::Token(access))?;
        }
    }
    args.revoke
        .iter()
        .try_for_each(|name| authority.revoke(name))?;
    args.renew
        .iter()
        .try_for_each(|name| authority.renew(name))?;
    args.host
        .iter()
        .try_for_each(|name| authority.add(name, Holder::Host))?;
    args.rover
        .iter()
        .try_for_each(|name| authority.add(name, Holder::Rover))?;
    args.token
        .iter()
        .try_for_each(|(access, name)| authority.add(name, Holder::Token(*access)))
}
