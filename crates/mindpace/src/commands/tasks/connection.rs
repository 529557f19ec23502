//! The way to a gateway, and the calls that read its jobs and tasks.

use std::{fs, net::IpAddr, path::PathBuf, time::Duration};

use anyhow::{Context, anyhow, ensure};
use mindpace_wire::{GetTaskRequest, JobFilter, ListTasksRequest, gateway_client::GatewayClient};
use tonic::{
    Code, Request, Status,
    metadata::AsciiMetadataValue,
    service::{Interceptor, interceptor::InterceptedService},
    transport::{Certificate, Channel, ClientTlsConfig, Endpoint},
};

use super::item::{Id, Item};
use crate::output::printable;

const CONNECT_PATIENCE: Duration = Duration::from_secs(5);
/// Longer than a gateway waits for its scheduler.
const CALL_PATIENCE: Duration = Duration::from_secs(60);

#[derive(clap::Args)]
#[command(next_help_heading = "Gateway")]
pub(super) struct ConnectionFlags {
    /// The address of the station's console
    #[arg(
        long,
        global = true,
        value_name = "URL",
        env = "MINDPACE_GATEWAY",
        default_value = "http://127.0.0.1:8420"
    )]
    gateway: String,
    /// For https: the site's authority.pem, or a folder of credentials that holds it
    #[arg(long, global = true, value_name = "PATH", env = "MINDPACE_CREDENTIALS")]
    credentials: Option<PathBuf>,
    /// For https: a token. Other users of this machine can read a command line, but not a file
    #[arg(long, global = true, env = "MINDPACE_TOKEN", hide_env_values = true)]
    token: Option<String>,
    /// For https: a file that holds the token, such as site/tokens/operator
    #[arg(long, global = true, value_name = "FILE")]
    token_file: Option<PathBuf>,
}

#[derive(Clone)]
pub(super) struct Token(Option<AsciiMetadataValue>);

impl Interceptor for Token {
    fn call(&mut self, mut request: Request<()>) -> Result<Request<()>, Status> {
        if let Some(token) = self.0.clone() {
            request.metadata_mut().insert("authorization", token);
        }
        Ok(request)
    }
}

/// A call that failed.
#[derive(Debug, thiserror::Error)]
#[error("{text}")]
pub(super) struct CallError {
    text: String,
    /// The same call may succeed in a moment, as after a restart.
    pub(super) may_pass: bool,
}

pub(super) struct Connection {
    pub(super) client: GatewayClient<InterceptedService<Channel, Token>>,
    url: String,
}

impl ConnectionFlags {
    pub(super) fn open(&self) -> anyhow::Result<Connection> {
        let address = self.gateway.trim().trim_end_matches('/');
        let url = match (address.contains("://"), &self.credentials) {
            (true, _) => address.to_owned(),
            (false, Some(_)) => format!("https://{address}"),
            (false, None) => format!("http://{address}"),
        };
        let mut endpoint = Endpoint::from_shared(url.clone())
            .with_context(|| {
                format!("--gateway {url:?} is no address such as http://127.0.0.1:8420")
            })?
            .connect_timeout(CONNECT_PATIENCE)
            .timeout(CALL_PATIENCE);
        let host = endpoint
            .uri()
            .host()
            .unwrap_or_default()
            .trim_matches(['[', ']']);
        let is_local = host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
        if endpoint.uri().scheme_str() == Some("https") {
            endpoint = endpoint.tls_config(self.tls()?)?;
        } else {
            ensure!(
                is_local,
                "a gateway on another machine speaks only TLS: write https://, and give --credentials and a token"
            );
        }
        Ok(Connection {
            client: GatewayClient::with_interceptor(endpoint.connect_lazy(), self.token()?),
            url,
        })
    }

    fn tls(&self) -> anyhow::Result<ClientTlsConfig> {
        let mut path = self.credentials.clone().context(
            "a gateway's certificate comes from its site's authority: give --credentials with that authority.pem",
        )?;
        if path.is_dir() {
            path.push("authority.pem");
        }
        let pem = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(ClientTlsConfig::new().ca_certificate(Certificate::from_pem(pem)))
    }

    fn token(&self) -> anyhow::Result<Token> {
        let filed = self
            .token_file
            .as_deref()
            .map(mindpace_text::read_to_string);
        let Some(token) = filed.transpose()?.or(self.token.clone()) else {
            return Ok(Token(None));
        };
        let header = format!("Bearer {}", token.trim()).parse();
        Ok(Token(Some(
            header.context("a token is one line of letters and digits")?,
        )))
    }
}

impl Connection {
    /// The answer to a call, or its failure in words.
    pub(super) fn explained<T>(&self, answer: Result<T, Status>) -> Result<T, CallError> {
        answer.map_err(|status| {
            let (url, source) = (&self.url, std::error::Error::source(&status));
            let cause = std::iter::successors(source, |error| error.source()).last();
            let text = match (cause, status.code()) {
                (Some(cause), _) => format!(
                    "cannot reach a gateway at {url}: {cause}; give --gateway the address that \
                     follows `Console:` in the station's output"
                ),
                (_, Code::Unauthenticated) => {
                    format!("{url} needs a valid token: give --token-file, or set MINDPACE_TOKEN")
                }
                (_, Code::Unimplemented) => format!("the gateway at {url} is too old to know jobs"),
                _ => Vec::from_iter(status.message().lines().map(printable)).join("\n"),
            };
            let is_busy = matches!(status.code(), Code::Unavailable | Code::ResourceExhausted);
            CallError {
                text,
                may_pass: cause.is_some() || is_busy,
            }
        })
    }

    /// Every job in the order of acceptance, and then every task that belongs to no job.
    pub(super) async fn items(&mut self) -> Result<Vec<Item>, CallError> {
        let (mut items, mut after_number, mut after_task_id) = (Vec::new(), 0, 0);
        loop {
            let filter = JobFilter {
                after_number: Some(after_number),
                ..JobFilter::default()
            };
            let page = self.client.list_jobs(filter).await;
            let jobs = self.explained(page)?.into_inner().jobs;
            let Some(last) = jobs.last() else { break };
            after_number = last.number;
            items.extend(jobs.into_iter().map(Item::from));
        }
        loop {
            let page = self
                .client
                .list_tasks(ListTasksRequest { after_task_id })
                .await;
            let page = self.explained(page)?.into_inner();
            after_task_id = page.tasks.last().map_or(0, |last| last.id);
            let plain = page.tasks.into_iter().filter(|task| task.job_id.is_empty());
            items.extend(plain.map(Item::from));
            if !page.more {
                return Ok(items);
            }
        }
    }

    pub(super) async fn get(&mut self, id: &Id) -> Result<Option<Item>, CallError> {
        match id.clone() {
            Id::Job(id) if id.is_empty() => Ok(None),
            Id::Job(id) => {
                let filter = JobFilter {
                    id,
                    ..JobFilter::default()
                };
                let page = self.client.list_jobs(filter).await;
                Ok(self
                    .explained(page)?
                    .into_inner()
                    .jobs
                    .pop()
                    .map(Item::from))
            }
            Id::Task(task_id) => match self.client.get_task(GetTaskRequest { task_id }).await {
                Err(status) if status.code() == Code::NotFound => Ok(None),
                answer => Ok(Some(self.explained(answer)?.into_inner().into())),
            },
        }
    }

    /// The job or the task that a person means by `written`.
    pub(super) async fn find(&mut self, written: &str) -> anyhow::Result<Item> {
        let mut job = self.get(&Id::Job(written.into())).await?;
        if let (None, Some(id)) = (&job, written.strip_prefix("job:")) {
            job = self.get(&Id::Job(id.into())).await?;
        }
        let task = match written.strip_prefix("task:").unwrap_or(written).parse() {
            Ok(task_id) => self.get(&Id::Task(task_id)).await?,
            Err(_) => None,
        };
        let written = printable(written);
        match (job, task) {
            // `list` shows no task of a job, so the id cannot have come from there.
            (Some(job), Some(task)) if task.belongs_to_job || !task.is_open() => Ok(job),
            (Some(_), Some(_)) => Err(anyhow!(
                "both a job and a task have the id {written}: write job:{written} or task:{written}"
            )),
            (job, task) => job
                .or(task)
                .with_context(|| format!("there is no job or task {written}")),
        }
    }
}
