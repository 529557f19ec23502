//! `mindpace tasks`: the jobs and tasks of a running station, through its gateway.

mod add;
mod connection;
mod item;
mod wait;

use anyhow::bail;
use mindpace_wire::{CancelJobRequest, CancelTaskRequest, JobPhase};
use serde_json::json;

use self::{
    connection::{Connection, ConnectionFlags},
    item::{Id, Item},
};
use crate::output::{Output, printable};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
    /// Print the result as one JSON object; everything else goes to stderr
    #[arg(long, global = true)]
    json: bool,
    #[command(flatten)]
    connection: ConnectionFlags,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Queue a job list, or one job or task
    Add(Box<add::Args>),
    /// Show the jobs, and the tasks that belong to no job
    List(Filter),
    /// End jobs or tasks undone. A recurring job does not come again
    Cancel {
        /// As `list` shows it. If a job and a task share it, write job:ID or task:ID
        #[arg(required = true, value_name = "ID")]
        ids: Vec<String>,
    },
    /// Wait until jobs or tasks have ended, and print their answers. Fails unless all were done
    Wait(wait::Args),
}

#[derive(clap::Args)]
struct Filter {
    /// Only those with all of these words in their name, id, place or rover
    #[arg(long, value_name = "WORDS")]
    search: Option<String>,
    /// Only those in this phase; can be repeated
    #[arg(long, value_parser = ["waiting", "running", "done", "failed", "cancelled"])]
    phase: Vec<String>,
    /// Only jobs that have missed their due time
    #[arg(long)]
    late: bool,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    let output = Output { json: args.json };
    runtime.block_on(async {
        let mut gateway = args.connection.open()?;
        match args.action {
            Action::Add(args) => add::run(*args, &mut gateway, output).await,
            Action::List(filter) => list(&filter, &mut gateway, output).await,
            Action::Cancel { ids } => cancel(&ids, &mut gateway, output).await,
            Action::Wait(args) => wait::run(&args, &mut gateway, output).await,
        }
    })
}

async fn list(filter: &Filter, gateway: &mut Connection, output: Output) -> anyhow::Result<()> {
    let mut items = gateway.items().await?;
    let search = filter.search.as_deref().unwrap_or_default().to_lowercase();
    items.retain(|item| {
        let is_in_phase = filter.phase.is_empty() || filter.phase.iter().any(|it| it == item.phase);
        is_in_phase && item.late >= filter.late && item.has_words(&search)
    });
    output.print(&json!({ "tasks": items }), || item::table(&items))
}

/// Cancels nothing unless every id is known.
async fn cancel(ids: &[String], gateway: &mut Connection, output: Output) -> anyhow::Result<()> {
    let mut items: Vec<Item> = Vec::new();
    for id in ids {
        items.push(gateway.find(id).await?);
    }
    let (mut cancelled, mut refusals) = (Vec::new(), Vec::new());
    for item in items {
        let client = &mut gateway.client;
        let answer = match item.id.clone() {
            Id::Job(id) => client.cancel_job(CancelJobRequest { id }).await.map(drop),
            Id::Task(_) if item.phase == JobPhase::Cancelled.word() => Ok(()),
            Id::Task(task_id) => client
                .cancel_task(CancelTaskRequest { task_id })
                .await
                .map(drop),
        };
        match gateway.explained(answer) {
            Ok(()) => cancelled.push(item.id),
            Err(refusal) => refusals.push(refusal.to_string()),
        }
    }
    let line = |id: &Id| format!("Cancelled {}\n", printable(&id.to_string()));
    if !cancelled.is_empty() {
        output.print(&json!({ "cancelled": cancelled }), || {
            cancelled.iter().map(line).collect()
        })?;
    }
    if !refusals.is_empty() {
        bail!(refusals.join("; "));
    }
    Ok(())
}
