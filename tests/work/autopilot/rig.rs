//! A scheduler and a simulated fleet in virtual time, with a link between them that can be slow.

use std::collections::VecDeque;

use mindpace_fleet::{Fleet, RoverSpec, roster};
use mindpace_lab::Scenario;
use mindpace_pacing::{Output, Scheduler, Setup};
use mindpace_sim::world;
use mindpace_wire::{event::What, order::Kind, scheduler_request::Action, *};

const STEP_S: f64 = 0.25;

pub(super) struct Rig {
    pub(super) now_s: f64,
    /// A console presents messages.
    pub(super) presents: bool,
    /// How long states and the autopilot's orders take.
    pub(super) delay_s: f64,
    pub(super) events: Vec<What>,
    /// The autopilot's orders that the fleet carried out.
    pub(super) obeyed: Vec<RoverCommand>,
    scheduler: Scheduler,
    fleet: Fleet,
    setup: Setup,
    scenario: Scenario,
    roster: Vec<RoverSpec>,
    states: VecDeque<(f64, RoverState)>,
    commands: VecDeque<(f64, RoverCommand)>,
}

impl Rig {
    pub(super) fn new(scenario: &str) -> Self {
        let scenario = Scenario::parse(scenario, "the test").expect("the scenario is valid");
        let roster = roster(&scenario.rovers, &scenario.site).expect("so are its rovers");
        let setup = Setup {
            pacing: scenario.pacing.clone(),
            tasks: scenario.tasks.clone(),
            site: world::site(&scenario.site, &scenario.rovers, &scenario.world, 1),
            station: "main".into(),
            operator: Operator::Human,
            seed: 1,
            connect: None,
        };
        let mut rig = Self {
            now_s: 100.0,
            presents: true,
            delay_s: 0.0,
            events: Vec::new(),
            obeyed: Vec::new(),
            scheduler: Scheduler::new(setup.clone(), 100.0),
            fleet: world::fleet(100.0, &setup.site, &roster, &scenario.world),
            setup,
            scenario,
            roster,
            states: VecDeque::new(),
            commands: VecDeque::new(),
        };
        rig.pass(3.0);
        rig
    }

    pub(super) fn pass(&mut self, span_s: f64) {
        for _ in 0..(span_s / STEP_S).ceil() as u32 {
            self.now_s += STEP_S;
            let (now_s, due_s) = (self.now_s, self.now_s + self.delay_s);
            self.fleet.advance(now_s);
            self.states
                .extend(self.fleet.states().map(|state| (due_s, state.clone())));
            while let Some((_, state)) = self.states.pop_front_if(|(due_s, _)| *due_s <= now_s) {
                self.scheduler.handle_rover(now_s, state);
            }
            if self.presents {
                self.ask(Action::PresentingForS(1.0));
            }
            self.scheduler.handle_timeout(now_s);
            self.drain();
            let sent = std::iter::from_fn(|| self.scheduler.poll_command());
            self.commands.extend(sent.map(|command| (due_s, command)));
            while let Some((_, command)) = self.commands.pop_front_if(|(due_s, _)| *due_s <= now_s)
            {
                if self
                    .fleet
                    .handle_command(now_s, &command)
                    .refusal
                    .is_empty()
                {
                    self.obeyed.push(command);
                }
            }
        }
    }

    pub(super) fn pass_until(&mut self, what: &str, holds: impl Fn(&Self) -> bool) {
        let end_s = self.now_s + 600.0;
        while !holds(self) {
            assert!(self.now_s < end_s, "{what}: {:#?}", self.station());
            self.pass(STEP_S);
        }
    }

    fn drain(&mut self) -> SchedulerReply {
        let mut last = SchedulerReply::default();
        while let Some(output) = self.scheduler.poll_output() {
            match output {
                Output::Event(event) => self.events.extend(event.what),
                Output::Reply(reply) => last = reply,
                Output::Onset(_) => {}
            }
        }
        last
    }

    pub(super) fn ask(&mut self, action: Action) -> SchedulerReply {
        let request = SchedulerRequest {
            time_s: self.now_s,
            action: Some(action),
            ..SchedulerRequest::default()
        };
        self.scheduler.handle_request(self.now_s, request);
        self.drain()
    }

    pub(super) fn submit(&mut self, submission: Submission) {
        assert_eq!(self.ask(Action::Submit(submission)).refusal, "");
    }

    /// Waits for a message, draws it and acknowledges it.
    pub(super) fn take_message(&mut self) -> (Showing, Task) {
        let offered = |rig: &Self| rig.station().showing.filter(|it| it.onset_s.is_none());
        self.pass_until("a message", |rig| offered(rig).is_some());
        let showing = offered(self).expect("it was just seen");
        self.ask(Action::Drawn(Drawn {
            showing_id: showing.id,
            onset_s: self.now_s,
        }));
        self.ask(Action::Select(Selection {
            rover_id: showing.rover_id.clone(),
            task_id: showing.task_id,
        }));
        let task = self
            .station()
            .tasks
            .into_iter()
            .find(|task| task.id == showing.task_id);
        (showing, task.expect("a task that is shown is open"))
    }

    /// A person's order, which reaches the fleet at once. Returns the refusal, if there is one.
    pub(super) fn order(&mut self, rover_id: &str, kind: Kind) -> String {
        let command = RoverCommand {
            id: format!("{}", self.now_s),
            rover_id: rover_id.into(),
            station: "main".into(),
            issued_s: self.now_s,
            order: Some(Order { kind: Some(kind) }),
            ..RoverCommand::default()
        };
        self.fleet.handle_command(self.now_s, &command).refusal
    }

    pub(super) fn resume(&mut self, decided_s: f64) -> String {
        let resumption = Resumption {
            rover_id: String::new(),
            decided_s,
        };
        self.ask(Action::ResumeAutopilot(resumption)).refusal
    }

    pub(super) fn restart_scheduler(&mut self) {
        let snapshot = self.scheduler.snapshot();
        self.scheduler =
            Scheduler::restore(self.setup.clone(), &snapshot, self.now_s).expect("it is whole");
    }

    /// What was on its way from the old fleet node is lost with it.
    pub(super) fn restart_fleet(&mut self) {
        self.states.clear();
        self.fleet = world::fleet(
            self.now_s,
            &self.setup.site,
            &self.roster,
            &self.scenario.world,
        );
    }

    pub(super) fn station(&self) -> StationState {
        self.scheduler.station_state(self.now_s)
    }

    pub(super) fn rover(&self, rover_id: &str) -> &RoverState {
        self.fleet.state(rover_id).expect("the fleet has it")
    }

    pub(super) fn count(&self, is_wanted: impl Fn(&What) -> bool) -> usize {
        self.events.iter().filter(|what| is_wanted(what)).count()
    }
}
