//! Takes in what a rover says, and notices when it says nothing.

use mindpace_wire::Point;

use super::{Mode, Rover, Rules};
use crate::{Fault, Report, Signal, distance_m, order::AT_REST_M_PER_S};

/// With a step and the way to the console, a silent rover shows as lost within 2 s.
const LOST_AFTER_S: f64 = crate::lost::REPORT_SILENCE_S;
/// A rover that floods its link cannot hold up the others.
const MAX_SIGNALS_A_STEP: usize = 256;
/// How long a refused message is noted beside a rover whose other messages are sound.
const REFUSAL_NOTED_S: f64 = 10.0;

impl Rover {
    pub(super) fn listen(&mut self, now_s: f64, rules: &Rules) {
        if self.mode == Mode::Left {
            return;
        }
        for _ in 0..MAX_SIGNALS_A_STEP {
            match self.adapter.poll_signal(now_s) {
                None => break,
                Some(Signal::Report(report)) if report.is_plausible() => {
                    self.accept(now_s, report, rules)
                }
                Some(Signal::Report(_)) => self.refuse("a number is NaN or out of range".into()),
                Some(Signal::Malformed(why)) => self.refuse(why),
                Some(Signal::Offline(why)) => self.lose(now_s, why),
                Some(Signal::Awaited(what)) if self.mode == Mode::Lost => match self.alarm {
                    Some(_) => self.lose(now_s, what),
                    None => self.cause = what,
                },
                Some(Signal::Awaited(_)) => {}
            }
        }
        self.note_done();
        self.note_questions();
        let silence_s = now_s - self.state.time_s;
        let silent = silence_s >= LOST_AFTER_S * rules.speed
            && silence_s >= self.adapter.silence_allowed_s();
        if silent && !self.profile.simulated {
            match self.malformed.take() {
                Some(why) => self.lose(now_s, format!("its state is refused ({why})")),
                None if self.mode != Mode::Lost => self.lose(now_s, "it fell silent".into()),
                None if self.alarm.is_none() => self.lose(now_s, self.cause.clone()),
                None => {}
            }
        }
        if self.stopping.is_braking() && self.stands_still() {
            self.stopping.confirm(self.pose());
        }
    }

    fn stands_still(&self) -> bool {
        let at_rest = match self.profile.simulated {
            true => self.state.speed_m_per_s.abs() < AT_REST_M_PER_S,
            false => self.stopping.has_rested(),
        };
        at_rest && self.mode != Mode::Lost && self.adapter.confirms_halt()
    }

    fn refuse(&mut self, why: String) {
        self.counters.reports_refused += 1;
        self.malformed = Some(why);
    }

    fn lose(&mut self, now_s: f64, cause: String) {
        if self.mode != Mode::Lost {
            self.halt(now_s, Mode::Lost);
        }
        self.raise(now_s, "is lost", &cause);
        self.cause = cause;
    }

    fn accept(&mut self, now_s: f64, report: Report, rules: &Rules) {
        let breaks_stop = !self.profile.simulated && self.stopping.handle_report(&report);
        let before = self.state.position.replace(report.pose.position);
        self.state.time_s = report.time_s;
        self.state.heading_rad = report.pose.heading_rad;
        self.state.speed_m_per_s = report.speed_m_per_s;
        self.state.energy = report.energy;
        self.charging = report.charging;
        if let Some(why) = self.malformed.take() {
            self.refused = Some((now_s, why));
        }
        self.refused
            .take_if(|(time_s, _)| (now_s - *time_s).abs() > REFUSAL_NOTED_S);
        self.warning = match &self.refused {
            Some((_, why)) if report.warning.is_empty() => format!("a message was refused ({why})"),
            _ => report.warning,
        };
        self.changed = true;

        if self.mode == Mode::Lost {
            // It may still be carrying out what it was told before the link, or this process, died.
            self.halt(
                now_s,
                if before.is_some() || self.stopping.is_braking() {
                    Mode::Holding
                } else {
                    Mode::Idle
                },
            );
            self.cause = "its link is back, and it waits to be told".into();
            self.barrier_s = now_s;
            self.latch.close(now_s);
            self.alarm = None;
            self.fault = None;
        }
        if report.fault != self.fault {
            self.change_fault(now_s, report.fault);
        }

        if breaks_stop {
            self.stopping.begin(now_s);
            self.hold_with_alarm(
                now_s,
                "it moved after a stop, and was told to stop again".into(),
            );
            // Such a rover may be beyond any stop, as a vehicle in a manual mode is.
            if let Some(Fault::Disabled(why)) = self.fault.clone() {
                self.raise(now_s, "moved after a stop", &why);
            }
        }

        let position = report.pose.position;
        let (anchor, clear_m) = self.clear_around;
        if distance_m(anchor, position) >= clear_m {
            self.check_fence(now_s, before, position, rules);
        }
    }

    /// A rover that navigates itself, slips or is carried can leave the line that was checked.
    fn check_fence(&mut self, now_s: f64, before: Option<Point>, position: Point, rules: &Rules) {
        let clear_m = rules.fence.clearance_m(position);
        self.clear_around = (position, clear_m);
        let trespass = (clear_m < 0.0).then(|| rules.fence.trespass(position));
        self.trespass = trespass
            .flatten()
            .map(|place| self.alarm_after(&self.trespass, now_s, "is out of bounds", &place));
        if self.is_under_way()
            && let Some(before) = before.filter(|&before| rules.fence.clearance_m(before) > 0.0)
            && let Some(barrier) = rules.fence.barrier(before, position)
        {
            self.hold_with_alarm(now_s, format!("it crossed {barrier}"));
        }
    }

    fn change_fault(&mut self, now_s: f64, fault: Option<Fault>) {
        match &fault {
            Some(Fault::Blocked(why) | Fault::Disabled(why)) => {
                if self.is_under_way() {
                    self.halt(now_s, Mode::Idle);
                    self.latch.close(now_s);
                }
                self.raise(now_s, "is stuck", why);
            }
            None => self.alarm = None,
        }
        self.fault = fault;
    }
}
