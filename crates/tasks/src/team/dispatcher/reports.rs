//! What the dispatcher makes of a station's report.

use mindpace_wire::{
    DispatchKind, Holding, Lease, Recall, StationReport, Task, TaskEnding, TaskPhase,
};

use super::{Dispatcher, election::Voter, ledger::Stage};
use crate::{TaskBook, TaskId};

/// Far more than end between two writes to the disk.
const MAX_STRAYS: usize = 4096;

impl Dispatcher {
    pub(super) fn handle_report(&mut self, book: &mut TaskBook, mut report: StationReport) {
        let (Some(index), Some(vote)) = (self.index_of(&report.station), report.vote) else {
            return;
        };
        self.election
            .handle_vote(Voter::Station, &report.station, &vote);
        self.count_votes(book);
        let station = &mut self.stations[index];
        let Some(asked_s) = self
            .election
            .asked_s(&vote)
            .filter(|_| station.is_newer(&report))
        else {
            return;
        };
        let holdings = std::mem::take(&mut report.holdings);
        let heard = (report.heard_epoch, report.heard_number);
        let is_news = !station.is_heard(self.now_s, self.setup.speed)
            || readiness(&report) != readiness(&station.report);
        (station.report, station.answered_s) = (report, asked_s.max(station.answered_s));
        if is_news {
            self.review_soon();
        }
        if self.election.is_in_charge() {
            self.handle_holdings(book, index, heard, holdings);
        }
    }

    fn handle_holdings(
        &mut self,
        book: &mut TaskBook,
        index: usize,
        heard: (u64, u64),
        holdings: Vec<Holding>,
    ) {
        let is_held = |lease: &Lease| holdings.iter().any(|it| it.lease.as_ref() == Some(lease));
        let delivered = self
            .ledger
            .loans
            .values()
            .filter(|it| it.stage() == Stage::Delivered);
        let leases = delivered.flat_map(|loan| &loan.lease);
        let own = leases.filter(|lease| lease.station == self.stations[index].id);
        let missing = own.filter(|lease| lease.stamp() <= heard && !is_held(lease));
        for task_id in missing.map(|lease| lease.task_id).collect::<Vec<_>>() {
            self.take_back(book, task_id, "the station does not have it");
        }
        let mut settled = Vec::new();
        for holding in holdings {
            if let (Some(lease), Some(task)) = (holding.lease, holding.task) {
                self.handle_holding(book, &lease, &task);
                settled.extend((task.phase() == TaskPhase::Ended).then_some(lease));
            }
        }
        let station = &mut self.stations[index];
        if heard < station.listed || !settled.is_empty() {
            station.unsent = Some(settled);
        }
    }

    fn handle_holding(&mut self, book: &mut TaskBook, lease: &Lease, reported: &Task) {
        let loan = self.ledger.loans.get_mut(&reported.id);
        let loan =
            loan.filter(|it| it.stage() == Stage::Delivered && it.lease.as_ref() == Some(lease));
        let (Some(loan), Some(known)) = (loan, book.task(TaskId::of(reported))) else {
            return self.handle_lapsed(book, reported);
        };
        let progress = |task: &Task| {
            (
                task.phase,
                task.steps_done,
                task.showings,
                task.hindrance.is_empty(),
            )
        };
        let is_news = progress(known) != progress(reported);
        let was_running = known.phase() == TaskPhase::Running;
        // A task can be acknowledged and done between two reports.
        let is_acknowledged = reported.acknowledged_s.is_some()
            && (reported.acknowledged_s != known.acknowledged_s
                || !was_running && reported.phase() == TaskPhase::Running);
        if is_acknowledged
            || known.steps_done != reported.steps_done
            || known.hindrance != reported.hindrance
        {
            loan.since_s = self.now_s;
        }
        let waits_anew =
            was_running && matches!(reported.phase(), TaskPhase::Queued | TaskPhase::Shown);
        let stays = reported.phase() == TaskPhase::Running
            && (loan
                .departure
                .take_if(|it| it.recall() == Recall::IfUnanswered))
            .is_some();
        let loan = loan.clone();
        if stays {
            self.relist(&loan.station);
        }
        if is_acknowledged {
            book.mirror(&Task {
                ending: 0,
                answer: None,
                ..reported.clone()
            });
            self.ledger.waiting_since_s.remove(&reported.id);
            self.log_loan(book, DispatchKind::Acknowledged, reported.id, &loan, "");
        }
        book.mirror(reported);
        if waits_anew {
            self.ledger.waiting_since_s.insert(reported.id, self.now_s);
            self.log_loan(book, DispatchKind::Waiting, reported.id, &loan, "");
        }
        if reported.phase() == TaskPhase::Ended && book.task(TaskId::of(reported)).is_some() {
            self.take_back(book, reported.id, &reported.reason);
        }
        if is_news {
            self.review_soon();
        }
    }

    /// Work that was done is not done again, even if its lease lapsed before the news came. Of two
    /// answers to one question, the first to arrive here counts.
    fn handle_lapsed(&mut self, book: &mut TaskBook, reported: &Task) {
        if reported.ending() != TaskEnding::Done {
            return;
        }
        let first_created_s = |task: &Task| task.first_created_s.unwrap_or(task.created_s);
        match book.task(TaskId::of(reported)) {
            Some(open) if first_created_s(open) == first_created_s(reported) => {
                book.mirror(reported)
            }
            None if self.strays.len() < MAX_STRAYS => {
                self.strays.push(reported.clone());
                book.note_change();
            }
            _ => {}
        }
    }
}

/// What a rule is told of a report, besides the holdings.
fn readiness(report: &StationReport) -> impl PartialEq + use<> {
    let flags = [report.attended, report.paused, report.simulated];
    let reading_s = report.workload.as_ref().map(|it| it.time_s);
    (flags, report.next_slot_s, report.last_command_s, reading_s)
}
