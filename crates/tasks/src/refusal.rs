//! Why the book does not do what it was asked.

use crate::TaskId;

/// Why a submission or a cancellation is refused.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The submission names no kind.
    #[error("name the kind of task")]
    NoKind,
    /// It names a kind that is neither built in nor in the scenario.
    #[error("there is no kind of task {name:.64}: the kinds are [{}]", known.join(", "))]
    UnknownKind {
        /// The name that was given.
        name: String,
        /// The names of all kinds.
        known: Vec<String>,
    },
    /// It gives both of two fields that stand for each other.
    #[error("give either {0} or {1}")]
    Ambiguous(&'static str, &'static str),
    /// No such rover has been heard.
    #[error("there is no rover {rover_id:.64}: the fleet has [{}]", known.join(", "))]
    UnknownRover {
        /// The id that was given.
        rover_id: String,
        /// The ids of the first few rovers.
        known: Vec<String>,
    },
    /// The rover with this id was taken out of the fleet.
    #[error("{0} has left the fleet")]
    RoverLeft(String),
    /// The rover lacks a capability that a step needs.
    #[error("{rover_id} cannot do a {kind} task")]
    Incapable {
        /// The rover's id.
        rover_id: String,
        /// The kind's name.
        kind: String,
    },
    /// The task is for any rover, and none can do the kind of this name.
    #[error("no rover of this station can do a {0} task")]
    NobodyCapable(String),
    /// A step leads to a landmark that the site does not have.
    #[error("there is no landmark {number}: the site has {count}, numbered from 1")]
    NoLandmark {
        /// The number that was given.
        number: u32,
        /// How many landmarks the site has.
        count: usize,
    },
    /// The site has no place of this name.
    #[error(transparent)]
    UnknownPlace(#[from] mindpace_fleet::UnknownPlace),
    /// A step leads to a place that the site had when the task was accepted.
    #[error("its place is not on this site")]
    PlaceGone,
    /// The name or the needs of a task are too long, or are not one line each.
    #[error("a task may have a name of up to 200 characters, and 32 needs of up to 60")]
    Illegible,
    /// The task asks nothing at present.
    #[error("task {0} has no open question")]
    NoQuestion(TaskId),
    /// `tasks.autonomy` is not `auto`.
    #[error("there is no autopilot: tasks.autonomy is not \"auto\"")]
    NoAutopilot,
    /// The rover with this id was halted after a person decided to resume it.
    #[error("{0} has been stopped since then, and stays stopped: resume it again")]
    StoppedSince(String),
    /// The task's question has had this answer.
    #[error("the question of task {0} has been answered: {1:.100}")]
    Answered(TaskId, String),
    /// A question or an answer is blank, past a limit, or none of the options.
    #[error(transparent)]
    Question(#[from] crate::QuestionError),
    /// A step leads to the lander.
    #[error("the site has no lander")]
    NoLander,
    /// This many tasks are open, and no more may be.
    #[error("{0} tasks are open, which is tasks.max_open: wait for some to end")]
    Full(usize),
    /// The task has ended, or never was.
    #[error("task {0} is not open")]
    NotOpen(TaskId),
}
