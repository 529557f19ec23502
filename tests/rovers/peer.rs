//! The outside peers, what they say of themselves, and the cable to them.

use std::{
    env,
    path::{Path, PathBuf},
    process::Command,
};

use serde_json::Value;

use crate::common::{Running, repository, succeed, wait_for};

/// A program that `.ci/steps/20-rovers.sh` installed.
pub(crate) fn installed(path: &str) -> Command {
    let home = || PathBuf::from(env::var_os("HOME").expect("HOME is set")).join(".cache");
    let cache = env::var_os("XDG_CACHE_HOME").map_or_else(home, PathBuf::from);
    Command::new(cache.join("mindpace").join(path))
}

/// Makes `NAME.pem` and `NAME.key` for localhost. The certificate is its own authority.
pub(crate) fn make_certificate(folder: &Path, name: &str) {
    let request = format!(
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout {name}.key -out {name}.pem \
         -subj /CN={name} -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE"
    );
    succeed(
        Command::new("openssl")
            .args(request.split_whitespace())
            .current_dir(folder),
    );
}

/// A test rover, which prints the truth about itself whatever its link does.
pub(crate) struct Peer(pub(crate) Running);

/// One line of that, in the rover's own frame.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Truth {
    pub(crate) time_s: f64,
    pub(crate) place: (f64, f64),
    pub(crate) speed_m_per_s: f64,
}

impl Truth {
    pub(crate) fn assert_at(&self, x_m: f64, y_m: f64) {
        assert!(
            (self.place.0 - x_m).hypot(self.place.1 - y_m) < 1e-6,
            "{self:?} is not at {x_m}, {y_m}"
        );
    }
}

impl Peer {
    pub(crate) fn ros_rover() -> Self {
        let mut python = installed("ros/bin/python");
        python
            .arg(repository("tests/rovers/ros_rover.py"))
            .env("ROS_LOG_DIR", env::temp_dir());
        // Shared memory would reach the rovers of other tests, across network namespaces.
        Self(Running::start(
            python.env("FASTDDS_BUILTIN_TRANSPORTS", "UDPv4"),
        ))
    }

    pub(crate) fn agv(broker: &str) -> Self {
        let script = repository("tests/rovers/agv/agv.js");
        Self(Running::start(Command::new("node").arg(script).arg(broker)))
    }

    /// The lines that have this key.
    pub(crate) fn said(&self, key: &str) -> Vec<Value> {
        let output = self.0.stdout();
        let lines = output
            .lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok());
        lines.filter(|line| line.get(key).is_some()).collect()
    }

    pub(crate) fn history(&self) -> Vec<Truth> {
        let truth = |line: &Value| {
            let number = |key| line[key].as_f64().expect("it is a number");
            Truth {
                time_s: number("time_s"),
                place: (number("x"), number("y")),
                speed_m_per_s: number("speed"),
            }
        };
        self.said("speed").iter().map(truth).collect()
    }

    /// The stamp of the last velocity that was not zero, once a zero has followed it.
    pub(crate) fn wait_for_halt(&self) -> f64 {
        wait_for("a zero velocity", || {
            let commands = self.said("velocity");
            let last = commands
                .iter()
                .rposition(|command| command["velocity"] != 0.0)?;
            commands
                .get(last + 1)
                .and(commands[last]["stamp_s"].as_f64())
        })
    }

    pub(crate) fn wait_until_moving(&self) {
        wait_for("the rover to move", || {
            self.history().pop().filter(|now| now.speed_m_per_s > 0.0)
        });
    }

    /// Waits until it has stood for a whole second from now on, and gives the moment it came to rest.
    pub(crate) fn wait_until_standing(&self) -> Truth {
        let seen = self.history().len();
        wait_for("the rover to stand", || {
            let history = self.history();
            let rest = history
                .iter()
                .rposition(|then| then.speed_m_per_s != 0.0)
                .map_or(0, |last| last + 1);
            (history.last()?.time_s - history.get(rest.max(seen))?.time_s >= 1.0)
                .then(|| history[rest])
        })
    }
}

/// Drops every packet to and from a port until it is itself dropped, and closes no connection.
pub(crate) struct CutCable;

impl CutCable {
    pub(crate) fn at(port: u16) -> Self {
        let chain = format!(
            "type filter hook input priority 0; tcp dport {port} drop; tcp sport {port} drop;"
        );
        succeed(
            Command::new("nft").arg(format!("table inet cable {{ chain input {{ {chain} }}; }}")),
        );
        Self
    }
}

impl Drop for CutCable {
    fn drop(&mut self) {
        Command::new("nft")
            .arg("delete table inet cable")
            .status()
            .ok();
    }
}
