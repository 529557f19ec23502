//! The recorder: writes all that its station and the site's rovers say to the run log.
//!
//! It waits for the disk, so it needs a thread of its own. When the disk fails, it raises an alarm
//! and counts what it loses, and nothing else is held up. It also counts the events that never
//! reached it.

mod jobs;

use std::{
    path::PathBuf,
    time::{Duration, Instant, SystemTime},
};

use mindpace_runlog::people::Person;
use mindpace_wire::{
    ANY, Alarm, Heartbeat, JobChanges, ModelUpdate, Presence, RunInfo, SessionState, Topic,
};
use tokio::task::JoinHandle;

use self::jobs::MissedJobs;
use crate::{
    Failure, Node,
    bus::Sample,
    log::{self, LogError, LogSettings, LogWriter},
    role::{Context, Handle, Role},
};

/// With a heartbeat every 0.5 s to check it by, a crash loses less than 1 s.
const FLUSH_PERIOD: Duration = Duration::from_millis(400);
const RETRY_PERIOD: Duration = Duration::from_secs(2);
const EXPIRY_PERIOD: Duration = Duration::from_secs(3600);
/// Messages that may wait for the disk: 100 MB of EEG at 64 channels and 5 kHz.
const STATION_CAPACITY: usize = 4096;
const ROVER_CAPACITY: usize = 16_384;

/// What the [`Recorder`] needs.
#[derive(Clone, Debug)]
pub struct RecorderSetup {
    /// The run's folder. It must not hold the log of another run.
    pub folder: PathBuf,
    /// The first record of each file.
    pub info: RunInfo,
    /// What to keep.
    pub settings: LogSettings,
}

/// The role that writes the run log.
pub struct Recorder {
    setup: RecorderSetup,
    node: Node,
    /// None once it is closed.
    log: Option<LogWriter>,
    /// A study's forms and answers are kept by the study, and are no part of a run.
    /// The detector's model is kept only when it changes.
    unrecorded: [String; 4],
    /// Stands for the person whom the run began with, if the gateway does not know of them.
    first_id: String,
    presence: Topic<Presence>,
    /// Once the station is known to be one of a team: the id of the last person to sign in.
    signed_in: Option<String>,
    flushed: Instant,
    syncing: Option<JoinHandle<()>>,
    expired: Option<Instant>,
    outage: Option<Outage>,
    jobs: Topic<JobChanges>,
    missed_jobs: MissedJobs,
    n_recorded: u64,
    n_lost: u64,
    n_events_lost: u64,
}

struct Outage {
    alarm: Alarm,
    retry: Instant,
}

impl Role for Recorder {
    const NAME: &'static str = "recorder";
    type Setup = RecorderSetup;

    fn start(setup: &RecorderSetup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let log = LogWriter::resume(&setup.folder, &setup.info, &setup.settings)?;
        let keys = cx.keys().clone();
        cx.subscribe_raw(&format!("{}/**", keys.station_root()), STATION_CAPACITY)?;
        cx.subscribe_raw(&format!("{}/*", keys.rover_root(ANY)), ROVER_CAPACITY)?;
        cx.subscribe(&keys.model_in_use())?;
        Ok(Self {
            setup: setup.clone(),
            node: cx.node().clone(),
            log: Some(log),
            unrecorded: [
                keys.session().key(),
                keys.session_request().key(),
                keys.session_reply().key(),
                keys.model_in_use().key(),
            ]
            .map(str::to_owned),
            first_id: match setup.info.operator_name.as_str() {
                "" => String::new(),
                name => Person::new(name).id().to_string(),
            },
            presence: keys.presence(keys.station().as_str()),
            signed_in: None,
            flushed: Instant::now(),
            syncing: None,
            expired: None,
            outage: None,
            jobs: keys.jobs(),
            missed_jobs: MissedJobs::new(setup.info.started_s),
            n_recorded: 0,
            n_lost: 0,
            n_events_lost: 0,
        })
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        self.flush_if_due();
        self.expire_if_due();
        heartbeat.detail = format!("recording to {}", self.setup.folder.display());
        let counters = [
            ("messages_recorded", self.n_recorded),
            ("messages_lost", self.n_lost + self.n_events_lost),
            ("events_lost", self.n_events_lost),
        ];
        heartbeat
            .counters
            .extend(counters.map(|(name, count)| (name.to_owned(), count)));
        heartbeat
            .alarms
            .extend(self.outage.iter().map(|outage| outage.alarm.clone()));
    }

    fn stop(&mut self, _cx: &mut Context<Self>) {
        if let Some(Err(error)) = self.log.take().map(LogWriter::close) {
            self.fail(&error);
        }
    }
}

impl Handle<Sample> for Recorder {
    fn handle(&mut self, sample: Sample, cx: &mut Context<Self>) {
        if sample.key == self.presence.key() {
            if let Some(presence) = self.presence.decode(&sample.key, sample.payload) {
                self.follow(&presence);
            }
            return;
        }
        if self.is_anothers_model(&sample, cx) {
            return;
        }
        if self.unrecorded.contains(&sample.key) {
            // It shares this mailbox with the rest, so that a person's model follows their name.
            let topic = cx.keys().session();
            if sample.key == topic.key()
                && let Some(session) = topic.decode(&sample.key, sample.payload)
            {
                self.handle(session, cx);
            }
            return;
        }
        let is_waiting = self
            .outage
            .as_ref()
            .is_some_and(|outage| Instant::now() < outage.retry);
        let Some(log) = &mut self.log else { return };
        let (key, now_s) = (&sample.key, cx.now_s());
        let is_kept = match is_waiting {
            true => Ok(log.put_off(key, now_s, &sample.payload)),
            false => log
                .write_encoded(key, now_s, &sample.payload)
                .map(|()| true),
        };
        self.n_events_lost = log.events_lost();
        if key == self.jobs.key()
            && self.outage.is_none()
            && let Some(changes) = self.jobs.decode(key, sample.payload.clone())
            && let Some(request) = self.missed_jobs.handle(&changes)
        {
            cx.publish(&cx.keys().job_request(), &request);
        }
        match is_kept {
            Ok(true) => self.n_recorded += 1,
            Ok(false) => self.n_lost += 1,
            Err(error) => {
                self.fail(&error);
                cx.beat_now();
            }
        }
        self.flush_if_due();
    }
}

impl Handle<ModelUpdate> for Recorder {
    fn handle(&mut self, model: ModelUpdate, cx: &mut Context<Self>) {
        if !self.is_anothers(&model)
            && let Some(log) = &mut self.log
            && let Err(error) = log.keep_model(&cx.keys().model(), cx.now_s(), model)
        {
            self.fail(&error);
        }
    }
}

impl Handle<SessionState> for Recorder {
    fn handle(&mut self, session: SessionState, _cx: &mut Context<Self>) {
        let first_name = &self.setup.info.operator_name;
        let (name, id) = match session.operator_name.as_str() {
            _ if self.signed_in.is_some() => return,
            // In mid-run, a name without an id would read as one that was only typed.
            "" if session.name_withdrawn => (&**first_name, self.first_id.as_str()),
            "" => return,
            name => (name, session.person_id.as_str()),
        };
        if let Some(log) = &mut self.log
            && let Err(error) = log.set_person(name, id)
        {
            self.fail(&error);
        }
    }
}

impl Recorder {
    /// Begins a file for each person who signs in. The time after they leave stays theirs, since
    /// they may still wear the cap.
    fn follow(&mut self, presence: &Presence) {
        let last = self.signed_in.get_or_insert_default();
        if presence.person_id.is_empty() || presence.person_id == *last {
            return;
        }
        last.clone_from(&presence.person_id);
        // Their name may be the one that the run began with, in a file that lacks their id.
        let begin_file = |log: &mut LogWriter| {
            log.set_person("", "")?;
            log.set_person(&presence.name, &presence.person_id)
        };
        if let Some(Err(error)) = self.log.as_mut().map(begin_file) {
            self.fail(&error);
        }
    }

    fn is_anothers(&self, model: &ModelUpdate) -> bool {
        let is_other = |id: &String| !model.person_id.is_empty() && *id != model.person_id;
        self.signed_in.as_ref().is_some_and(is_other)
    }

    fn is_anothers_model(&self, sample: &Sample, cx: &Context<Self>) -> bool {
        let decode = || {
            cx.keys()
                .model()
                .decode(&sample.key, sample.payload.clone())
        };
        sample.key.ends_with("/model") && decode().is_some_and(|model| self.is_anothers(&model))
    }

    fn flush_if_due(&mut self) {
        let Some(log) = self
            .log
            .as_mut()
            .filter(|_| self.flushed.elapsed() >= FLUSH_PERIOD)
        else {
            return;
        };
        self.flushed = Instant::now();
        match log.flush() {
            Err(error) => self.fail(&error),
            Ok(None) => {}
            Ok(Some(file)) => {
                // The alarm ends once writing has worked for a while, so that it does not flicker.
                self.outage
                    .take_if(|outage| outage.retry.elapsed() >= RETRY_PERIOD);
                // Against a power cut. It can take long, and a failure shows in the next write.
                if self.syncing.as_ref().is_none_or(JoinHandle::is_finished)
                    && let Ok(file) = file.try_clone()
                {
                    self.syncing = Some(
                        self.node
                            .runtime
                            .spawn_blocking(move || drop(file.sync_data())),
                    );
                }
            }
        }
    }

    fn expire_if_due(&mut self) {
        let is_due = self
            .expired
            .is_none_or(|expired| expired.elapsed() >= EXPIRY_PERIOD);
        let Some(keep_days) = self.setup.settings.keep_days.filter(|_| is_due) else {
            return;
        };
        self.expired = Some(Instant::now());
        let RecorderSetup { folder, info, .. } = self.setup.clone();
        self.node.runtime.spawn_blocking(move || {
            match log::expire(&folder, &info, keep_days, SystemTime::now()) {
                Ok(0) => {}
                Ok(n_files) => tracing::info!(n_files, keep_days, "deleted old log files"),
                Err(error) => tracing::warn!(%error, "old log files could not be deleted"),
            }
        });
    }

    fn fail(&mut self, error: &LogError) {
        self.n_lost += 1;
        let retry = Instant::now() + RETRY_PERIOD;
        if let Some(outage) = &mut self.outage {
            outage.retry = retry;
            return;
        }
        let text = format!(
            "The run is not being recorded: {error}. Control goes on, and recording resumes when it can."
        );
        tracing::error!("{text}");
        let alarm = Alarm {
            id: "recording".to_owned(),
            text,
            since_s: self.node.clock.now_s(),
            ..Alarm::default()
        };
        self.outage = Some(Outage { alarm, retry });
    }
}
