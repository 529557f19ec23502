//! What operators and outside programs ask of the scheduler, carried out once for each id.

use mindpace_wire::{
    Activity, Event, Operator, Overrule, SchedulerReply, SchedulerRequest, Selection, Submission,
    TaskEnding, TaskKind, TaskOrigin, TaskPhase, event::What, scheduler_request::Action,
};

use super::{Output, Scheduler, destination, rovers::can_do};
use crate::{PolicyName, UnknownPolicy};

/// How many answers are kept, to give again when a request is repeated.
const KEPT_SUBMISSIONS: usize = 2048;
const KEPT_OTHERS: usize = 128;
const MAX_ID_BYTES: usize = 128;
/// For this long after a start, a rover may be unknown only because its state is on its way.
const SETTLING_S: f64 = 2.0;

/// The task concerned, or 0; or why the request is refused.
type Answer = Result<u64, String>;

impl Scheduler {
    /// Carries a request out and answers it, or gives the earlier answer to its id. One with an
    /// empty id is always carried out. Just after a start, a task for a rover that is not yet
    /// known gets no answer, so that its sender asks again.
    pub fn handle_request(&mut self, now_s: f64, request: SchedulerRequest) {
        self.set_time(now_s);
        let mut answered = self
            .state
            .submission_replies
            .iter()
            .chain(&self.state.other_replies);
        if let Some(reply) = answered.rfind(|reply| reply.request_id == request.id) {
            self.outputs.push_back(Output::Reply(reply.clone()));
        } else if !self.is_premature(&request) {
            self.answer(request);
        }
        self.advance();
    }

    /// Undoes the submission that was just handled, because it could not be stored. Its task ends
    /// and its answer becomes a refusal. Call this before polling the outputs.
    pub fn refuse_unstored(&mut self, request_id: &str, reason: &str) {
        // Without a new task, the request was a repetition of one that has been stored.
        let is_new_task = |output: &Output| matches!(output, Output::Event(Event { what: Some(What::Created(task)), .. }) if task.origin() == TaskOrigin::Submitted);
        if !self.outputs.iter().any(is_new_task) {
            return;
        }
        let reply = self
            .outputs
            .iter_mut()
            .rev()
            .find_map(|output| match output {
                Output::Reply(reply) if reply.request_id == request_id => Some(reply),
                _ => None,
            });
        let Some(reply) = reply.filter(|reply| reply.refusal.is_empty()) else {
            return;
        };
        reply.refusal = reason.into();
        let task_id = std::mem::take(&mut reply.task_id);
        // It may be asked for again once there is room on the disk.
        self.state
            .submission_replies
            .retain(|reply| reply.request_id != request_id);
        if let Some(index) = self.index_of(task_id) {
            self.end(index, TaskEnding::Cancelled, reason);
            self.advance();
        }
    }

    fn is_premature(&self, request: &SchedulerRequest) -> bool {
        matches!(&request.action, Some(Action::Submit(task)) if self.rovers.get(&task.rover_id).is_none())
            && self.now_s() < self.started_s + SETTLING_S
    }

    fn answer(&mut self, request: SchedulerRequest) {
        let is_submission = matches!(request.action, Some(Action::Submit(_)));
        let id_fits = request.id.len() <= MAX_ID_BYTES;
        let answer = match request.action {
            _ if !id_fits => Err(format!(
                "a request's id may have at most {MAX_ID_BYTES} bytes"
            )),
            Some(action) => self.carry_out(action),
            None => Err("the request names no action".into()),
        };
        let reply = SchedulerReply {
            request_id: request.id,
            task_id: *answer.as_ref().unwrap_or(&0),
            refusal: answer.err().unwrap_or_default(),
            ..SchedulerReply::default()
        };
        if id_fits && !reply.request_id.is_empty() {
            let (kept, room) = if is_submission && reply.refusal.is_empty() {
                (&mut self.state.submission_replies, KEPT_SUBMISSIONS)
            } else {
                (&mut self.state.other_replies, KEPT_OTHERS)
            };
            if kept.len() >= room {
                kept.remove(0);
            }
            kept.push(reply.clone());
            self.state.revision += 1;
        }
        self.outputs.push_back(Output::Reply(reply));
    }

    fn carry_out(&mut self, action: Action) -> Answer {
        match action {
            Action::Drawn(drawn) => return self.drawn(drawn),
            Action::Select(selection) => return self.select(selection),
            Action::Submit(submission) => return self.submit(submission),
            Action::CancelTaskId(id) => {
                let index = self
                    .index_of(id)
                    .ok_or_else(|| format!("task {id} is not open"))?;
                self.end(index, TaskEnding::Cancelled, "");
                return Ok(id);
            }
            Action::Overrule(how) => {
                match Overrule::try_from(how).unwrap_or_default() {
                    Overrule::Pause => (self.state.paused, self.state.hurried) = (true, false),
                    Overrule::Resume => self.state.paused = false,
                    Overrule::NextNow => self.state.hurried = true,
                    // The pacer acts on its event.
                    Overrule::Slower => {}
                    Overrule::Unspecified => return Err("say how to overrule pacing".into()),
                }
                self.emit(What::Overruled(how));
            }
            Action::SwitchPolicy(name) => {
                let name: PolicyName = name
                    .parse()
                    .map_err(|error: UnknownPolicy| error.to_string())?;
                self.emit(What::PolicyStarted(name.into()));
            }
            Action::HandOver(operator) => {
                if Operator::try_from(operator).unwrap_or_default() == Operator::Unspecified {
                    return Err("say who is to take over".into());
                }
                self.state.operator = operator;
                self.emit(What::HandedOver(operator));
            }
            Action::RevealMissed(_) => self.emit(What::RevealedMissed(true)),
        }
        Ok(0)
    }

    /// A selection acknowledges the rover's task if that was ever drawn, even if it has since gone
    /// back to the queue: the operator saw it, and was busy.
    fn select(&mut self, selection: Selection) -> Answer {
        if selection.rover_id.len() > MAX_ID_BYTES {
            return Err(self.unknown_rover(&selection.rover_id));
        }
        let shown = self.state.tasks.iter().position(|entry| {
            let task = &entry.task;
            task.rover_id == selection.rover_id
                && task.showings > 0
                && task.phase() != TaskPhase::Running
        });
        // The task of a lost or stuck rover must be shown again when the rover is back.
        let hindered = self.rovers.get(&selection.rover_id).is_some()
            && self.rovers.hindrance(&selection.rover_id).is_some();
        self.state.selected_rover_id.clone_from(&selection.rover_id);
        self.emit(What::Selected(selection));
        Ok(shown.filter(|_| !hindered).map_or(0, |index| {
            self.acknowledge(index);
            self.state.tasks[index].task.id
        }))
    }

    fn submit(&mut self, submission: Submission) -> Answer {
        let (kind, site) = (submission.kind(), &self.setup.site);
        let rover = self.rovers.get(&submission.rover_id);
        let rover = rover.ok_or_else(|| self.unknown_rover(&submission.rover_id))?;
        let has_place = destination(site, kind, submission.landmark).is_some();
        let refusal = match kind {
            TaskKind::Unspecified => "name the kind of task".into(),
            _ if rover.activity() == Activity::Left => format!("{} has left the fleet", rover.id),
            _ if !can_do(rover, kind) => format!("{} cannot do a {} task", rover.id, kind.word()),
            TaskKind::GoToLandmark if !has_place => format!(
                "there is no landmark {}: the site has {}, numbered from 1",
                submission.landmark,
                site.landmarks.len()
            ),
            TaskKind::Recharge if !has_place => "the site has no lander".into(),
            _ if self.is_finished() => "the run has finished".into(),
            _ if !self.has_room() => format!(
                "{} tasks are open, which is tasks.max_open: wait for some to end",
                self.state.tasks.len()
            ),
            _ => return Ok(self.create(submission, TaskOrigin::Submitted)),
        };
        Err(refusal)
    }

    fn unknown_rover(&self, rover_id: &str) -> String {
        let known: Vec<&str> = self
            .rovers
            .iter()
            .take(12)
            .map(|rover| rover.id.as_str())
            .collect();
        format!(
            "there is no rover {rover_id:.64}: the fleet has [{}]",
            known.join(", ")
        )
    }
}
