//! The latest of everything that the gateway has heard, with a revision on each entry, so that a
//! watcher needs to remember only one number.

mod people;

use std::{
    collections::{BTreeMap, VecDeque},
    time::Instant,
};

use mindpace_fleet::{is_lost_after, mark_lost};
use mindpace_wire::{
    Activity, Alarm, CameraImage, ClockEstimate, ConsoleNote, Crew, DISPATCHER, Event, Heartbeat,
    NodeHealth, RoverState, ScoredEpoch, SessionState, SignalQuality, StationState, TeamState,
    Traces, Update, WatchRequest, Workload, event::What,
};

use crate::{
    census::Census,
    limits::{MAX_LISTED, SILENCE},
    notes::{Notes, NotesFull},
    presenter::Presenter,
    team::KnownDispatcher,
    unheard::Unheard,
    viewer,
};

/// The station cannot pace without these, so they are missed even if they were ended on purpose.
const NEEDED_ROLES: [&str; 4] = [DISPATCHER, "scheduler", "acquisition", "detector"];

struct Entry<T> {
    revision: u64,
    /// When a rover or a node was heard. The silence of other entries means nothing.
    heard: Option<Instant>,
    /// It is a rover that has not left, and whose fleet node has stopped speaking for it.
    is_silent: bool,
    value: T,
}

/// The last `N` values.
struct Recent<T, const N: usize>(VecDeque<Entry<T>>);

impl<T, const N: usize> Default for Recent<T, N> {
    fn default() -> Self {
        Self(VecDeque::new())
    }
}

impl<T: Clone, const N: usize> Recent<T, N> {
    fn push(&mut self, entry: Entry<T>) {
        if self.0.len() == N {
            self.0.pop_front();
        }
        self.0.push_back(entry);
    }

    fn since(&self, revision: u64) -> Vec<T> {
        let start = self.0.partition_point(|entry| entry.revision <= revision);
        changed(self.0.range(start..), revision)
    }
}

fn changed<'a, T: Clone + 'a>(
    entries: impl IntoIterator<Item = &'a Entry<T>>,
    revision: u64,
) -> Vec<T> {
    let newer = entries
        .into_iter()
        .filter(|entry| entry.revision > revision);
    newer.map(|entry| entry.value.clone()).collect()
}

fn list<T>(entries: &mut BTreeMap<String, Entry<T>>, id: String, entry: Entry<T>) {
    if entries.len() < MAX_LISTED || entries.contains_key(&id) {
        entries.insert(id, entry);
    }
}

/// Whom an update is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Audience {
    /// Someone who may see the fleet and the tasks, but nothing of the operator's EEG.
    Viewer,
    /// The station's operator or an experimenter, who may see everything.
    Station,
}

/// The latest of everything that a gateway has heard.
#[derive(Default)]
pub struct Board {
    station_id: String,
    revision: u64,
    /// What was sent up to this site time belongs to a run that is over.
    cleared_s: Option<f64>,
    station: Option<Entry<StationState>>,
    session: Option<Entry<SessionState>>,
    crew: Option<Entry<Crew>>,
    dispatcher: KnownDispatcher,
    team: Option<Entry<TeamState>>,
    /// The EEG up to this site time is that of someone who has left the station.
    seated_s: Option<f64>,
    rovers: BTreeMap<String, Entry<RoverState>>,
    cameras: BTreeMap<String, Entry<CameraImage>>,
    nodes: BTreeMap<String, Entry<NodeHealth>>,
    unheard: Unheard,
    census: Census,
    notes: Notes,
    quality: Option<Entry<SignalQuality>>,
    events: Recent<Event, 2000>,
    traces: Recent<Traces, 100>,
    epochs: Recent<ScoredEpoch, 50>,
    workloads: Recent<Workload, 900>,
    /// The trace of the task last shown for each rover.
    traceparents: BTreeMap<String, String>,
    /// Which window presents messages.
    pub presenter: Presenter,
    /// When the operator last selected or commanded a rover.
    pub last_action_s: Option<f64>,
    /// How the clock of that window relates to the site's.
    pub console_clock: Option<ClockEstimate>,
}

impl Board {
    /// The board of one station, which expects to hear all that is in `unheard`.
    pub fn new(station_id: String, unheard: Unheard) -> Self {
        Self {
            station_id,
            unheard,
            ..Self::default()
        }
    }

    fn entry<T>(&mut self, value: T) -> Entry<T> {
        self.revision += 1;
        Entry {
            revision: self.revision,
            heard: None,
            is_silent: false,
            value,
        }
    }

    /// Forgets a run whose roles were stopped on purpose, and expects no role until it is heard, so
    /// that their silence is no alarm.
    pub fn clear_run(&mut self, now_s: f64) {
        *self = Self {
            station_id: std::mem::take(&mut self.station_id),
            revision: self.revision,
            cleared_s: Some(now_s),
            session: self.session.take(),
            notes: std::mem::take(&mut self.notes),
            presenter: std::mem::take(&mut self.presenter),
            ..Self::default()
        };
    }

    fn is_over(&self, sent_s: f64) -> bool {
        self.cleared_s.is_some_and(|cleared_s| sent_s <= cleared_s)
    }

    /// Takes the scheduler's state.
    pub fn post_station(&mut self, state: StationState) {
        if self.is_over(state.time_s) {
            return;
        }
        if let Some(showing) = &state.showing {
            self.traceparents
                .insert(showing.rover_id.clone(), showing.traceparent.clone());
        }
        self.station = Some(self.entry(self.dispatcher.complete(state)));
    }

    /// Takes the state of the team's dispatcher, which was heard at `now`.
    pub fn post_dispatcher(&mut self, state: StationState, now: Instant) {
        self.dispatcher.hear(state, now);
        self.follow_dispatcher();
    }

    fn follow_dispatcher(&mut self) {
        let known = self.team.as_ref().map(|entry| &entry.value);
        if let Some(team) = self
            .dispatcher
            .team()
            .filter(|&it| Some(it) != known)
            .cloned()
        {
            self.team = Some(self.entry(team));
        }
        let station = self
            .station()
            .map(|it| self.dispatcher.complete(it.clone()));
        if let Some(station) = station.filter(|it| Some(it) != self.station()) {
            self.station = Some(self.entry(station));
        }
    }

    /// Takes the state of a calibration or a study. Its repeats are not passed on, since a block of stimuli is large.
    pub fn post_session(&mut self, state: SessionState) {
        if self
            .presence()
            .is_some_and(|it| it.person_id != state.person_id)
        {
            return;
        }
        if self
            .session
            .as_ref()
            .is_none_or(|known| known.value != state)
        {
            self.session = Some(self.entry(state));
        }
    }

    /// Takes an event of the station. One that comes again is passed over.
    pub fn post_event(&mut self, event: Event) {
        if self.is_over(event.time_s) {
            return;
        }
        let event = self.without_earlier_eeg(event);
        // A restarted scheduler sends its last events again.
        if self
            .events
            .0
            .iter()
            .rev()
            .any(|known| known.value.sequence == event.sequence && known.value == event)
        {
            return;
        }
        if let Some(What::Ended(task)) = &event.what {
            self.traceparents.remove(&task.rover_id);
        }
        let entry = self.entry(event);
        self.events.push(entry);
    }

    /// Takes a rover's state, which was heard at `now`.
    pub fn post_rover(&mut self, state: RoverState, now: Instant) {
        self.unheard.handle_rover(&state.id);
        let entry = Entry {
            heard: Some(now),
            ..self.entry(state)
        };
        list(&mut self.rovers, entry.value.id.clone(), entry);
    }

    /// Takes a picture, if its rover is known.
    pub fn post_camera(&mut self, image: CameraImage) {
        if self.rovers.contains_key(&image.rover_id) {
            let entry = self.entry(image);
            self.cameras.insert(entry.value.rover_id.clone(), entry);
        }
    }

    /// Takes in a heartbeat from any station. Gives the rovers that the scenario lists and that have
    /// turned out not to exist.
    pub fn post_heartbeat(&mut self, heartbeat: Heartbeat, now: Instant) -> Vec<String> {
        if self.is_over(heartbeat.time_s) {
            return Vec::new();
        }
        let concerns_us = self.is_concerned_by(&heartbeat);
        if concerns_us || !heartbeat.site_digest.is_empty() {
            self.census.note(&heartbeat, now);
        }
        if !concerns_us {
            return Vec::new();
        }
        let absent = self.unheard.handle_heartbeat(&heartbeat);
        let id = format!("{}/{}", heartbeat.station, heartbeat.node);
        let health = NodeHealth {
            heartbeat: Some(heartbeat),
            lost: false,
        };
        let entry = Entry {
            heard: Some(now),
            ..self.entry(health)
        };
        list(&mut self.nodes, id, entry);
        absent
    }

    /// Whether the node is this station's, a fleet node or a dispatcher. Rovers belong to the site, so every station hears their alarms.
    pub fn is_concerned_by(&self, heartbeat: &Heartbeat) -> bool {
        heartbeat.station == self.station_id
            || ["fleet", DISPATCHER].contains(&heartbeat.role.as_str())
    }

    /// Keeps a note for the console's windows, and gives its revision.
    pub fn post_note(&mut self, note: ConsoleNote) -> Result<u64, NotesFull> {
        self.revision += 1;
        let revision = self.revision;
        self.notes.keep(ConsoleNote { revision, ..note })?;
        Ok(revision)
    }

    /// Takes the condition of the electrodes.
    pub fn post_quality(&mut self, quality: SignalQuality) {
        self.quality = Some(self.entry(quality));
    }

    /// Takes a stretch of filtered EEG.
    pub fn post_traces(&mut self, traces: Traces) {
        if self.is_before_seating(traces.start_s) {
            return;
        }
        let entry = self.entry(traces);
        self.traces.push(entry);
    }

    /// Takes a scored epoch.
    pub fn post_epoch(&mut self, epoch: ScoredEpoch) {
        if (epoch.verdict.iter()).any(|verdict| self.is_before_seating(verdict.onset_s)) {
            return;
        }
        let entry = self.entry(epoch);
        self.epochs.push(entry);
    }

    /// Takes a reading of the workload index.
    pub fn post_workload(&mut self, reading: Workload) {
        if self.is_before_seating(reading.time_s) {
            return;
        }
        let entry = self.entry(reading);
        self.workloads.push(entry);
    }

    /// Marks silent nodes as lost, and the rovers whose fleet node can no longer say so itself.
    pub fn mark_silent(&mut self, now: Instant) {
        self.revision += 1;
        if self.dispatcher.mark_silent(now) {
            self.follow_dispatcher();
        }
        self.census.review(&self.station_id, now);
        let silence = |heard: Option<Instant>| now.duration_since(heard.unwrap_or(now));
        for node in self
            .nodes
            .values_mut()
            .filter(|node| silence(node.heard) >= SILENCE && !node.value.lost)
        {
            node.value.lost = true;
            node.revision = self.revision;
        }
        for rover in self
            .rovers
            .values_mut()
            .filter(|rover| is_lost_after(silence(rover.heard)))
        {
            if !rover.is_silent && rover.value.activity() != Activity::Left {
                rover.is_silent = true;
                mark_lost(&mut rover.value);
                rover.revision = self.revision;
            }
        }
    }

    /// The scheduler's last state.
    pub fn station(&self) -> Option<&StationState> {
        self.station.as_ref().map(|entry| &entry.value)
    }

    /// Whether a console presents messages at a station whose scheduler needs to know that.
    pub fn supervises(&self, now: Instant) -> bool {
        let is_needed = |station: &StationState| station.autopilot.is_some() || self.crew.is_some();
        self.presenter.holder(now).is_some() && self.station().is_some_and(is_needed)
    }

    /// The last state of a calibration or a study.
    pub fn session(&self) -> Option<&SessionState> {
        self.session.as_ref().map(|entry| &entry.value)
    }

    /// What was last heard of this rover.
    pub fn rover(&self, rover_id: &str) -> Option<&RoverState> {
        self.rovers.get(rover_id).map(|rover| &rover.value)
    }

    /// Whether this rover has been heard.
    pub fn has_rover(&self, rover_id: &str) -> bool {
        self.rovers.contains_key(rover_id)
    }

    /// Whether the scenario lists this rover, and it has not been heard.
    pub fn awaits_rover(&self, rover_id: &str) -> bool {
        self.unheard.has_rover(rover_id)
    }

    /// The rovers that the scenario lists, and that have not been heard.
    pub fn unheard_rover_ids(&self) -> Vec<String> {
        self.unheard.rover_ids()
    }

    /// The trace of the task that was last shown for this rover, or an empty text.
    pub fn traceparent(&self, rover_id: &str) -> &str {
        self.traceparents.get(rover_id).map_or("", String::as_str)
    }

    /// What has changed since `revision`, which is moved on to the present.
    pub fn update(
        &self,
        revision: &mut u64,
        wanted: &WatchRequest,
        audience: Audience,
        now: Instant,
    ) -> Update {
        let since = std::mem::replace(revision, self.revision);
        let mut update = Update {
            station: changed(&self.station, since).pop(),
            team: changed(&self.team, since).pop(),
            session: changed(&self.session, since).pop(),
            crew: changed(&self.crew, since).pop(),
            quality: changed(&self.quality, since).pop(),
            rovers: changed(self.rovers.values(), since),
            events: self.events.since(since),
            alarms: self.alarms(audience, now),
            unheard: self.unheard.in_words(),
            notes: self.notes.since(since),
            nodes: changed(self.nodes.values(), since),
            presenter_id: self.presenter.holder(now).unwrap_or_default().into(),
            camera: changed(self.cameras.get(&wanted.camera_rover_id), since).pop(),
            ..Update::default()
        };
        if wanted.signal {
            update.traces = self.traces.since(since);
            update.epochs = self.epochs.since(since);
            update.workloads = self.workloads.since(since);
        }
        match audience {
            Audience::Viewer => viewer::update(update),
            Audience::Station => update,
        }
    }

    fn alarms(&self, audience: Audience, now: Instant) -> Vec<Alarm> {
        let mut alarms = self.unheard.alarms(now);
        alarms.extend_from_slice(&self.census.alarms);
        for (id, node) in &self.nodes {
            let Some(heartbeat) = &node.value.heartbeat else {
                continue;
            };
            if !node.value.lost {
                alarms.extend(heartbeat.alarms.iter().map(|alarm| match audience {
                    Audience::Viewer => viewer::alarm(heartbeat, alarm),
                    Audience::Station => alarm.clone(),
                }));
            } else if self.is_missed(heartbeat) {
                alarms.push(Alarm {
                    id: format!("silent/{id}"),
                    text: format!("The {} node is silent", heartbeat.node),
                    since_s: heartbeat.time_s,
                    ..Alarm::default()
                });
            }
        }
        alarms
    }

    /// Whether the silence of the node that sent this last heartbeat needs a person. That of a fleet
    /// node does not once each of its rovers has left, or is driven by another node.
    fn is_missed(&self, last: &Heartbeat) -> bool {
        if last.role != "fleet" {
            return !last.leaving || NEEDED_ROLES.contains(&last.role.as_str());
        }
        let is_settled = |rover: &Entry<RoverState>| !rover.is_silent;
        match &last.rover_ids[..] {
            // An older fleet node does not say which rovers are its own.
            [] => self.rovers.is_empty() || !self.rovers.values().all(is_settled),
            own => !own
                .iter()
                .all(|id| self.rovers.get(id).is_some_and(is_settled)),
        }
    }
}
