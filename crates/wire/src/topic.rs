//! Key expressions, each tied to the type of its message and to its lane on the bus.

use std::{fmt, str::FromStr};

use bytes::Bytes;

use crate::*;

/// In place of a rover's id or a node's name: all of them.
pub const ANY: &str = "*";

const MAX_ID_LENGTH: usize = 64;

/// The id of a site, station or rover: safe as one part of a key and as a file name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(String);

/// A text that cannot be an [`Id`].
#[derive(Debug, thiserror::Error)]
#[error("{0:?} cannot be an id: use 1 to {MAX_ID_LENGTH} letters, digits, '-' and '_'")]
pub struct InvalidId(String);

impl FromStr for Id {
    type Err = InvalidId;

    fn from_str(text: &str) -> Result<Self, InvalidId> {
        let allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
        if (1..=MAX_ID_LENGTH).contains(&text.len()) && text.chars().all(allowed) {
            Ok(Self(text.to_owned()))
        } else {
            Err(InvalidId(text.to_owned()))
        }
    }
}

impl Id {
    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// How urgent a topic is. Each lane has its own queues, so a full one delays no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// Rover commands and their results.
    Safety,
    /// The pacing loop, and heartbeats.
    Control,
    /// Rover state.
    State,
    /// EEG and pictures.
    Bulk,
}

/// A key on which messages of type `M` travel.
#[derive(Debug)]
pub struct Topic<M> {
    key: String,
    lane: Lane,
    /// Whether a message speaks only of the rover or node that its key names.
    fits_key: fn(&M, &str) -> bool,
}

impl<M> Clone for Topic<M> {
    fn clone(&self) -> Self {
        Self {
            key: self.key.clone(),
            ..*self
        }
    }
}

impl<M> Topic<M> {
    fn new(key: String, lane: Lane) -> Self {
        Self {
            key,
            lane,
            fits_key: |_, _| true,
        }
    }

    /// The message that arrived on `key`, unless it is malformed or claims to be another rover's
    /// or node's. Access to the bus is granted by key, so a message must not reach past its own.
    pub fn decode(&self, key: &str, payload: Bytes) -> Option<M>
    where
        M: prost::Message + Default,
    {
        M::decode(payload)
            .ok()
            .filter(|message| (self.fits_key)(message, key))
    }

    /// The Zenoh key expression.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// How urgent its messages are.
    pub fn lane(&self) -> Lane {
        self.lane
    }
}

/// The topics of one station and of the rovers of its site.
#[derive(Clone, Debug)]
pub struct Keys {
    site: Id,
    station: Id,
}

macro_rules! topics {
    (
        station { $($station_topic:ident: $station_type:ident, $station_lane:ident;)* }
        rover { $($rover_method:ident = $rover_topic:literal: $rover_type:ident.$rover_id:ident, $rover_lane:ident;)* }
    ) => {
        impl Keys {
            $(
                #[doc = concat!("The station's [`", stringify!($station_type), "`] messages.")]
                pub fn $station_topic(&self) -> Topic<$station_type> {
                    let key = format!("{}/{}", self.station_root(), stringify!($station_topic));
                    Topic::new(key, Lane::$station_lane)
                }
            )*
            $(
                #[doc = concat!("The [`", stringify!($rover_type), "`] messages of one rover, or of [`ANY`].")]
                pub fn $rover_method(&self, rover_id: &str) -> Topic<$rover_type> {
                    let key = format!("{}/{}", self.rover_root(rover_id), $rover_topic);
                    Topic {
                        fits_key: |message, key| key.rsplit('/').nth(1) == Some(&message.$rover_id),
                        ..Topic::new(key, Lane::$rover_lane)
                    }
                }
            )*
        }

        /// The full protobuf name of the messages on `key`, if it is one of ours.
        pub fn message_type_of(key: &str) -> Option<&'static str> {
            let parts: Vec<&str> = key.strip_prefix("mindpace/v1/")?.split('/').collect();
            match parts[..] {
                [_, "station", _, "health", _] => Some("mindpace.v1.Heartbeat"),
                $([_, "station", _, stringify!($station_topic)] => {
                    Some(concat!("mindpace.v1.", stringify!($station_type)))
                })*
                $([_, "rover", _, $rover_topic] => {
                    Some(concat!("mindpace.v1.", stringify!($rover_type)))
                })*
                _ => None,
            }
        }
    };
}

topics! {
    station {
        eeg: EegBlock, Bulk;
        traces: Traces, Bulk;
        epoch: ScoredEpoch, Bulk;
        quality: SignalQuality, State;
        attention: SimulatedAttention, Control;
        onset: Showing, Control;
        verdict: Verdict, Control;
        model: ModelUpdate, Control;
        model_in_use: ModelUpdate, Control;
        workload: Workload, Control;
        workload_model: WorkloadModel, Control;
        workload_model_in_use: WorkloadModel, Control;
        workload_receipts: WorkloadReceipts, Control;
        effort: SimulatedEffort, Control;
        request: SchedulerRequest, Control;
        reply: SchedulerReply, Control;
        state: StationState, Control;
        event: Event, Control;
        jobs: JobChanges, Bulk;
        session: SessionState, Control;
        session_request: SessionRequest, Control;
        session_reply: SessionReply, Control;
        stimulus: StimulusOnset, Control;
        key_press: KeyPress, Control;
        picture: Picture, Bulk;
    }
    rover {
        rover_state = "state": RoverState.id, State;
        rover_command = "command": RoverCommand.rover_id, Safety;
        rover_result = "result": CommandResult.rover_id, Safety;
        rover_camera = "camera": CameraImage.rover_id, Bulk;
        rover_answer = "answer": RoverAnswer.rover_id, Control;
    }
}

impl Keys {
    /// The topics of `station` at `site`.
    pub fn new(site: Id, station: Id) -> Self {
        Self { site, station }
    }

    /// The site's id.
    pub fn site(&self) -> &Id {
        &self.site
    }

    /// The station's id.
    pub fn station(&self) -> &Id {
        &self.station
    }

    /// The start of every key of the site.
    pub fn site_root(&self) -> String {
        format!("mindpace/v1/{}", self.site)
    }

    /// The start of every key of the station.
    pub fn station_root(&self) -> String {
        format!("{}/station/{}", self.site_root(), self.station)
    }

    /// The start of every key of one rover, or of [`ANY`].
    pub fn rover_root(&self, rover_id: &str) -> String {
        format!("{}/rover/{rover_id}", self.site_root())
    }

    /// The heartbeats of one node of the station, or of [`ANY`].
    pub fn health(&self, node: &str) -> Topic<Heartbeat> {
        self.health_of(self.station.as_str(), node)
    }

    /// The heartbeats of one node, or of [`ANY`], at every station of the site.
    pub fn site_health(&self, node: &str) -> Topic<Heartbeat> {
        self.health_of(ANY, node)
    }

    fn health_of(&self, station: &str, node: &str) -> Topic<Heartbeat> {
        let key = format!("{}/station/{station}/health/{node}", self.site_root());
        Topic {
            fits_key: |beat, key| {
                // A rover's certificate allows one such key, on which it must not pose as another role.
                let is_honest = beat.role == "fleet" || !beat.node.starts_with("fleet-");
                is_honest && key.ends_with(&format!("/{}/health/{}", beat.station, beat.node))
            },
            ..Topic::new(key, Lane::Control)
        }
    }

    /// The claims of one station, or of [`ANY`]. No log keeps them.
    pub fn claims(&self, station: &str) -> Topic<StationClaims> {
        let key = format!("{}/station/{station}/claims", self.site_root());
        Topic {
            fits_key: |claims, key| key.rsplit('/').nth(1) == Some(&claims.station),
            ..Topic::new(key, Lane::Control)
        }
    }

    /// Who is at one station, or at [`ANY`]. No log keeps it, since it holds a name.
    pub fn presence(&self, station: &str) -> Topic<Presence> {
        let key = format!("{}/station/{station}/presence", self.site_root());
        Topic {
            fits_key: |presence, key| key.rsplit('/').nth(1) == Some(&presence.station),
            ..Topic::new(key, Lane::Control)
        }
    }

    /// The topics of the site's dispatcher, which are those of a station named [`DISPATCHER`].
    pub fn of_dispatcher(&self) -> Self {
        Self::new(self.site.clone(), Id(DISPATCHER.into()))
    }

    /// The dispatcher's calls for votes. No log keeps them.
    pub fn dispatcher_beat(&self) -> Topic<DispatcherBeat> {
        let key = format!("{}/beat", self.of_dispatcher().station_root());
        Topic::new(key, Lane::Control)
    }

    /// What the dispatcher gives to one station, or to [`ANY`]. No log keeps it.
    pub fn assignments(&self, station: &str) -> Topic<Assignments> {
        let key = format!("{}/station/{station}/assignments", self.site_root());
        Topic::new(key, Lane::Control)
    }

    /// What one station, or [`ANY`], reports to the dispatcher. No log keeps it.
    pub fn station_report(&self, station: &str) -> Topic<StationReport> {
        let key = format!("{}/station/{station}/report", self.site_root());
        Topic {
            fits_key: |report, key| key.rsplit('/').nth(1) == Some(&report.station),
            ..Topic::new(key, Lane::Control)
        }
    }

    /// The leases of one rover, or of [`ANY`]. No log keeps them.
    pub fn rover_lease(&self, rover_id: &str) -> Topic<RoverLease> {
        Topic {
            fits_key: |lease, key| key.rsplit('/').nth(1) == Some(&lease.rover_id),
            ..Topic::new(
                format!("{}/lease", self.rover_root(rover_id)),
                Lane::Control,
            )
        }
    }

    /// Questions about the station's tasks. No log keeps them.
    pub fn task_query(&self) -> Topic<TaskQuery> {
        Topic::new(format!("{}/task_query", self.station_root()), Lane::Bulk)
    }

    /// The answers to those questions. No log keeps them.
    pub fn task_page(&self) -> Topic<TaskPage> {
        Topic::new(format!("{}/task_page", self.station_root()), Lane::Bulk)
    }

    /// What is asked about the station's jobs. No log keeps it.
    pub fn job_request(&self) -> Topic<JobRequest> {
        Topic::new(format!("{}/job_request", self.station_root()), Lane::Bulk)
    }

    /// The answers to those requests. No log keeps them.
    pub fn job_reply(&self) -> Topic<JobReply> {
        Topic::new(format!("{}/job_reply", self.station_root()), Lane::Bulk)
    }

    /// Requests to keep or to find the picture of a question. No log keeps them.
    pub fn picture_query(&self) -> Topic<PictureQuery> {
        Topic::new(format!("{}/picture_query", self.station_root()), Lane::Bulk)
    }

    /// The replies to those requests. No log keeps them.
    pub fn picture_reply(&self) -> Topic<PictureReply> {
        Topic::new(format!("{}/picture_reply", self.station_root()), Lane::Bulk)
    }

    /// The tasks of a scheduler that gives way. No log keeps them.
    pub fn handover(&self) -> Topic<TaskHandover> {
        Topic::new(format!("{}/handover", self.station_root()), Lane::Bulk)
    }

    /// The receipts for those tasks. No log keeps them.
    pub fn handover_receipt(&self) -> Topic<HandoverReceipt> {
        let key = format!("{}/handover_receipt", self.station_root());
        Topic::new(key, Lane::Control)
    }

    /// Where the nodes that follow the timekeeper answer its queries.
    pub fn clock_followers(&self) -> Topic<ClockProbe> {
        let key = format!("{}/clock/followers", self.site_root());
        Topic::new(key, Lane::Safety)
    }

    /// Where the timekeeper answers queries.
    pub fn clock(&self) -> Topic<ClockProbe> {
        Topic::new(format!("{}/clock", self.site_root()), Lane::Safety)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_names_its_message_type() {
        let keys = Keys::new("mars".parse().unwrap(), "a".parse().unwrap());
        assert_eq!(keys.eeg().key(), "mindpace/v1/mars/station/a/eeg");
        let type_of = |key: &str| message_type_of(key).unwrap();
        assert_eq!(type_of(keys.state().key()), "mindpace.v1.StationState");
        assert_eq!(
            type_of(keys.rover_state("r").key()),
            "mindpace.v1.RoverState"
        );
        assert_eq!(type_of(keys.health("fleet").key()), "mindpace.v1.Heartbeat");
        assert_eq!(message_type_of("mindpace/v1/mars/station/a/other"), None);
    }

    #[test]
    fn a_rover_cannot_speak_for_another_on_its_own_key() {
        let keys = Keys::new("mars".parse().unwrap(), "a".parse().unwrap());
        let state = RoverState {
            id: "red".into(),
            ..RoverState::default()
        };
        let payload = Bytes::from(prost::Message::encode_to_vec(&state));
        let on = |id| {
            keys.rover_state(ANY)
                .decode(keys.rover_state(id).key(), payload.clone())
        };
        assert_eq!(on("red"), Some(state));
        assert_eq!(on("blue"), None);
    }

    #[test]
    fn an_id_cannot_reach_into_other_keys() {
        for text in ["", "*", "**", "a/b", "a$*", "..", "a b", &"x".repeat(65)] {
            assert!(text.parse::<Id>().is_err(), "{text:?}");
        }
    }
}
