//! Runs a shift in virtual time: the real scheduler and fleet with the reference operator, jumping
//! from one wake-up to the next. One seed gives one result.

mod figures;
mod scores;
mod signals;
pub mod team;

use std::sync::Arc;

pub use mindpace_decode::live::wire_verdict;
use mindpace_fleet::{Fleet, RoverSpec};
use mindpace_pacing::{Connect, Output, PacingSettings, Scheduler, Setup, TaskSettings};
use mindpace_wire::{
    self as wire, Drawn, Event, Keys, RoverCommand, SchedulerRequest, Selection, Showing,
    SimulatedAttention, Site, Topic, event::What, scheduler_request::Action as Request,
};
use prost::Message;

pub use self::scores::Scores;
use self::scores::Verdicts;
use crate::{
    eeg,
    operator::{Action, Map, Operator, OperatorSettings, WORKLOAD_PERIOD_S},
    world::{self, WorldSettings},
};

const STATION: &str = "simulated";
/// How often moving rovers report. They move in their own finer steps whatever this is.
const REPORT_PERIOD_S: f64 = 0.5;
/// A shift is cut short after this many of the longest intervals without a task done, as with an
/// operator who notices nothing.
const PATIENCE_INTERVALS: f64 = 100.0;
const LEAST_PATIENCE_S: f64 = 3600.0;

/// The site and the fleet, which many shifts can share.
pub struct Stage {
    map: Arc<Map>,
    roster: Vec<RoverSpec>,
    world: WorldSettings,
}

impl Stage {
    /// Every rover of `roster` is simulated, whatever its connection.
    pub fn new(site: Site, roster: Vec<RoverSpec>, world: WorldSettings) -> Self {
        Self {
            map: Map::new(site),
            roster,
            world,
        }
    }
}

/// One operator's run under one policy. Its settings must have been validated.
#[derive(Clone)]
pub struct Shift {
    /// The policy and its bounds.
    pub pacing: PacingSettings,
    /// Where tasks come from. Without a limit or `until_s`, the shift never ends.
    pub tasks: TaskSettings,
    /// Who works the controls.
    pub operator: OperatorSettings,
    /// Decides the tasks, the operator's luck and the noise of modelled scores.
    pub seed: u64,
    /// The site time at which it begins, which is also that of a source's first sample.
    pub start_s: f64,
    /// The site time at which it ends, whatever its tasks.
    pub until_s: Option<f64>,
    /// Reaches `grpc:URL` policies.
    pub connect: Option<Connect>,
}

/// What came of a shift.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// The station's history.
    pub events: Vec<Event>,
    /// How well the scores of first showings stand out from scores without a P300.
    pub auc: Option<f64>,
    /// The size of the fleet.
    pub rovers: usize,
}

/// Hears what a live run would have put on the bus, in order of time. `()` hears nothing.
pub trait Tap {
    /// Takes one message. `topic` names its place among the keys of a station.
    fn hear<M: Message>(&mut self, time_s: f64, topic: impl FnOnce(&Keys) -> Topic<M>, message: &M);

    /// Sees the fleet itself, each time that it has been brought up to the present.
    fn see_fleet(&mut self, _fleet: &Fleet) {}

    /// Learns at the end for how many seconds the operator worked at the console, and how many
    /// rovers were driving or charging on average.
    fn see_effort(&mut self, _operator_s: f64, _rovers_busy: f64) {}
}

impl Tap for () {
    fn hear<M: Message>(&mut self, _: f64, _: impl FnOnce(&Keys) -> Topic<M>, _: &M) {}
}

/// Runs a shift until its tasks are done. Only an EEG source can make it fail.
pub fn run(
    stage: &Stage,
    shift: &Shift,
    scores: Scores,
    tap: &mut impl Tap,
) -> Result<Record, eeg::Error> {
    let (site, now_s) = (&stage.map.site, shift.start_s);
    let setup = Setup {
        pacing: PacingSettings {
            without_eeg: matches!(scores, Scores::Absent),
            ..shift.pacing.clone()
        },
        tasks: shift.tasks.clone(),
        site: site.clone(),
        station: STATION.into(),
        operator: wire::Operator::Simulated,
        seed: shift.seed,
        connect: shift.connect.clone(),
    };
    let has_modelled_eeg = !matches!(scores, Scores::Absent | Scores::Signals { .. });
    let mut driver = Driver {
        reading_s: has_modelled_eeg.then_some(now_s + WORKLOAD_PERIOD_S),
        now_s,
        scheduler: Scheduler::new(setup, now_s),
        fleet: world::fleet(now_s, site, &stage.roster, &stage.world),
        operator: Operator::on_map(&shift.operator, Arc::clone(&stage.map), shift.seed, now_s),
        verdicts: Verdicts::new(scores, shift)?,
        tap,
        events: Vec::new(),
        revision: 0,
        commands: 0,
        progress_s: now_s,
    };
    let patience_s = LEAST_PATIENCE_S.max(PATIENCE_INTERVALS * shift.pacing.max_interval_s);
    let mut rover_s = 0.0;
    loop {
        driver.step()?;
        let next_job = driver.scheduler.jobs().next_start();
        driver.progress_s = next_job.map_or(driver.progress_s, |start| start.seconds());
        let end_s = shift.until_s.unwrap_or(driver.progress_s + patience_s);
        if driver.scheduler.is_finished() || driver.now_s >= end_s {
            break;
        }
        let next_s = driver
            .next_wake_s()
            .map_or(end_s, |wake_s| wake_s.min(end_s));
        let busy = driver.fleet.states().filter(|rover| is_busy(rover)).count();
        rover_s += busy as f64 * (next_s - driver.now_s);
        driver.now_s = next_s;
    }
    let span_s = (driver.now_s - now_s).max(f64::MIN_POSITIVE);
    driver
        .tap
        .see_effort(driver.operator.worked_s(), rover_s / span_s);
    Ok(Record {
        auc: driver.verdicts.auc(),
        events: driver.events,
        rovers: stage.roster.len(),
    })
}

/// A rover that waits for another does not count.
fn is_busy(rover: &wire::RoverState) -> bool {
    match rover.activity() {
        wire::Activity::FollowingPath => rover.waiting_for_rover_id.is_empty(),
        activity => activity == wire::Activity::Charging,
    }
}

struct Driver<'a, T> {
    now_s: f64,
    scheduler: Scheduler,
    fleet: Fleet,
    operator: Operator,
    verdicts: Verdicts,
    /// When the modelled workload index is next read, if the policy wants it.
    reading_s: Option<f64>,
    tap: &'a mut T,
    events: Vec<Event>,
    /// That of the last state which the operator saw.
    revision: u64,
    commands: u64,
    /// When a task was last done, or when the next job starts.
    progress_s: f64,
}

impl<T: Tap> Driver<'_, T> {
    fn next_wake_s(&self) -> Option<f64> {
        let report_s = self
            .fleet
            .next_wake_s()
            .map(|wake_s| wake_s.max(self.now_s + REPORT_PERIOD_S));
        let wakes = [
            self.scheduler.poll_timeout(),
            self.operator.poll_timeout(),
            self.verdicts.wake_s(),
            self.reading_s.filter(|_| self.scheduler.wants_workload()),
            report_s,
        ];
        wakes.into_iter().flatten().reduce(f64::min)
    }

    /// Does all that happens at the present instant.
    fn step(&mut self) -> Result<(), eeg::Error> {
        let now_s = self.now_s;
        self.fleet.advance(now_s);
        self.tap.see_fleet(&self.fleet);
        self.report_rovers();
        while let Some(verdict) = self.verdicts.poll_verdict(now_s, self.tap)? {
            self.tap.hear(now_s, Keys::verdict, &verdict);
            self.scheduler.handle_verdict(now_s, verdict);
        }
        self.read_workload();
        self.scheduler.handle_timeout(now_s);
        self.operator.handle_timeout(now_s);
        loop {
            self.publish();
            if let Some(command) = self.scheduler.poll_command() {
                self.command(&command);
                continue;
            }
            match self.operator.poll_action() {
                Some(action) => self.carry_out(action),
                None => match self.operator.poll_request() {
                    Some(request) => self.request(request),
                    None => return Ok(()),
                },
            }
        }
    }

    fn read_workload(&mut self) {
        let now_s = self.now_s;
        if self.scheduler.wants_workload() && self.reading_s.is_some_and(|due_s| due_s <= now_s) {
            self.reading_s = Some(now_s + WORKLOAD_PERIOD_S);
            let reading = self.operator.workload_reading(now_s);
            self.tap.hear(now_s, Keys::workload, &reading);
            self.scheduler.handle_workload(now_s, reading);
        }
        if let Some(receipts) = self.scheduler.poll_workload_receipts() {
            self.tap.hear(now_s, Keys::workload_receipts, &receipts);
        }
    }

    fn report_rovers(&mut self) {
        for rover in self.fleet.drain_changes() {
            self.tap
                .hear(self.now_s, |keys| keys.rover_state(&rover.id), rover);
            self.operator.handle_rover(self.now_s, rover);
            self.scheduler.handle_rover(self.now_s, rover.clone());
        }
    }

    /// Passes on the scheduler's outputs and state, and draws the message that it offers.
    fn publish(&mut self) {
        let now_s = self.now_s;
        while self.revision != self.scheduler.revision() {
            while let Some(output) = self.scheduler.poll_output() {
                match output {
                    Output::Event(event) => {
                        self.tap.hear(now_s, Keys::event, &event);
                        if matches!(&event.what, Some(What::Ended(task)) if task.ending() == wire::TaskEnding::Done)
                        {
                            self.progress_s = now_s;
                        }
                        self.events.push(event);
                    }
                    Output::Onset(showing) => self.tap.hear(now_s, Keys::onset, &showing),
                    Output::Reply(_) => {}
                }
            }
            while self.scheduler.jobs().has_changes() {
                let changes = self.scheduler.next_job_changes(now_s);
                self.tap.hear(now_s, Keys::jobs, &changes);
            }
            let state = self.scheduler.station_state(now_s);
            self.revision = state.revision;
            self.tap.hear(now_s, Keys::state, &state);
            self.operator.handle_station(now_s, &state);
            if let Some(showing) = state.showing.filter(|showing| showing.onset_s.is_none()) {
                self.draw(&showing);
            }
        }
    }

    fn draw(&mut self, showing: &Showing) {
        let (showing_id, onset_s) = (showing.id, self.now_s);
        let p300_gain = self.operator.handle_showing(onset_s, showing);
        self.tap.hear(
            onset_s,
            Keys::attention,
            &SimulatedAttention {
                showing_id,
                onset_s,
                p300_gain,
            },
        );
        self.verdicts.handle_showing(onset_s, showing, p300_gain);
        self.request(Request::Drawn(Drawn {
            showing_id,
            onset_s,
        }));
    }

    fn request(&mut self, action: Request) {
        // Nothing is lost or repeated here, so a request needs no id.
        let request = SchedulerRequest {
            id: String::new(),
            time_s: self.now_s,
            action: Some(action),
            ..SchedulerRequest::default()
        };
        self.tap.hear(self.now_s, Keys::request, &request);
        self.scheduler.handle_request(self.now_s, request);
    }

    fn carry_out(&mut self, action: Action) {
        let (rover_id, order) = match action {
            Action::Select(rover_id) => {
                return self.request(Request::Select(Selection {
                    rover_id,
                    task_id: 0,
                }));
            }
            Action::Command(rover_id, order) => (rover_id, order),
        };
        self.commands += 1;
        let command = RoverCommand {
            id: self.commands.to_string(),
            rover_id,
            station: STATION.into(),
            issued_s: self.now_s,
            order: Some(order),
            ..RoverCommand::default()
        };
        self.command(&command);
    }

    fn command(&mut self, command: &RoverCommand) {
        self.tap.hear(
            self.now_s,
            |keys| keys.rover_command(&command.rover_id),
            command,
        );
        let result = self.fleet.handle_command(self.now_s, command);
        self.tap.hear(
            self.now_s,
            |keys| keys.rover_result(&command.rover_id),
            &result,
        );
        self.report_rovers();
    }
}
