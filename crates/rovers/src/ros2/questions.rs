//! A rover's questions and their answers, each a `std_msgs/String`.
//!
//! A topic confirms nothing, so a rover may repeat its question until the answer comes. The
//! operator is asked once, and a repeat that shows the answer to be lost gets it again.

use std::collections::VecDeque;

use mindpace_wire::{RoverAnswer, RoverQuestion};
use serde::Deserialize;
use serde_json::json;

/// Each open question is in every state of its rover.
const MAX_OPEN: usize = 4;
const MAX_MESSAGE_BYTES: usize = 8192;
const MAX_REMEMBERED: usize = 64;
/// A repeat that comes this soon after its answer may have crossed it on the way.
const CROSSING_S: f64 = 2.0;
/// For how long the stations are told that a question was answered.
const LISTED_S: f64 = 10.0;
/// After this long, the same id and text are a new question, as from a rover that has restarted.
const REMEMBERED_S: f64 = 60.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(default)]
    id: String,
    text: String,
    #[serde(default)]
    options: Vec<String>,
    #[serde(default)]
    urgent: bool,
}

/// Reads a JSON object. Any other text is a question without options.
pub(super) fn read_question(text: &str) -> Result<RoverQuestion, String> {
    if text.len() > MAX_MESSAGE_BYTES {
        return Err(format!("it has over {MAX_MESSAGE_BYTES} bytes"));
    }
    if !text.trim_start().starts_with('{') {
        return Ok(RoverQuestion {
            text: text.into(),
            ..RoverQuestion::default()
        });
    }
    let written: Written = serde_json::from_str(text).map_err(|error| error.to_string())?;
    Ok(RoverQuestion {
        id: written.id,
        text: written.text,
        options: written.options,
        urgent: written.urgent,
        answered: false,
    })
}

fn reply(question: &RoverQuestion, answer: &str, refusal: &str) -> String {
    let given = |text| Some(text).filter(|text: &&str| !text.is_empty());
    let reply = json!({
        "id": question.id,
        "text": question.text,
        "answer": given(answer),
        "error": given(refusal),
    });
    reply.to_string()
}

struct Answered {
    question: RoverQuestion,
    reply: String,
    first_sent_s: f64,
    last_sent_s: f64,
    /// When a station last sent an answer, and so had not yet heard of this one.
    offered_s: f64,
}

/// The replies that its methods give must be published.
#[derive(Default)]
pub(super) struct Questions {
    listed: Vec<RoverQuestion>,
    answered: VecDeque<Answered>,
}

impl Questions {
    /// The open questions, and those that were lately answered.
    pub(super) fn listed(&self) -> &[RoverQuestion] {
        &self.listed
    }

    pub(super) fn handle_question(&mut self, now_s: f64, asked: RoverQuestion) -> Option<String> {
        let mut answered = self.answered.iter_mut();
        if let Some(earlier) = answered.find(|one| one.question.is_same(&asked)) {
            if (now_s - earlier.last_sent_s).abs() < CROSSING_S {
                return None;
            }
            // Without an id, nothing tells a repeat from a new question with the same words.
            if !asked.id.is_empty() && (now_s - earlier.first_sent_s).abs() < REMEMBERED_S {
                earlier.last_sent_s = now_s;
                return Some(earlier.reply.clone());
            }
        }
        let open = || self.listed.iter().filter(|one| !one.answered);
        if open().any(|one| one.is_same(&asked)) {
            return None;
        }
        if open().count() >= MAX_OPEN {
            let refusal = format!("a rover may have at most {MAX_OPEN} open questions");
            return Some(reply(&asked, "", &refusal));
        }
        self.answered.retain(|one| !one.question.is_same(&asked));
        self.listed.retain(|one| !one.is_same(&asked));
        self.listed.push(asked);
        None
    }

    /// The first answer to a question counts. The question need not be known, since it may have
    /// been asked before this process began.
    pub(super) fn handle_answer(&mut self, now_s: f64, answer: &RoverAnswer) -> Option<String> {
        let question = RoverQuestion {
            answered: true,
            ..answer.question.clone()?
        };
        self.listed.retain(|one| !one.is_same(&question));
        self.listed.push(question.clone());
        let mut answered = self.answered.iter_mut();
        if let Some(earlier) = answered.find(|one| one.question.is_same(&question)) {
            earlier.offered_s = now_s;
            return None;
        }
        if self.answered.len() >= MAX_REMEMBERED {
            self.answered.pop_front();
        }
        let reply = reply(&question, &answer.text, &answer.refusal);
        self.answered.push_back(Answered {
            question,
            reply: reply.clone(),
            first_sent_s: now_s,
            last_sent_s: now_s,
            offered_s: now_s,
        });
        Some(reply)
    }

    /// Takes the answered questions off the list once the stations have had time to hear of them.
    pub(super) fn step(&mut self, now_s: f64) {
        let is_news = |one: &&Answered| (now_s - one.offered_s).abs() < LISTED_S;
        self.listed.retain(|listed| {
            let mut news = self.answered.iter().filter(is_news);
            !listed.answered || news.any(|one| one.question.is_same(listed))
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const GATE: &str = r#"{"id": "7", "text": "Open?", "options": ["Yes", "No"], "urgent": true}"#;

    fn ask(questions: &mut Questions, now_s: f64, text: &str) -> Option<String> {
        questions.handle_question(now_s, read_question(text).unwrap())
    }

    fn answer(to: &str, text: &str) -> RoverAnswer {
        RoverAnswer {
            question: read_question(to).ok(),
            text: text.into(),
            ..RoverAnswer::default()
        }
    }

    fn open(questions: &Questions) -> usize {
        let listed = questions.listed().iter();
        listed.filter(|one| !one.answered).count()
    }

    #[test]
    fn a_repeated_question_is_asked_once_and_the_first_of_two_answers_counts() {
        let mut questions = Questions::default();
        assert_eq!(ask(&mut questions, 0.0, GATE), None);
        assert_eq!(ask(&mut questions, 1.0, GATE), None);
        assert_eq!(open(&questions), 1);

        let reply = questions.handle_answer(5.0, &answer(GATE, "No")).unwrap();
        let expected = json!({"id": "7", "text": "Open?", "answer": "No", "error": null});
        assert_eq!(reply.parse::<serde_json::Value>().unwrap(), expected);
        assert_eq!(questions.handle_answer(5.1, &answer(GATE, "Yes")), None);
        assert_eq!(ask(&mut questions, 5.2, GATE), None);
        assert_eq!(ask(&mut questions, 8.0, GATE), Some(reply));
        assert_eq!((open(&questions), questions.listed().len()), (0, 1));
        questions.step(20.0);
        assert!(questions.listed().is_empty());

        assert_eq!(ask(&mut questions, 70.0, GATE), None);
        assert_eq!(open(&questions), 1);
    }

    #[test]
    fn words_without_an_id_are_a_new_question_once_they_were_answered() {
        let mut questions = Questions::default();
        // It was asked of an earlier process.
        assert!(questions.handle_answer(0.0, &answer("Go?", "a")).is_some());
        assert_eq!(ask(&mut questions, 3.0, "Go?"), None);
        assert_eq!(open(&questions), 1);
        assert!(questions.handle_answer(9.0, &answer("Go?", "b")).is_some());
    }

    #[test]
    fn a_flood_and_a_misspelt_key_are_refused_with_their_cause() {
        let mut questions = Questions::default();
        let replies = ["1", "2", "3", "4", "5"].map(|text| ask(&mut questions, 0.0, text));
        assert!(replies[4].as_ref().unwrap().contains("at most 4 open"));
        assert_eq!(open(&questions), 4);
        let misspelt = read_question(r#"{"text": "Go?", "option": []}"#);
        assert!(misspelt.unwrap_err().contains("unknown field `option`"));
        assert!(read_question(&"a".repeat(8193)).is_err());
    }
}
