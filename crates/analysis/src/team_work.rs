//! Who did what in a team's shift, from the log of its dispatcher. That log holds no name and no EEG.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use mindpace_runlog::{LogError, LogReader, read_events};
use mindpace_wire::{
    DISPATCHER, Dispatch, DispatchKind, Event, RoverCommand, RunInfo, Task, TaskEnding,
    event::What, order::Kind,
};

use crate::{
    Report,
    report::{Section, fixed},
};

/// What each person of a team did.
#[derive(Debug, Default)]
pub struct TeamWork {
    info: RunInfo,
    counts: BTreeMap<Who, Counts>,
    /// The tasks that were done, each with its time.
    done: Vec<(f64, Task)>,
    handovers: Vec<Handover>,
    lacks_events: bool,
}

/// Whom something is credited to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Who {
    /// By their opaque id.
    Person(String),
    /// A simulated operator, or a program at a station where nobody was signed in.
    Station(String),
    Autopilot,
}

#[derive(Debug, Default)]
struct Counts {
    stations: BTreeSet<String>,
    taken_up: u32,
    done: u32,
    answers: u32,
    orders: u32,
    stops: u32,
    handed_over: u32,
}

#[derive(Debug)]
struct Handover {
    time_s: f64,
    from: Who,
    /// Who got the task next, if anyone has.
    to: Option<Who>,
    task: Task,
}

impl Who {
    fn of(station: &str, person_id: &str) -> Self {
        match (station, person_id) {
            ("" | DISPATCHER, "") => Self::Autopilot,
            (station, "") => Self::Station(station.into()),
            (_, id) => Self::Person(id.into()),
        }
    }

    fn name(&self, names: &BTreeMap<String, String>) -> String {
        match self {
            Self::Person(id) => (names.get(id).cloned()).unwrap_or_else(|| format!("Person {id}")),
            Self::Station(station) => format!("Station {station}, with nobody signed in"),
            Self::Autopilot => "The autopilot".into(),
        }
    }
}

impl TeamWork {
    /// Reads the log at `run`, if it is a dispatcher's.
    pub fn read(run: &Path) -> Result<Option<Self>, LogError> {
        let mut log = LogReader::open(run)?;
        if log.info().station != DISPATCHER {
            return Ok(None);
        }
        let mut work = Self {
            info: log.info().clone(),
            ..Self::default()
        };
        let events = read_events(run)?;
        work.lacks_events = (events.windows(2)).any(|two| two[1].sequence > two[0].sequence + 1);
        events.into_iter().for_each(|event| work.observe(event));
        let mut seen = BTreeSet::new();
        while let Some(command) = log.next_message::<RoverCommand>()? {
            work.count_order(command, &mut seen);
        }
        Ok(Some(work))
    }

    /// The opaque ids of the people who did anything.
    pub fn person_ids(&self) -> impl Iterator<Item = &str> {
        self.counts.keys().filter_map(|who| match who {
            Who::Person(id) => Some(id.as_str()),
            _ => None,
        })
    }

    fn counts(&mut self, station: &str, person_id: &str) -> &mut Counts {
        let who = Who::of(station, person_id);
        let station = (who != Who::Autopilot).then(|| station.to_owned());
        let counts = self.counts.entry(who).or_default();
        counts.stations.extend(station);
        counts
    }

    fn observe(&mut self, event: Event) {
        match event.what {
            Some(What::Ended(task)) if task.ending() == TaskEnding::Done => {
                self.counts(&task.station, &task.person_id).done += 1;
                self.done.push((event.time_s, task));
            }
            Some(What::Answered(Task {
                answer: Some(answer),
                ..
            })) => self.counts(&answer.station, &answer.person_id).answers += 1,
            Some(What::Dispatched(step)) => self.follow(event.time_s, step),
            _ => {}
        }
    }

    fn follow(&mut self, time_s: f64, step: Dispatch) {
        let (kind, who) = (step.kind(), Who::of(&step.station, &step.person_id));
        let Some(task) = step.task else { return };
        match kind {
            DispatchKind::Acknowledged => self.counts(&step.station, &step.person_id).taken_up += 1,
            DispatchKind::HandedOver => {
                self.counts(&step.station, &step.person_id).handed_over += 1;
                self.handovers.push(Handover {
                    time_s,
                    from: who,
                    to: None,
                    task,
                });
            }
            DispatchKind::Assigned => {
                self.counts(&step.station, &step.person_id);
                let last = self.handovers.iter_mut().rfind(|it| it.task.id == task.id);
                if let Some(handover) = last.filter(|handover| handover.to.is_none()) {
                    (handover.to, handover.task) = (Some(who), task);
                }
            }
            _ => {}
        }
    }

    /// A command is repeated until it is answered, and a hand drive is renewed while it lasts.
    fn count_order(&mut self, command: RoverCommand, seen: &mut BTreeSet<(String, String)>) {
        let kind = command.order.and_then(|order| order.kind);
        let id = match kind {
            Some(Kind::HandDrive(_)) => format!("{} {:?}", command.station, command.began_s),
            _ => command.id,
        };
        if seen.insert((command.rover_id, id)) {
            let counts = self.counts(&command.station, &command.person_id);
            match kind {
                Some(Kind::Stop(_)) => counts.stops += 1,
                _ => counts.orders += 1,
            }
        }
    }
}

impl Report {
    /// Adds who did what. A person whose id is not among the keys of `names` is called by that id.
    pub fn add_team_work(&mut self, work: &TeamWork, names: &BTreeMap<String, String>) {
        let info = &work.info;
        let mut section = Section::new(
            "Who did what",
            info.simulated_operator || info.simulated_rovers,
        );
        section.text(
            "A task is credited once, to whoever finished it. Times count from the start of the run.",
        );
        if work.lacks_events {
            section.warn("The dispatcher's log lacks events, so some work is missing here.");
        }
        if work.person_ids().any(|id| !names.contains_key(id)) {
            section.text(
                "A person has only an id here if their name was erased or is kept elsewhere.",
            );
        }
        let time = |time_s: f64| fixed(time_s - info.started_s, 0);

        let person = |(who, it): (&Who, &Counts)| {
            let stations = Vec::from_iter(it.stations.iter().cloned()).join(", ");
            let counts = [
                it.taken_up,
                it.done,
                it.answers,
                it.orders,
                it.stops,
                it.handed_over,
            ];
            let counts = counts.iter().map(ToString::to_string);
            [who.name(names), stations]
                .into_iter()
                .chain(counts)
                .collect()
        };
        let header = [
            "Who",
            "Stations",
            "Tasks taken up",
            "Tasks done",
            "Answers",
            "Orders",
            "Stops",
            "Tasks handed over",
        ];
        section.table("Work by person", &header, work.counts.iter().map(person));

        let handover = |it: &Handover| {
            let to = it
                .to
                .as_ref()
                .map(|who| who.name(names))
                .unwrap_or_default();
            let Task { name, note, .. } = it.task.clone();
            vec![time(it.time_s), name, it.from.name(names), to, note]
        };
        let header = ["Time (s)", "Task", "From", "To", "Note"];
        section.table("Handovers", &header, work.handovers.iter().map(handover));

        let done = |(time_s, task): &(f64, Task)| {
            let by = Who::of(&task.station, &task.person_id).name(names);
            let task = task.clone();
            vec![
                time(*time_s),
                task.name,
                task.job_id,
                task.place,
                task.rover_id,
                by,
            ]
        };
        let header = ["Time (s)", "Task", "Job", "Place", "Rover", "Done by"];
        section.table("Tasks by person", &header, work.done.iter().map(done));
        self.extend([section]);
    }
}
