//! `mindpace tasks add`.

use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow};
use mindpace_tasks::ListedJobs;
use mindpace_wire::{AddJobsRequest, Submission, SubmitTaskRequest};
use serde_json::json;

use super::{connection::Connection, item::Id, wait};
use crate::output::{Output, printable};

/// Names the table of one row in which the flags reach the gateway, which reads them as any list.
const FLAGS: &str = "the flags";
const NAME_CHARS: usize = 60;
const OF_JOBS: [&str; 8] = [
    "id", "place", "priority", "start", "due", "every", "question", "options",
];

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("what").args(["file", "job_list", "place", "question", "kind"]).required(true).multiple(true))]
pub(super) struct Args {
    /// A job list, as a spreadsheet saves it in CSV
    #[arg(conflicts_with_all = ["job_list", "one"])]
    file: Option<PathBuf>,
    /// The same, as `run` and `simulate` name it
    #[arg(long, value_name = "FILE", conflicts_with = "one")]
    job_list: Option<PathBuf>,
    #[command(flatten)]
    one: One,
}

/// The columns of a job list, as flags.
#[derive(clap::Args)]
#[group(id = "one")]
#[command(next_help_heading = "One job or task")]
struct One {
    /// What to call it [default: from its place or question]
    #[arg(long)]
    name: Option<String>,
    /// A job is added once for each id [default: a new one]
    #[arg(long)]
    id: Option<String>,
    /// The name of the place to go to
    #[arg(long)]
    place: Option<String>,
    /// A kind of task to do there. Without a place or a question, it is queued as a plain task
    #[arg(long)]
    kind: Option<String>,
    /// The landmark of a plain task, from 1
    #[arg(long, value_name = "N", requires = "kind", conflicts_with_all = OF_JOBS)]
    landmark: Option<u32>,
    /// The rover that must do it [default: any]
    #[arg(long, value_name = "ID")]
    rover: Option<String>,
    /// A capability or skill that it needs; can be repeated
    #[arg(long, value_name = "SKILL")]
    needs: Vec<String>,
    /// Higher goes first
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    priority: Option<f64>,
    /// When it may begin, such as 14:30, "2026-03-04 08:00" or "in 10 min"
    #[arg(long, value_name = "TIME")]
    start: Option<String>,
    /// When it should be done
    #[arg(long, value_name = "TIME")]
    due: Option<String>,
    /// The period after which it recurs, such as 2h
    #[arg(long, value_name = "PERIOD")]
    every: Option<String>,
    /// What to ask the operator
    #[arg(long, value_name = "TEXT")]
    question: Option<String>,
    /// The answers to choose from, as in "Yes|No"; can be repeated
    #[arg(long, alias = "option", value_name = "A|B", requires = "question")]
    options: Vec<String>,
    /// Its question goes before other messages
    #[arg(long, requires = "question")]
    urgent: bool,
    /// Then wait until it has ended, as `tasks wait` does
    #[arg(long)]
    wait: bool,
}

pub(super) async fn run(
    args: Args,
    gateway: &mut Connection,
    output: Output,
) -> anyhow::Result<()> {
    if let Some(path) = args.file.or(args.job_list) {
        return add_list(&path, gateway, output).await;
    }
    let one = args.one;
    let (id, is_new) = match one.plain_task() {
        Some(task) => (submit(task, gateway).await?, true),
        None => add_job(&one, gateway).await?,
    };
    if one.wait {
        let item = gateway
            .get(&id)
            .await?
            .context("the scheduler has forgotten it")?;
        return wait::until_ended(vec![item], None, gateway, output).await;
    }
    if !is_new {
        eprintln!("A job has this id already, and is left as it is.");
    }
    let result =
        json!({ "added": u8::from(is_new), "known": u8::from(!is_new), "id": id, "ids": [id] });
    output.print(&result, || printable(&id.to_string()))
}

async fn add_list(path: &Path, gateway: &mut Connection, output: Output) -> anyhow::Result<()> {
    let table = ListedJobs::file_bytes(path)?;
    anyhow::ensure!(!table.is_empty(), "{} is empty", path.display());
    let call = AddJobsRequest {
        table: table.into(),
        table_name: path.display().to_string(),
        ..AddJobsRequest::default()
    };
    let answer = gateway.client.add_jobs(call).await;
    let answer = gateway.explained(answer)?.into_inner();
    let (added, known) = (answer.added, answer.known);
    let result = json!({ "added": added, "known": known, "ids": answer.ids });
    output.print(&result, || {
        format!("Jobs added: {added}. Known already, and left as they are: {known}.")
    })
}

async fn add_job(one: &One, gateway: &mut Connection) -> anyhow::Result<(Id, bool)> {
    let call = AddJobsRequest {
        table: one.table().into(),
        table_name: FLAGS.into(),
        ..AddJobsRequest::default()
    };
    let answer = gateway.client.add_jobs(call).await;
    let answer = gateway.explained(answer).map_err(|refusal| {
        let text = refusal
            .to_string()
            .replace(&format!("{FLAGS}, line 2: "), "");
        anyhow!(text.replace("column `", "`--"))
    });
    let mut answer = answer?.into_inner();
    Ok((
        Id::Job(answer.ids.pop().unwrap_or_default()),
        answer.added > 0,
    ))
}

async fn submit(task: Submission, gateway: &mut Connection) -> anyhow::Result<Id> {
    let call = SubmitTaskRequest {
        task: Some(task),
        ..SubmitTaskRequest::default()
    };
    let answer = gateway.client.submit_task(call).await;
    Ok(Id::Task(gateway.explained(answer)?.into_inner().task_id))
}

impl One {
    /// It is one if it has nothing that only a job can have.
    fn plain_task(&self) -> Option<Submission> {
        let of_jobs = [
            &self.id,
            &self.place,
            &self.start,
            &self.due,
            &self.every,
            &self.question,
        ];
        let is_job = self.priority.is_some() || of_jobs.iter().any(|flag| flag.is_some());
        (!is_job).then(|| Submission {
            kind_name: self.kind.clone().unwrap_or_default(),
            landmark: self.landmark.unwrap_or(0),
            rover_id: self.rover.clone().unwrap_or_default(),
            any_rover: self.rover.is_none(),
            name: self.name.clone().unwrap_or_default(),
            needs: self.needs.clone(),
            ..Submission::default()
        })
    }

    fn table(&self) -> String {
        let implied = [&self.place, &self.question, &self.kind]
            .into_iter()
            .flatten()
            .next();
        let implied = implied.map(|text| text.chars().take(NAME_CHARS).collect());
        let new_id = || Some(format!("job-{:012x}", rand::random::<u64>() >> 16));
        let cells = [
            ("id", self.id.clone().or_else(new_id)),
            ("name", self.name.clone().or(implied)),
            ("place", self.place.clone()),
            ("kind", self.kind.clone()),
            ("rover", self.rover.clone()),
            ("needs", Some(self.needs.join("|"))),
            ("priority", self.priority.map(|it| it.to_string())),
            ("start", self.start.clone()),
            ("due", self.due.clone()),
            ("every", self.every.clone()),
            ("question", self.question.clone()),
            ("options", Some(self.options.join("|"))),
            ("urgent", Some(self.urgent.to_string())),
        ];
        let values = cells
            .iter()
            .map(|(_, value)| value.as_deref().unwrap_or_default());
        mindpace_text::csv_line(cells.iter().map(|(title, _)| title))
            + &mindpace_text::csv_line(values)
    }
}
