//! What a policy may set besides the interval.

use std::sync::{Arc, Mutex};

use mindpace_tasks::Autonomy;

use super::*;
use crate::{Policy, Situation, replay};

type Script = Arc<dyn Fn(&Situation) -> Proposal + Send + Sync>;

struct Scripted(Script);

impl Policy for Scripted {
    fn observe(&mut self, _: &Event, _: &Pace) -> Result<Proposal, String> {
        Err("the scheduler gives the whole situation".into())
    }

    fn consider(&mut self, situation: &Situation) -> Result<Proposal, String> {
        Ok(Proposal {
            interval_s: Some(5.0),
            ignores_eeg: true,
            ..self.0(situation)
        })
    }
}

/// A policy that shows a message every 5 s, and pulls the levers that `script` says.
fn scripted(script: impl Fn(&Situation) -> Proposal + Send + Sync + 'static) -> Setup {
    let script: Script = Arc::new(script);
    Setup {
        connect: Some(Arc::new(move |_| Box::new(Scripted(Arc::clone(&script))))),
        ..setup("grpc:localhost:1")
    }
}

fn newest_first(situation: &Situation) -> Proposal {
    Proposal {
        next_task_id: situation.queue.last().map(|message| message.task_id),
        ..Proposal::default()
    }
}

#[test]
fn a_policy_chooses_the_next_task_but_cannot_starve_another() {
    let mut bench = Bench::with(scripted(newest_first));
    let oldest = bench.submit("a", TaskKind::SendMessage);
    loop {
        let newest = bench.submit("b", TaskKind::SendMessage);
        let showing = bench.next_showing();
        if showing.task_id != newest {
            assert_eq!((showing.task_id, bench.now_s), (oldest, 60.0));
            break;
        }
        bench.ask(Action::CancelTaskId(newest)).unwrap();
        assert!(bench.now_s < 100.0);
    }
}

#[test]
fn an_urgent_question_goes_before_the_policys_choice() {
    let mut bench = Bench::with(scripted(newest_first));
    let question = TaskQuestion {
        text: "Fire?".into(),
        urgent: true,
        ..TaskQuestion::default()
    };
    let urgent = bench.ask(Action::Submit(Submission {
        question: Some(question),
        ..Submission::default()
    }));
    bench.submit("a", TaskKind::SendMessage);
    assert_eq!(Ok(bench.next_showing().task_id), urgent);
}

#[test]
fn promise_3_a_reminder_comes_when_the_policy_says_within_its_bounds() {
    for (wanted_s, given_s) in [(8.0, 8.0), (-100.0, 5.0), (1e300, 13.0), (f64::NAN, 25.0)] {
        let mut bench = Bench::with(scripted(move |situation| {
            let reminder = |task_id| Reminder {
                task_id,
                time_s: situation.pace.last_onset_s() + wanted_s,
            };
            Proposal {
                reminders: [1, 99].map(reminder).into(),
                ..Proposal::default()
            }
        }));
        bench.submit("a", TaskKind::SendMessage);
        let first_s = bench.next_showing().onset_s();
        let repeat = bench.next_showing();
        assert_eq!(
            (repeat.kind(), repeat.onset_s() - first_s),
            (ShowingKind::Repeat, given_s)
        );
    }
}

#[test]
fn a_policy_is_woken_when_it_asks_but_not_without_pause_and_a_replay_agrees() {
    for (sleep_s, wakings) in [(2.0, 5), (-1.0, 20)] {
        let mut setup = scripted(move |situation| Proposal {
            wake_s: Some(situation.event.time_s + situation.parameters["sleep_s"]),
            reason: format!("awake at {}", situation.event.time_s),
            ..Proposal::default()
        });
        setup.pacing.parameters.insert("sleep_s".into(), sleep_s);
        let mut bench = Bench::with(setup.clone());
        bench.wait(10.0);
        let count = |is_one: fn(&What) -> bool| {
            bench
                .events
                .iter()
                .flat_map(|it| &it.what)
                .filter(|it| is_one(it))
                .count()
        };
        assert_eq!(count(|what| matches!(what, What::Woken(_))), wakings);
        let decisions = replay(&bench.events, &setup.pacing, None, setup.connect);
        assert_eq!(
            decisions.len(),
            count(|what| matches!(what, What::Decision(_)))
        );
        assert!(
            decisions
                .iter()
                .all(|decision| bench.events.contains(decision))
        );
    }
}

#[test]
fn a_policy_chooses_assistance_up_to_what_the_scenario_allows() {
    use Assistance::{Autopilot, None, OfferedRoute};
    for (allowed, for_all, for_it, expected) in [
        (Autonomy::Auto, None, None, None),
        (Autonomy::Auto, None, OfferedRoute, OfferedRoute),
        (Autonomy::Auto, OfferedRoute, Autopilot, Autopilot),
        (Autonomy::Suggest, Autopilot, Autopilot, OfferedRoute),
        (Autonomy::Manual, Autopilot, Autopilot, None),
    ] {
        let mut setup = scripted(move |_| Proposal {
            assistance: Vec::from([(0, for_all), (1, for_it)].map(|(task_id, choice)| {
                AssistanceChoice {
                    task_id,
                    assistance: choice.into(),
                }
            })),
            ..Proposal::default()
        });
        setup.tasks.autonomy = allowed;
        let mut bench = Bench::with(setup);
        bench.submit("a", TaskKind::Recharge);
        bench.wait(6.0);
        let task = &bench.state().tasks[0];
        let given = match (task.autopilot, task.route.is_empty()) {
            (true, _) => Autopilot,
            (false, false) => OfferedRoute,
            (false, true) => None,
        };
        assert_eq!(
            (given, bench.onsets.is_empty()),
            (expected, expected == Autopilot)
        );
    }
}

#[test]
fn a_policy_sees_the_queue_also_after_a_restart() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let noted = Arc::clone(&seen);
    let setup = scripted(move |situation| {
        *noted.lock().unwrap() =
            Vec::from_iter(situation.queue.iter().map(|it| it.rover_id.clone()));
        Proposal::default()
    });
    let mut bench = Bench::with(setup.clone());
    for rover_id in ["a", "b", "c"] {
        bench.submit(rover_id, TaskKind::SendMessage);
    }
    bench.next_showing();
    bench.scheduler = Scheduler::restore(setup, &bench.scheduler.snapshot(), bench.now_s).unwrap();
    bench.ask(Action::CancelTaskId(2)).unwrap();
    assert_eq!(*seen.lock().unwrap(), ["c"]);
}
