//! The consoles of a run, and the outcome of one with a team.

use std::{net::SocketAddr, path::Path};

use anyhow::Context;
use mindpace_nodes::{
    Node,
    launch::{Desk, Plan},
    security::Credentials,
};
use serde::Serialize;

use super::summary::{Listener, Outcome, line};
use crate::output::explain;

/// One station's console, and what is heard of its work.
pub(super) struct Console {
    pub(super) node: Node,
    pub(super) plan: Plan,
    pub(super) desk: Desk,
    listener: Listener,
}

/// Opens a console for each station. A team's follow each other from the port of `address` on. If
/// `may_move`, one whose port is taken gets any other.
pub(super) fn open_consoles(
    stations: Vec<(Node, Plan)>,
    address: SocketAddr,
    may_move: bool,
    credentials: Option<&Credentials>,
    has_model: bool,
) -> anyhow::Result<Vec<Console>> {
    let open = |(index, (node, plan)): (u16, (Node, Plan))| {
        let port = match address.port() {
            0 => Some(0),
            first => first.checked_add(index),
        };
        let mut address = SocketAddr::new(
            address.ip(),
            port.context("--port leaves no room for the team's consoles")?,
        );
        if may_move && std::net::TcpListener::bind(address).is_err() {
            address.set_port(0);
        }
        let desk = plan
            .desk(&node, address, credentials.cloned())
            .map_err(explain)?;
        let info = plan.run_info(&node).map_err(explain)?;
        let listener = Listener::start(&node, info, has_model).map_err(explain)?;
        Ok(Console {
            node,
            plan,
            desk,
            listener,
        })
    };
    (0..).zip(stations).map(open).collect()
}

impl Console {
    pub(super) fn outcome(self, folder: &Path) -> Outcome {
        Outcome::new(folder.into(), &self.listener.finish())
    }
}

/// What a team achieved: the whole site by its dispatcher, and each station by its own account.
#[derive(Serialize)]
pub(super) struct TeamOutcome {
    #[serde(flatten)]
    site: Outcome,
    stations: Vec<StationOutcome>,
}

#[derive(Serialize)]
struct StationOutcome {
    station: String,
    #[serde(flatten)]
    outcome: Outcome,
}

impl TeamOutcome {
    pub(super) fn new(site: Outcome, consoles: Vec<Console>, folder: &Path) -> Self {
        let outcome = |console: Console| {
            let station = console.node.keys.station().clone();
            StationOutcome {
                outcome: console.outcome(&Plan::station_folder(folder, &station)),
                station: station.to_string(),
            }
        };
        Self {
            site,
            stations: consoles.into_iter().map(outcome).collect(),
        }
    }

    pub(super) fn text(&self) -> String {
        let station = |it: &StationOutcome| {
            line(
                "Station",
                &format!("{}: {}", it.station, it.outcome.in_brief()),
            )
        };
        let work = self.site.tasks_line() + &String::from_iter(self.stations.iter().map(station));
        self.site.text_after(work)
    }
}
