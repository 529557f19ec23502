//! Sends instant actions, and follows each in the vehicle's states.
//!
//! MQTT may lose any message. An action is repeated only once a later state fails to show it,
//! because repeats that bunch up in a stalled link confuse real vehicles.

use std::collections::{BTreeMap, VecDeque};

use serde_json::{Value, json};

use super::state::{Progress, State};

/// A state that comes this long after an action, and does not show it, means that it was lost.
const REPEAT_S: f64 = 0.5;
/// After this many tries, each wait is twice as long as the one before.
const QUICK_TRIES: u32 = 4;
const MAX_REPEAT_S: f64 = 30.0;
/// An action that has ended without its effect is given this long before it is sent again.
const RETRY_S: f64 = 2.0;
/// An action that no state has shown for this long is not waited for.
const ANSWER_S: f64 = 3.0;
const REMEMBERED_IDS: usize = 16;
/// The key of the list of actions, as the standard's text has it.
const STANDARD_KEY: &str = "actions";
/// The key of version 1.1, which vda-5050-lib and NVIDIA's Isaac client keep in version 2.
const OLD_KEY: &str = "instantActions";

/// The last level of a topic, and a message without its header.
pub(super) type Message = (&'static str, Value);

/// The actions whose outcome matters. At most one of each kind is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    StartPause,
    StopPause,
    CancelOrder,
    StartCharging,
    StopCharging,
    FactsheetRequest,
    SendMessage,
}

struct Request {
    /// The ids under which it may yet be answered.
    ids: VecDeque<String>,
    tries: u32,
    progress: Progress,
    /// When it was last sent, or its progress last changed.
    since_s: f64,
}

/// Which key the vehicle reads. Strict vehicles reject a message that has both.
enum Spelling {
    Guessed {
        key: &'static str,
        /// The latest actions, and the key that each was sent under.
        trials: VecDeque<(String, &'static str)>,
    },
    Known(&'static str),
}

pub(super) struct InstantActions {
    /// Differs from one start to the next, so that a vehicle takes no id for an old one.
    id_prefix: String,
    ids: u64,
    send_message_type: String,
    first_guess: &'static str,
    spelling: Spelling,
    requests: BTreeMap<Kind, Request>,
    /// When the latest state came.
    state_s: f64,
    pub(super) outgoing: Vec<Message>,
}

fn other(key: &str) -> &'static str {
    if key == OLD_KEY {
        STANDARD_KEY
    } else {
        OLD_KEY
    }
}

impl InstantActions {
    pub(super) fn new(id_prefix: String, version: &str, send_message_type: String) -> Self {
        let key = if version.starts_with("2.0.") {
            OLD_KEY
        } else {
            STANDARD_KEY
        };
        Self {
            id_prefix,
            ids: 0,
            send_message_type,
            first_guess: key,
            spelling: Spelling::Guessed {
                key,
                trials: VecDeque::new(),
            },
            requests: BTreeMap::new(),
            state_s: f64::NEG_INFINITY,
            outgoing: Vec::new(),
        }
    }

    /// An id for an action or an order.
    pub(super) fn new_id(&mut self) -> String {
        self.ids += 1;
        format!("{}-{}", self.id_prefix, self.ids)
    }

    pub(super) fn id_prefix(&self) -> &str {
        &self.id_prefix
    }

    pub(super) fn handle_state(&mut self, time_s: f64, state: &State) {
        self.state_s = time_s;
        if let Spelling::Guessed { trials, .. } = &self.spelling
            && let Some(&(_, key)) = trials.iter().find(|(id, _)| state.lists_action(id))
        {
            self.spelling = Spelling::Known(key);
        }
        // A vehicle may drop an ended action from its next states.
        for request in self.requests.values_mut() {
            if !request.progress.has_ended() {
                let each = request.ids.iter().map(|id| state.progress(id));
                let progress = each.max().unwrap_or(Progress::Unseen);
                if progress != request.progress {
                    (request.progress, request.since_s) = (progress, time_s);
                }
            }
        }
        // vda-5050-lib holds a second pause behind the first, and carries it out after the resume.
        // So a pause counts as lost only once the cancel that was sent behind it has arrived.
        if self.progress(Kind::CancelOrder) == Some(&Progress::Unseen)
            && let Some(pause) = self.requests.get_mut(&Kind::StartPause)
            && pause.progress == Progress::Unseen
        {
            pause.since_s = time_s;
        }
    }

    /// `None` if it was never sent, or has been forgotten.
    pub(super) fn progress(&self, kind: Kind) -> Option<&Progress> {
        Some(&self.requests.get(&kind)?.progress)
    }

    /// Whether the states have shown this progress of it for at least `duration_s`.
    pub(super) fn has_been(&self, kind: Kind, progress: &Progress, duration_s: f64) -> bool {
        self.requests.get(&kind).is_some_and(|request| {
            request.progress == *progress && self.state_s - request.since_s >= duration_s
        })
    }

    /// Whether it may yet take effect.
    pub(super) fn is_open(&self, kind: Kind) -> bool {
        self.progress(kind).is_some_and(|it| !it.has_ended())
            && !self.has_been(kind, &Progress::Unseen, ANSWER_S)
    }

    pub(super) fn failure(&self, kind: Kind) -> Option<&str> {
        match self.progress(kind)? {
            Progress::Failed(why) => Some(why),
            _ => None,
        }
    }

    pub(super) fn forget(&mut self, kind: Kind) {
        self.requests.remove(&kind);
    }

    /// Sends it, or repeats it if it was lost. Call this at each step for as long as it is wanted.
    pub(super) fn request(&mut self, now_s: f64, kind: Kind) {
        if !self.progress(kind).is_some_and(Progress::has_ended) {
            self.insist(now_s, kind);
        }
    }

    /// As [`Self::request`], and also tries again after it has ended.
    pub(super) fn insist(&mut self, now_s: f64, kind: Kind) {
        let (mut ids, tries) = match self.requests.get(&kind) {
            None => (VecDeque::new(), 0),
            Some(request) => {
                let doublings = request.tries.saturating_sub(QUICK_TRIES);
                let wait_s = (REPEAT_S * f64::from(doublings).exp2()).min(MAX_REPEAT_S);
                let waited_s = self.state_s - request.since_s;
                match &request.progress {
                    Progress::Unseen if waited_s >= wait_s => (request.ids.clone(), request.tries),
                    ended if ended.has_ended() && waited_s >= wait_s.max(RETRY_S) => {
                        (VecDeque::new(), request.tries)
                    }
                    _ => return,
                }
            }
        };
        for key in self.keys(kind, tries) {
            // The standard's actions do no more twice than once, so each try gets an id of its own:
            // vda-5050-lib and InOrbit's connector both mishandle two actions with one id.
            if kind != Kind::SendMessage || ids.is_empty() {
                ids.push_back(self.new_id());
            }
            if ids.len() > REMEMBERED_IDS {
                ids.pop_front();
            }
            let action_type = self.action_type(kind).to_owned();
            self.send(key, ids[ids.len() - 1].clone(), &action_type);
        }
        let request = Request {
            ids,
            tries: tries + 1,
            progress: Progress::Unseen,
            since_s: now_s,
        };
        self.requests.insert(kind, request);
    }

    /// Sends a `stateRequest`, whose answer is any state.
    pub(super) fn ask_for_state(&mut self) {
        let (Spelling::Guessed { key, .. } | Spelling::Known(key)) = self.spelling;
        let id = self.new_id();
        self.send(key, id, "stateRequest");
    }

    pub(super) fn knows_spelling(&self) -> bool {
        matches!(self.spelling, Spelling::Known(_))
    }

    /// The vehicle does not answer, perhaps because it reads the other key.
    pub(super) fn guess_otherwise(&mut self) {
        if let Spelling::Guessed { key, .. } = &mut self.spelling {
            *key = other(key);
        }
    }

    /// The vehicle has only just connected, so its silence said nothing about the key.
    pub(super) fn guess_afresh(&mut self) {
        if let Spelling::Guessed { key, .. } = &mut self.spelling {
            *key = self.first_guess;
        }
    }

    /// The keys to send it under, one message for each. A stop cannot wait for a guess to fail.
    fn keys(&self, kind: Kind, tries: u32) -> Vec<&'static str> {
        match (&self.spelling, kind) {
            (&Spelling::Known(key), _) => vec![key],
            (&Spelling::Guessed { key, .. }, Kind::StartPause | Kind::CancelOrder) => {
                vec![key, other(key)]
            }
            (&Spelling::Guessed { key, .. }, _) if tries.is_multiple_of(2) => vec![key],
            (&Spelling::Guessed { key, .. }, _) => vec![other(key)],
        }
    }

    fn action_type(&self, kind: Kind) -> &str {
        match kind {
            Kind::StartPause => "startPause",
            Kind::StopPause => "stopPause",
            Kind::CancelOrder => "cancelOrder",
            Kind::StartCharging => "startCharging",
            Kind::StopCharging => "stopCharging",
            Kind::FactsheetRequest => "factsheetRequest",
            Kind::SendMessage => &self.send_message_type,
        }
    }

    fn send(&mut self, key: &'static str, id: String, action_type: &str) {
        // It blocks nothing, so that no action waits behind another.
        let action = json!({ "actionId": id, "actionType": action_type, "blockingType": "NONE" });
        self.outgoing
            .push(("instantActions", json!({ key: [action] })));
        // A message home keeps its id under both keys, so its answer says nothing about either.
        if let Spelling::Guessed { trials, .. } = &mut self.spelling
            && action_type != self.send_message_type
        {
            trials.push_front((id, key));
            trials.truncate(REMEMBERED_IDS);
        }
    }
}
