//! What operators and outside programs ask of the scheduler, carried out once for each id and
//! action.

use mindpace_tasks::TaskId;
use mindpace_wire::{
    Drawn, Event, Operator, Overrule, SchedulerReply, SchedulerRequest, SiteTime, TaskOrigin,
    event::What, scheduler_request::Action,
};

use super::{Output, Scheduler, answers::blank_reply, team::Part};
use crate::{PolicyName, UnknownPolicy, attention::Drawing};

const MAX_ID_BYTES: usize = 128;
/// For this long after a start, a rover may be unknown only because its state is on its way.
const SETTLING_S: f64 = 2.0;

#[derive(Debug, thiserror::Error)]
enum Refusal {
    #[error("a request's id may have at most {MAX_ID_BYTES} bytes")]
    LongId,
    #[error("the request names no action")]
    NoAction,
    #[error("say how to overrule pacing")]
    NoOverrule,
    #[error("say who is to take over")]
    NoOperator,
    #[error("message {0} is not on offer")]
    NotOnOffer(u64),
    #[error("the run has finished")]
    Finished,
    #[error(
        "in a team, tasks come from the dispatcher: give the gateway the scenario with its [team]"
    )]
    InTeam,
    #[error("there is no team: the scenario has no [team]")]
    NoTeam,
    #[error(transparent)]
    Team(#[from] mindpace_tasks::team::TeamRefusal),
    #[error(transparent)]
    Policy(#[from] UnknownPolicy),
    #[error(transparent)]
    Task(#[from] mindpace_tasks::Refusal),
}

/// The task concerned, if there is one.
type Answer = Result<Option<TaskId>, Refusal>;

impl Scheduler {
    /// Carries a request out and answers it, or gives the earlier answer to its id and action. One
    /// with an empty id is always carried out, and a submission that was refused may be tried again.
    /// A request that has expired is neither carried out nor answered. Nor is, just after a start,
    /// a task for a rover that is not yet known, so that its sender asks again.
    pub fn handle_request(&mut self, now_s: f64, request: SchedulerRequest) {
        self.handle_requests(now_s, [request]);
    }

    /// The same for many at once, which is cheaper.
    pub(crate) fn handle_requests(
        &mut self,
        now_s: f64,
        requests: impl IntoIterator<Item = SchedulerRequest>,
    ) {
        self.set_time(now_s);
        self.answers.expire(now_s);
        for request in requests {
            let reply = blank_reply(&request);
            let has_expired = request.expires_s.is_some_and(|time_s| now_s > time_s);
            if let Some(earlier) = self.answers.recall(&reply, request.time_s) {
                self.outputs.push_back(Output::Reply(earlier.clone()));
            } else if !has_expired && !self.is_premature(&request) && !self.is_superseded() {
                self.answer(request, reply);
            }
        }
        self.advance();
    }

    /// Undoes the submission that was just handled, because it could not be stored. Its task ends
    /// and its answer becomes a refusal. Call this before polling the outputs.
    pub fn refuse_unstored(&mut self, request_id: &str, reason: &str) {
        self.refuse_new_tasks(|reply| reply.request_id == request_id, reason);
    }

    /// The same for each submission with an unpolled answer that `concerns`.
    pub(crate) fn refuse_new_tasks(
        &mut self,
        concerns: impl Fn(&SchedulerReply) -> bool,
        reason: &str,
    ) {
        // An answer without a new task repeats one that has been stored.
        let created = self.outputs.iter().filter_map(|output| match output {
            Output::Event(Event {
                what: Some(What::Created(task)),
                ..
            }) if task.origin() == TaskOrigin::Submitted => Some(task.id),
            _ => None,
        });
        let created: Vec<u64> = created.collect();
        for output in &mut self.outputs {
            if let Output::Reply(reply) = output
                && created.contains(&reply.task_id)
                && concerns(reply)
            {
                let task_id = std::mem::take(&mut reply.task_id);
                reply.refusal = reason.into();
                self.answers.forget_task(task_id);
                // A request that was repeated has two answers, and its task ends with the first.
                self.book.cancel(task_id.into(), reason).ok();
            }
        }
        self.advance();
    }

    fn is_premature(&self, request: &SchedulerRequest) -> bool {
        let Some(Action::Submit(task)) = &request.action else {
            return false;
        };
        let names_work = task.kind != 0 || !task.kind_name.is_empty() || !task.place.is_empty();
        let only_asks = task.question.is_some() && task.rover_id.is_empty() && !names_work;
        self.now_s() < self.started_s + SETTLING_S
            && !only_asks
            && self.book.rover(&task.rover_id).is_err()
    }

    fn answer(&mut self, request: SchedulerRequest, mut reply: SchedulerReply) {
        let is_submission = matches!(request.action, Some(Action::Submit(_)));
        let id_fits = request.id.len() <= MAX_ID_BYTES;
        let answer = match request.action {
            _ if !id_fits => Err(Refusal::LongId),
            Some(action) => self.carry_out(action),
            None => Err(Refusal::NoAction),
        };
        self.read_book();
        match answer {
            Ok(task_id) => reply.task_id = task_id.map_or(0, u64::from),
            Err(refusal) => reply.refusal = refusal.to_string(),
        }
        if id_fits && !reply.request_id.is_empty() {
            if is_submission {
                // A sender that sets no expiry may give each of its calls the same time.
                let binds_call = request.expires_s.is_some() && !reply.refusal.is_empty();
                reply.request_time_bits = binds_call.then_some(request.time_s.to_bits());
                self.answers.remember_submission(reply.clone());
            } else {
                self.answers.remember_other(reply.clone());
            }
            self.counters.revision += 1;
        }
        self.outputs.push_back(Output::Reply(reply));
    }

    fn carry_out(&mut self, action: Action) -> Answer {
        let what = match action {
            Action::Drawn(drawn) => return self.drawn(drawn),
            Action::Select(selection) => {
                if selection.rover_id.len() > MAX_ID_BYTES {
                    self.book.rover(&selection.rover_id)?;
                }
                return Ok(self.book.handle_selection(selection));
            }
            Action::Submit(_) | Action::CancelTaskId(_) if self.part.is_member() => {
                return Err(Refusal::InTeam);
            }
            Action::Team(request) => {
                let Part::Dispatcher(dispatcher) = &mut self.part else {
                    return Err(Refusal::NoTeam);
                };
                dispatcher.handle_request(&mut self.book, request)?;
                return Ok(None);
            }
            Action::Submit(_) if self.is_finished() => return Err(Refusal::Finished),
            Action::Submit(submission) => return Ok(Some(self.book.submit(submission)?)),
            Action::Answer(answer) => return Ok(Some(self.book.answer(answer)?)),
            Action::CancelTaskId(id) => {
                self.book.cancel(id.into(), "")?;
                return Ok(Some(id.into()));
            }
            Action::Overrule(how) => match Overrule::try_from(how).unwrap_or_default() {
                Overrule::Unspecified => return Err(Refusal::NoOverrule),
                _ => What::Overruled(how),
            },
            Action::SwitchPolicy(name) => What::PolicyStarted(name.parse::<PolicyName>()?.into()),
            Action::HandOver(to) => match Operator::try_from(to).unwrap_or_default() {
                Operator::Unspecified => return Err(Refusal::NoOperator),
                _ => What::HandedOver(to),
            },
            Action::RevealMissed(_) => What::RevealedMissed(true),
            Action::ResumeAutopilot(resumption) => {
                self.book.resume(resumption)?;
                return Ok(None);
            }
            Action::PresentingForS(span_s) => {
                self.presented_until_s = (span_s > 0.0).then(|| self.now_s() + span_s);
                return Ok(None);
            }
        };
        self.emit(what);
        Ok(None)
    }

    /// Starts the interval, the wait for an acknowledgement and the epoch, all from the onset.
    fn drawn(&mut self, drawn: Drawn) -> Answer {
        let now_s = self.now_s();
        let (showing, verdict) = match self.attention.draw(drawn, now_s) {
            None => return Err(Refusal::NotOnOffer(drawn.showing_id)),
            Some(Drawing::Repeated(task_id)) => return Ok(Some(task_id)),
            Some(Drawing::Untimed(showing, verdict)) => (showing, verdict),
            Some(Drawing::Timed(showing)) => {
                self.outputs.push_back(Output::Onset(showing.clone()));
                (showing, None)
            }
        };
        let task_id = showing.task_id.into();
        let onset = SiteTime::from_seconds(showing.onset_s.unwrap_or(now_s));
        self.book
            .note_shown(task_id, onset, self.setup.pacing.repeat_after_s);
        self.emit(What::Shown(showing));
        if let Some(verdict) = verdict {
            self.emit(What::Verdict(verdict));
        }
        Ok(Some(task_id))
    }
}
