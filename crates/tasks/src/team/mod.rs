//! One fleet and several operators.
//!
//! The [`Dispatcher`] stands beside the site's one task book, and lends each task that needs an
//! operator to a station. There a [`Member`] puts it into the station's own book, and reports how
//! it fares. Both send their whole state again and again, so a lost message loses nothing. The
//! rover is told first who has it, and refuses the orders of anyone who has lost the task.
//!
//! A scheduler whose settings have a [`TeamSetup`] holds one of the two, and passes their
//! [`TeamMessage`]s in and out.

mod dispatcher;
mod member;
mod settings;

use mindpace_wire::{Assignments, DispatcherBeat, Presence, RoverLease, StationReport};

pub use self::{
    dispatcher::{Dispatcher, TeamRefusal},
    member::{Member, Readiness},
    settings::{TeamSettings, TeamSetup},
};

/// Something that one part of a team tells another.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum TeamMessage {
    /// From the dispatcher to every station and rover, and to any other dispatcher.
    Beat(DispatcherBeat),
    /// From the dispatcher to the station that it names.
    Assignments(Assignments),
    /// From the dispatcher to the fleet.
    Lease(RoverLease),
    /// From a station's scheduler to the dispatcher.
    Report(StationReport),
    /// From a station's gateway to the dispatcher, twice a real second. It is also the sign that the
    /// gateway lives.
    Presence(Presence),
}
