//! Who is at the station, and keeping the EEG of the person before from their console.

use mindpace_wire::{Crew, Event, Operator, Presence, event::What};

use super::Board;
use crate::viewer;

impl Board {
    /// Takes the people of the team. When the person at this station changes, it forgets all that
    /// rests on the EEG so far.
    pub fn post_crew(&mut self, crew: Crew) {
        if self.crew.as_ref().is_some_and(|known| known.value == crew) {
            return;
        }
        let before = self.presence().map(|presence| presence.person_id.clone());
        self.crew = Some(self.entry(crew));
        let successor = self
            .presence()
            .filter(|now| before.iter().any(|id| *id != now.person_id));
        if let Some(since_s) = successor.map(|presence| presence.since_s) {
            self.seated_s = Some(since_s);
            self.forget_person();
        }
    }

    /// Who is signed in here, if the station is one of a team.
    pub fn presence(&self) -> Option<&Presence> {
        let mut presences = self.crew.as_ref()?.value.presences.iter();
        presences.find(|presence| presence.station == self.station_id)
    }

    /// The opaque id of the person who has the controls. It is empty if they are not known, or if
    /// the operator is simulated.
    pub fn person_id(&self) -> &str {
        let is_simulated = self
            .station()
            .is_some_and(|it| it.operator() == Operator::Simulated);
        let signed_in = self.presence().map(|presence| &presence.person_id);
        let known = signed_in.or(self.session().map(|session| &session.person_id));
        known.filter(|_| !is_simulated).map_or("", String::as_str)
    }

    fn forget_person(&mut self) {
        (self.session, self.quality) = (None, None);
        (self.traces, self.epochs, self.workloads) = Default::default();
        for entry in &mut self.events.0 {
            entry.value = viewer::event(std::mem::take(&mut entry.value));
        }
        if let Some(station) = &mut self.station {
            station.value.reason.clear();
        }
    }

    pub(super) fn is_before_seating(&self, time_s: f64) -> bool {
        self.seated_s.is_some_and(|seated_s| time_s < seated_s)
    }

    /// The event as a viewer would get it, if it concerns the time of someone who has left.
    pub(super) fn without_earlier_eeg(&self, event: Event) -> Event {
        let time_s = match &event.what {
            Some(What::Verdict(verdict)) => verdict.onset_s,
            _ => event.time_s,
        };
        match self.is_before_seating(time_s) {
            true => viewer::event(event),
            false => event,
        }
    }
}
