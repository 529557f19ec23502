//! What really happened at a site, and the promises that it is held to.

use std::collections::{BTreeMap, BTreeSet};

use mindpace_wire::{event::What, order::Kind, *};

use super::site::NAMES;

/// An error names the promise that was broken, and how.
pub(super) type Kept = Result<(), String>;

macro_rules! promise {
    ($holds:expr, $($how:tt)*) => {{
        let holds: bool = $holds;
        if !holds {
            return Err(format!($($how)*));
        }
    }};
}
pub(super) use promise;

/// One life of a dispatcher's file, which ends when it has handed everything over.
#[derive(Default)]
struct Book {
    /// Unlike that of any other.
    id: usize,
    sequence: u64,
    /// By task, the station that has it.
    holders: BTreeMap<u64, String>,
    ended: BTreeSet<u64>,
}

/// A task's passing to a station.
#[derive(Clone)]
struct Delivery {
    lease: Lease,
    book_id: usize,
    fleet_starts: u32,
}

/// A rover's taking of the one order that does a task.
struct Deed {
    delivery: Option<Delivery>,
    fleet_starts: u32,
    /// The rover knew of no lease, since its fleet node had started and not heard a dispatcher.
    was_unfenced: bool,
}

#[derive(Default)]
pub(super) struct Ledger {
    pub(super) replies: BTreeMap<String, SchedulerReply>,
    /// Why each order that was refused was, by its id.
    pub(super) refusals: BTreeMap<String, String>,
    pub(super) dispatches: Vec<Dispatch>,
    /// Every task that a dispatcher has stored.
    pub(super) accepted: BTreeSet<u64>,
    /// The rovers that a person has stopped, and that no person has released since.
    pub(super) stopped: BTreeSet<String>,
    /// Tasks that were done again after all that showed the first time was lost.
    pub(super) excused: u64,
    pub(super) handovers: u64,
    books: [Book; 2],
    fleet_starts: u32,
    /// By task, oldest first.
    deliveries: BTreeMap<u64, Vec<Delivery>>,
    /// By station and task, the lease under which it is or last was held there.
    held: [BTreeMap<u64, Lease>; 3],
    /// By the id of an order, the lease that its station had when it gave it.
    given_under: BTreeMap<String, Lease>,
    deeds: BTreeMap<u64, Deed>,
    /// Each task with a station that has given an order or an answer for it.
    workers: BTreeSet<(u64, String)>,
}

impl Ledger {
    pub(super) fn note_fleet_start(&mut self) {
        self.fleet_starts += 1;
        // A dispatcher that is cut off cannot know of a stop that the fleet node has forgotten.
        self.stopped.clear();
    }

    pub(super) fn note_handover(&mut self, index: usize, is_complete: bool) {
        if is_complete {
            self.handovers += 1;
            self.books[index] = Book {
                id: 2 * self.handovers as usize,
                ..Book::default()
            };
        }
    }

    pub(super) fn check_charge(&self, in_charge: usize) -> Kept {
        promise!(in_charge <= 1, "14: two dispatchers are in charge");
        Ok(())
    }

    pub(super) fn note_dispatcher_event(&mut self, index: usize, event: Event) -> Kept {
        let book = &mut self.books[index];
        if event.sequence <= book.sequence {
            return Ok(());
        }
        book.sequence = event.sequence;
        match event.what {
            Some(What::Created(task)) => {
                promise!(
                    !book.ended.contains(&task.id),
                    "1: task {} is open again",
                    task.id
                );
                self.accepted.insert(task.id);
            }
            Some(What::Ended(task)) => {
                promise!(
                    book.ended.insert(task.id),
                    "14: task {} ended twice",
                    task.id
                );
                self.check_credit(&task)?;
            }
            Some(What::Dispatched(dispatch)) => {
                let (id, station) = (
                    dispatch.task.as_ref().map_or(0, |it| it.id),
                    &dispatch.station,
                );
                match dispatch.kind() {
                    _ if id == 0 => {}
                    DispatchKind::Assigned => {
                        let other = book.holders.insert(id, station.clone());
                        promise!(
                            other.is_none(),
                            "14: task {id} is assigned to {station} and {other:?}"
                        );
                    }
                    DispatchKind::TakenBack | DispatchKind::HandedOver | DispatchKind::Revoked => {
                        let holder = book.holders.remove(&id);
                        promise!(
                            holder.as_ref() == Some(station),
                            "14: {station} loses task {id} of {holder:?}"
                        );
                    }
                    _ => {}
                }
                self.dispatches.push(dispatch);
            }
            _ => {}
        }
        Ok(())
    }

    /// A task is credited to someone who has worked on it. A drive may need no order at all.
    pub(super) fn check_credit(&self, task: &Task) -> Kept {
        if task.ending() != TaskEnding::Done || task.kind() == TaskKind::GoToLandmark {
            return Ok(());
        }
        let station = Some(task.station.as_str())
            .filter(|it| !it.is_empty())
            .unwrap_or(DISPATCHER);
        promise!(
            self.workers.contains(&(task.id, station.into())),
            "14: task {} is credited to {station}, which did nothing for it",
            task.id
        );
        promise!(
            task.person_id.ends_with(&task.station),
            "14: {} is not {}",
            task.person_id,
            task.station
        );
        Ok(())
    }

    pub(super) fn note_assignments(&mut self, index: usize, list: &Assignments) {
        for lease in list.assignments.iter().flat_map(|it| &it.lease) {
            let deliveries = self.deliveries.entry(lease.task_id).or_default();
            if deliveries.iter().all(|known| known.lease != *lease) {
                deliveries.push(Delivery {
                    lease: lease.clone(),
                    book_id: self.books[index].id + index,
                    fleet_starts: self.fleet_starts,
                });
            }
        }
    }

    pub(super) fn note_report(&mut self, station: usize, report: &StationReport) {
        let leases = report.holdings.iter().flat_map(|held| held.lease.clone());
        self.held[station].extend(leases.map(|lease| (lease.task_id, lease)));
    }

    pub(super) fn note_station_event(&mut self, station: usize, event: Event) -> Kept {
        let name = NAMES[station];
        match event.what {
            Some(What::Created(task)) => {
                let mut deliveries = self.deliveries.get(&task.id).into_iter().flatten();
                promise!(
                    deliveries.any(|it| it.lease.station == name),
                    "14: {name} has task {}, which is assigned to another station",
                    task.id
                );
            }
            Some(What::Answered(task)) => drop(self.workers.insert((task.id, name.into()))),
            _ => {}
        }
        Ok(())
    }

    /// Notes an order as it leaves its station.
    pub(super) fn note_given(&mut self, station: usize, command: &RoverCommand) {
        let lease = self.held[station].get(&command.task_id).cloned();
        self.given_under
            .extend(lease.map(|lease| (command.id.clone(), lease)));
    }

    /// Notes an order as it reaches the fleet, with its rover's state if the rover has acted on it.
    pub(super) fn note_order(
        &mut self,
        command: &RoverCommand,
        acted: Option<&RoverState>,
        refusal: String,
    ) -> Kept {
        let (Some(rover), Some(kind)) = (
            acted,
            command.order.as_ref().and_then(|it| it.kind.as_ref()),
        ) else {
            self.refusals.insert(command.id.clone(), refusal);
            return Ok(());
        };
        match kind {
            Kind::Stop(_) => drop(self.stopped.insert(rover.id.clone())),
            Kind::FollowPath(_) if command.autopilot => {
                promise!(
                    !self.stopped.contains(&rover.id),
                    "13: the autopilot moved {}",
                    rover.id
                );
            }
            Kind::FollowPath(_) => drop(self.stopped.remove(&rover.id)),
            _ => {}
        }
        let (id, station) = (command.task_id, &command.station);
        let Some(deliveries) = self.deliveries.get(&id).filter(|_| !command.autopilot) else {
            self.workers.insert((id, station.clone()));
            return Ok(());
        };
        self.workers.insert((id, station.clone()));
        let lease = self.given_under.get(&command.id);
        let delivery = deliveries
            .iter()
            .find(|it| Some(&it.lease) == lease)
            .cloned();
        let latest = deliveries.iter().max_by_key(|it| it.lease.stamp()).unwrap();
        promise!(
            latest.lease.station == *station || latest.fleet_starts != self.fleet_starts,
            "14: {station} acted on task {id}, which it had lost to {}",
            latest.lease.station
        );
        if !matches!(kind, Kind::SendMessage(_)) {
            return Ok(());
        }
        let deed = Deed {
            was_unfenced: delivery
                .as_ref()
                .is_none_or(|it| it.fleet_starts != self.fleet_starts),
            fleet_starts: self.fleet_starts,
            delivery,
        };
        if let Some(first) = self
            .deeds
            .get(&id)
            .filter(|first| !first.is_repeated_by(&deed))
        {
            promise!(
                first.was_forgotten_before(&deed),
                "14: task {id} was done twice, now by {station}"
            );
            self.excused += 1;
        }
        self.deeds.insert(id, deed);
        Ok(())
    }
}

impl Deed {
    /// An operator who sees no effect of an order gives it again.
    fn is_repeated_by(&self, later: &Self) -> bool {
        let lease = |deed: &Self| deed.delivery.as_ref().map(|it| it.lease.clone());
        lease(self) == lease(later)
    }

    /// The limits that the manual states: the rover's fleet node restarted, or the task went from one
    /// dispatcher's file to another's, before the station could report.
    fn was_forgotten_before(&self, later: &Self) -> bool {
        let book_id = |deed: &Self| deed.delivery.as_ref().map(|it| it.book_id);
        self.fleet_starts != later.fleet_starts
            || self.was_unfenced
            || later.was_unfenced
            || book_id(self) != book_id(later)
    }
}
