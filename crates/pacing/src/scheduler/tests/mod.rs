//! One scheduler with a console that draws each message at once, and rovers that are only states.

mod levers;
mod pace;
mod policies;
mod questions;
mod tasks;
mod workload;

use mindpace_fleet::{SiteSettings, point};
use mindpace_wire::{event::What, scheduler_request::Action, *};

use super::{Output, Scheduler, Setup};
use crate::{PacingSettings, TaskSettings};

pub(crate) fn setup(policy: &str) -> Setup {
    Setup {
        pacing: PacingSettings {
            policy: policy.parse().unwrap(),
            ..PacingSettings::default()
        },
        tasks: TaskSettings {
            random: false,
            ..TaskSettings::default()
        },
        site: SiteSettings::default().outline(),
        station: "main".into(),
        operator: Operator::Human,
        seed: 1,
        connect: None,
    }
}

struct Bench {
    now_s: f64,
    scheduler: Scheduler,
    events: Vec<Event>,
    onsets: Vec<Showing>,
    replies: Vec<SchedulerReply>,
    draws: bool,
}

impl Bench {
    fn new(policy: &str) -> Self {
        Self::with(setup(policy))
    }

    /// With the rovers `a`, `b` and `c`, away from every landmark.
    fn with(setup: Setup) -> Self {
        let scheduler = Scheduler::new(setup, 0.0);
        let mut bench = Self {
            now_s: 0.0,
            scheduler,
            events: vec![],
            onsets: vec![],
            replies: vec![],
            draws: true,
        };
        for id in ["a", "b", "c"] {
            let can = Capabilities {
                follow_path: true,
                recharge: true,
                send_message: true,
                ..Capabilities::default()
            };
            let rover = RoverState {
                id: id.into(),
                position: Some(point(10.0, 0.0)),
                energy: Some(1.0),
                activity: Activity::Idle.into(),
                capabilities: Some(can),
                max_speed_m_per_s: 1.0,
                ..RoverState::default()
            };
            bench.scheduler.handle_rover(0.0, rover);
        }
        bench.settle();
        bench
    }

    fn settle(&mut self) {
        while let Some(output) = self.scheduler.poll_output() {
            match output {
                Output::Event(event) => self.events.push(event),
                Output::Onset(showing) => self.onsets.push(showing),
                Output::Reply(reply) => self.replies.push(reply),
            }
        }
        if let Some(showing) = self
            .state()
            .showing
            .filter(|showing| self.draws && showing.onset_s.is_none())
        {
            self.ask(Action::Drawn(Drawn {
                showing_id: showing.id,
                onset_s: self.now_s,
            }))
            .unwrap();
        }
    }

    fn state(&self) -> StationState {
        self.scheduler.station_state(self.now_s)
    }

    /// Wakes the scheduler only when it has asked to be woken.
    fn wait(&mut self, time_s: f64) {
        let until_s = self.now_s + time_s;
        while let Some(wake_s) = self
            .scheduler
            .poll_timeout()
            .filter(|&wake_s| wake_s <= until_s)
        {
            self.now_s = wake_s;
            self.scheduler.handle_timeout(wake_s);
            self.settle();
        }
        self.now_s = until_s;
    }

    fn next_showing(&mut self) -> Showing {
        let shown = self.onsets.len();
        while self.onsets.len() == shown {
            self.now_s = self.scheduler.poll_timeout().expect("a message is to come");
            self.scheduler.handle_timeout(self.now_s);
            self.settle();
        }
        self.onsets[shown].clone()
    }

    fn ask_once(&mut self, id: &str, action: Action) -> Result<u64, String> {
        let asked = self.replies.len();
        let request = SchedulerRequest {
            id: id.into(),
            time_s: self.now_s,
            action: Some(action),
            ..SchedulerRequest::default()
        };
        self.scheduler.handle_request(self.now_s, request);
        self.settle();
        let SchedulerReply {
            task_id, refusal, ..
        } = self.replies[asked].clone();
        if refusal.is_empty() {
            Ok(task_id)
        } else {
            Err(refusal)
        }
    }

    fn ask(&mut self, action: Action) -> Result<u64, String> {
        self.ask_once("", action)
    }

    fn submit(&mut self, rover_id: &str, kind: TaskKind) -> u64 {
        self.ask(submission(rover_id, kind)).unwrap()
    }

    fn select(&mut self, rover_id: &str) -> u64 {
        self.ask(Action::Select(Selection {
            rover_id: rover_id.into(),
            task_id: 0,
        }))
        .unwrap()
    }

    fn overrule(&mut self, how: Overrule) {
        self.ask(Action::Overrule(how.into())).unwrap();
    }

    fn report(&mut self, rover_id: &str, change: impl FnOnce(&mut RoverState)) {
        let mut rover = self.scheduler.book.rover(rover_id).unwrap().clone();
        change(&mut rover);
        self.scheduler.handle_rover(self.now_s, rover);
        self.settle();
    }

    fn send(&mut self, rover_id: &str) {
        let now_s = Some(self.now_s);
        self.report(rover_id, |rover| {
            (rover.last_commanded_s, rover.last_sent_message_s) = (now_s, now_s)
        });
    }

    fn judge(&mut self, verdict: Verdict) {
        self.scheduler.handle_verdict(self.now_s, verdict);
        self.settle();
    }

    /// Takes one task from its submission to its end, and gives the interval after it.
    fn round(&mut self, outcome: Outcome) -> f64 {
        self.submit("a", TaskKind::SendMessage);
        let showing = self.next_showing();
        self.wait(1.0);
        self.judge(verdict(&showing, outcome));
        self.select("a");
        self.send("a");
        self.state().interval_s
    }

    fn verdicts(&self) -> Vec<Outcome> {
        let outcome = |event: &Event| match &event.what {
            Some(What::Verdict(verdict)) => Some(verdict.outcome()),
            _ => None,
        };
        self.events.iter().filter_map(outcome).collect()
    }

    /// The task as the last event of its life or the station's state has it.
    fn task(&self, id: u64) -> Task {
        let ended = self.events.iter().filter_map(|event| match &event.what {
            Some(What::Ended(task)) => Some(task.clone()),
            _ => None,
        });
        let found: Vec<Task> = self
            .state()
            .tasks
            .into_iter()
            .chain(ended)
            .filter(|task| task.id == id)
            .collect();
        assert_eq!(found.len(), 1, "task {id} is in exactly one place");
        found[0].clone()
    }

    /// Goes on from a snapshot, and hears of the rovers again.
    fn restart(&mut self) {
        let restored = Scheduler::restore(
            self.scheduler.setup.clone(),
            &self.scheduler.snapshot(),
            self.now_s,
        );
        let earlier = std::mem::replace(&mut self.scheduler, restored.unwrap());
        for id in ["a", "b", "c"] {
            let rover = earlier.book.rover(id).unwrap();
            self.scheduler.handle_rover(self.now_s, rover.clone());
        }
        self.settle();
    }
}

fn submission(rover_id: &str, kind: TaskKind) -> Action {
    Action::Submit(Submission {
        kind: kind.into(),
        rover_id: rover_id.into(),
        landmark: 1,
        ..Submission::default()
    })
}

fn verdict(showing: &Showing, outcome: Outcome) -> Verdict {
    Verdict {
        showing_id: showing.id,
        outcome: outcome.into(),
        ..Verdict::default()
    }
}
