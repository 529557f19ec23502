//! How a process joins the bus.

use std::path::PathBuf;

use mindpace_nodes::{bus::Links, security::Credentials};
use mindpace_wire::{Id, Keys};

use crate::output::explain;

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Bus")]
pub(crate) struct BusFlags {
    /// A node to connect to, as tcp/127.0.0.1:7447 or tls/HOST:7447; can be repeated
    #[arg(
        long,
        value_name = "ENDPOINT",
        env = "MINDPACE_CONNECT",
        value_delimiter = ','
    )]
    pub(crate) connect: Vec<String>,
    /// An endpoint for other nodes to connect to; can be repeated
    #[arg(
        long,
        value_name = "ENDPOINT",
        env = "MINDPACE_LISTEN",
        value_delimiter = ','
    )]
    listen: Vec<String>,
    /// This machine's folder from `mindpace credentials`. Needed beyond loopback
    #[arg(long, value_name = "DIR", env = "MINDPACE_CREDENTIALS")]
    credentials: Option<PathBuf>,
    /// The site, whose stations share a fleet
    #[arg(long, value_name = "ID", env = "MINDPACE_SITE", default_value = "site")]
    site: Id,
    /// The station: one operator, with their EEG, scheduler and console
    #[arg(
        long,
        value_name = "ID",
        env = "MINDPACE_STATION",
        default_value = "main"
    )]
    station: Id,
}

/// A list that a template filled in may have spaces after its commas, and gaps.
fn endpoints(list: &[String]) -> Vec<String> {
    let each = list.iter().map(|endpoint| endpoint.trim());
    each.filter(|endpoint| !endpoint.is_empty())
        .map(String::from)
        .collect()
}

impl BusFlags {
    pub(crate) fn links(&self) -> anyhow::Result<Links> {
        Ok(Links {
            listen: endpoints(&self.listen),
            connect: endpoints(&self.connect),
            credentials: self
                .credentials
                .as_deref()
                .map(Credentials::open)
                .transpose()
                .map_err(explain)?,
        })
    }

    pub(crate) fn keys(&self) -> Keys {
        Keys::new(self.site.clone(), self.station.clone())
    }
}
