//! `mindpace tasks wait`.

use std::{
    collections::HashSet,
    time::{Duration, Instant},
};

use anyhow::{Context, bail, ensure};
use serde_json::json;

use super::{
    connection::{CallError, Connection},
    item::{self, Id, Item},
};
use crate::output::{Output, printable};

const POLL_PERIOD: Duration = Duration::from_millis(250);
/// A gateway or a scheduler may be away for this long, as for a restart.
const LONGEST_SILENCE: Duration = Duration::from_secs(60);
/// More than this many are asked about together.
const FEW: usize = 20;

#[derive(clap::Args)]
pub(super) struct Args {
    /// As `list` shows it [default: every open job and submitted task, but no repeats]
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_timeout)]
    timeout: Option<Duration>,
}

fn parse_timeout(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .and_then(|it| Duration::try_from_secs_f64(it).ok());
    seconds.ok_or("use a number of seconds")
}

pub(super) async fn run(
    args: &Args,
    gateway: &mut Connection,
    output: Output,
) -> anyhow::Result<()> {
    let mut items = Vec::new();
    for id in &args.ids {
        items.push(gateway.find(id).await?);
    }
    if args.ids.is_empty() {
        items = gateway.items().await?;
        items.retain(|item| item.is_open() && item.is_requested);
    }
    until_ended(items, args.timeout, gateway, output).await
}

pub(super) async fn until_ended(
    mut items: Vec<Item>,
    timeout: Option<Duration>,
    gateway: &mut Connection,
    output: Output,
) -> anyhow::Result<()> {
    let (began, mut heard) = (Instant::now(), Instant::now());
    // Jobs tend to end in their order, so the last one is watched.
    while let Some(open) = items.iter().rfind(|item| item.is_open()) {
        let is_over = timeout.is_some_and(|timeout| began.elapsed() >= timeout);
        let looked = match gateway.get(&open.id).await {
            Ok(None) => bail!(
                "the scheduler has forgotten {}",
                printable(&open.id.to_string())
            ),
            Ok(Some(item)) if item.is_open() && !is_over => Ok(false),
            Ok(Some(_)) => refresh(&mut items, gateway).await.map(|()| true),
            Err(error) => Err(error),
        };
        match looked {
            Ok(_) => heard = Instant::now(),
            Err(ref error) if error.may_pass && !is_over && heard.elapsed() < LONGEST_SILENCE => {}
            Err(error) => return Err(error).context("gave up waiting"),
        }
        if is_over {
            break;
        }
        if !looked.is_ok_and(|has_news| has_news) {
            tokio::time::sleep(POLL_PERIOD).await;
        }
    }
    output.print(&json!({ "tasks": items }), || match &items[..] {
        [
            Item {
                answer: Some(answer),
                ..
            },
        ] => printable(answer),
        _ => item::table(&items),
    })?;
    let open = items.iter().filter(|item| item.is_open()).count();
    let undone = items.iter().filter(|item| !item.is_done()).count();
    ensure!(
        open == 0,
        "the time is up, with {open} of {} still open",
        items.len()
    );
    ensure!(
        undone == 0,
        "{undone} of {} failed or were cancelled",
        items.len()
    );
    Ok(())
}

async fn refresh(items: &mut Vec<Item>, gateway: &mut Connection) -> Result<(), CallError> {
    if items.len() > FEW {
        let wanted: HashSet<Id> = items.iter().map(|item| item.id.clone()).collect();
        *items = gateway.items().await?;
        items.retain(|item| wanted.contains(&item.id));
        return Ok(());
    }
    for item in items.iter_mut().filter(|item| item.is_open()) {
        if let Some(latest) = gateway.get(&item.id).await? {
            *item = latest;
        }
    }
    Ok(())
}
