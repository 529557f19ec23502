//! Who is signed in at a station of a team, and whom it has heard of at the others.

use std::{
    collections::BTreeMap,
    time::{Duration, Instant},
};

use mindpace_wire::{Crew, Presence, SignIn};

use crate::limits::MAX_LISTED;

/// A colleague whose gateway has been silent for this long is not known to be there.
const HEARD_FOR: Duration = Duration::from_secs(3);
const MAX_NAME_CHARS: usize = 64;

/// Why a person cannot sign in, take a break or sign out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SeatRefusal {
    /// The name is empty, too long or more than a line.
    #[error("give a name of 1 to {MAX_NAME_CHARS} characters, on one line")]
    Name,
    /// The scenario does not list this skill or area.
    #[error("the team has no skill or area {0:?}")]
    UnknownChoice(String),
    /// The scenario lets leads sign in only elsewhere.
    #[error("a lead cannot sign in at this station")]
    NoLead,
    /// The call is for a person, and nobody is there.
    #[error("nobody is signed in")]
    Empty,
    /// The call is for a person who has since been replaced.
    #[error("someone else has signed in")]
    Taken,
}

/// The people of a team, as one station knows them.
#[derive(Debug)]
pub struct Seat {
    /// What a person can choose from. It lists no presences.
    choices: Crew,
    own: Presence,
    first_person_id: Option<String>,
    colleagues: BTreeMap<String, (Presence, Instant)>,
}

impl Seat {
    /// The empty seat of `station`, at which people can sign in with the `choices`.
    pub fn new(station: &str, choices: Crew, now_s: f64) -> Self {
        Self {
            choices,
            own: Presence {
                station: station.into(),
                since_s: now_s,
                ..Presence::default()
            },
            first_person_id: None,
            colleagues: BTreeMap::new(),
        }
    }

    /// Who is at this station.
    pub fn presence(&self) -> &Presence {
        &self.own
    }

    /// Refuses a form that [`Seat::sign_in`] would, so that no such name is given an id.
    pub fn check(&self, form: &SignIn) -> Result<(), SeatRefusal> {
        let name = form.name.trim();
        if !(1..=MAX_NAME_CHARS).contains(&name.chars().count()) || name.contains(char::is_control)
        {
            return Err(SeatRefusal::Name);
        }
        let skills = form
            .skills
            .iter()
            .filter(|it| !self.choices.skills.contains(it));
        let areas = form
            .areas
            .iter()
            .filter(|it| !self.choices.areas.contains(it));
        match skills.chain(areas).next() {
            Some(unknown) => Err(SeatRefusal::UnknownChoice(
                unknown.chars().take(MAX_NAME_CHARS).collect(),
            )),
            None if form.lead && !self.choices.admits_lead => Err(SeatRefusal::NoLead),
            None => Ok(()),
        }
    }

    /// Seats the person with this id, in place of anyone else.
    pub fn sign_in(&mut self, form: SignIn, id: &str, now_s: f64) -> Result<(), SeatRefusal> {
        self.check(&form)?;
        let chosen = |all: &[String], ticked: &[String]| {
            all.iter()
                .filter(|it| ticked.contains(it))
                .cloned()
                .collect()
        };
        let first = self.first_person_id.get_or_insert_with(|| id.to_owned());
        self.own = Presence {
            station: self.own.station.clone(),
            person_id: id.into(),
            name: form.name.trim().into(),
            on_break: false,
            lead: form.lead,
            skills: chosen(&self.choices.skills, &form.skills),
            areas: chosen(&self.choices.areas, &form.areas),
            since_s: now_s,
            follows_another: first != id,
        };
        Ok(())
    }

    /// Empties the seat, if it is that of the person with this id or the id is empty.
    pub fn sign_out(&mut self, id: &str, now_s: f64) -> Result<(), SeatRefusal> {
        match self.require(id) {
            Err(SeatRefusal::Empty) => return Ok(()),
            other => other?,
        }
        self.own = Presence {
            station: self.own.station.clone(),
            since_s: now_s,
            follows_another: true,
            ..Presence::default()
        };
        Ok(())
    }

    /// Begins or ends the break of the person with this id, or with an empty one of whoever is here.
    pub fn set_break(&mut self, id: &str, on_break: bool, now_s: f64) -> Result<(), SeatRefusal> {
        self.require(id)?;
        if self.own.on_break != on_break {
            (self.own.on_break, self.own.since_s) = (on_break, now_s);
        }
        Ok(())
    }

    fn require(&self, id: &str) -> Result<(), SeatRefusal> {
        match self.own.person_id.as_str() {
            "" => Err(SeatRefusal::Empty),
            seated if id.is_empty() || id == seated => Ok(()),
            _ => Err(SeatRefusal::Taken),
        }
    }

    /// Takes what a gateway of the site says of its station.
    pub fn hear(&mut self, presence: Presence, now: Instant) {
        let has_room =
            self.colleagues.len() < MAX_LISTED || self.colleagues.contains_key(&presence.station);
        if presence.station != self.own.station && has_room {
            (self.colleagues).insert(presence.station.clone(), (presence, now));
        }
    }

    /// This station's presence, then those that were heard lately.
    pub fn crew(&mut self, now: Instant) -> Crew {
        (self.colleagues).retain(|_, (_, heard)| now.duration_since(*heard) < HEARD_FOR);
        let colleagues = self.colleagues.values().map(|(presence, _)| presence);
        Crew {
            presences: [&self.own].into_iter().chain(colleagues).cloned().collect(),
            ..self.choices.clone()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seat() -> Seat {
        let choices = Crew {
            skills: vec!["electrician".into()],
            ..Crew::default()
        };
        Seat::new("north", choices, 0.0)
    }

    fn form(name: &str) -> SignIn {
        SignIn {
            name: name.into(),
            ..SignIn::default()
        }
    }

    #[test]
    fn a_form_must_fit_the_scenario() {
        for name in [" ", "two\nlines", &"x".repeat(65)] {
            assert_eq!(seat().check(&form(name)), Err(SeatRefusal::Name));
        }
        let mut form = form("p01");
        form.skills = vec!["electrician".into()];
        assert_eq!(seat().check(&form), Ok(()));
        form.lead = true;
        assert_eq!(seat().check(&form), Err(SeatRefusal::NoLead));
        form.areas = vec!["Moon".into()];
        assert!(
            seat()
                .check(&form)
                .unwrap_err()
                .to_string()
                .contains("Moon")
        );
    }

    #[test]
    fn a_late_call_of_the_last_person_does_nothing_to_the_next() {
        let mut seat = seat();
        seat.sign_in(form("p01"), "1", 1.0).unwrap();
        seat.set_break("1", true, 2.0).unwrap();
        assert!(!seat.presence().follows_another);
        seat.sign_in(form("p02"), "2", 3.0).unwrap();
        assert_eq!(seat.sign_out("1", 4.0), Err(SeatRefusal::Taken));
        assert_eq!(seat.set_break("1", true, 4.0), Err(SeatRefusal::Taken));
        assert!(seat.presence().follows_another && !seat.presence().on_break);
        assert_eq!([(); 2].map(|()| seat.sign_out("2", 5.0)), [Ok(()), Ok(())]);
        assert_eq!(seat.presence().name, "");
    }

    #[test]
    fn promise_12_a_colleague_who_is_not_heard_is_not_listed() {
        let (mut seat, start) = (seat(), Instant::now());
        let south = Presence {
            station: "south".into(),
            ..Presence::default()
        };
        seat.hear(south, start);
        assert_eq!(seat.crew(start + HEARD_FOR / 2).presences.len(), 2);
        assert_eq!(seat.crew(start + HEARD_FOR).presences.len(), 1);
    }
}
