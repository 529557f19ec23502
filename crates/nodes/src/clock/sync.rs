//! Keeping a process on the timekeeper's clock, and a restarted timekeeper on the site's.

use std::time::{Duration, Instant};

use mindpace_signal::{RoundTrip, RoundTrips};
use mindpace_wire::ClockProbe;

use crate::{Failure, Node, bus::Subscription};

const PROBE_TIMEOUT: Duration = Duration::from_millis(500);
const PROBE_PERIOD: Duration = Duration::from_millis(500);
/// The period until the window has filled.
const FIRST_PROBE_PERIOD: Duration = Duration::from_millis(50);

/// The station whose scheduler keeps the time of the whole site.
const TIMEKEEPER_STATION: &str = "main";
/// How long a starting node waits for the site's time, so that its clock need not step later.
const FIRST_ANSWER_TIME: Duration = Duration::from_millis(500);
/// A time counts as kept longer than another only by this much more, in real seconds.
const SAME_AGE_S: f64 = 0.25;
/// How long a follower keeps its time against a timekeeper with a younger one, which has that long
/// to ask for it.
const RECALL_PATIENCE: Duration = Duration::from_secs(5);
/// A timekeeper that has been followed stops asking once its time is this many real seconds old.
const SETTLED_AGE_S: f64 = 60.0;
/// The quickest of this many questions to the followers sets the timekeeper's clock.
const RECALL_ROUNDS: usize = 4;

/// Puts the process on the site clock, as its keeper or as a follower. It answers questions about
/// the time for as long as the result is kept. `has_scheduler` says whether the node's station has
/// its scheduler in this process.
pub fn join(node: &Node, has_scheduler: bool) -> Result<Option<Subscription>, Failure> {
    let is_keeper = has_scheduler && node.keys.station().as_str() == TIMEKEEPER_STATION;
    keep_or_follow(node, is_keeper)
}

/// The same at a site with a team, whose dispatcher keeps the time. While that is away, a node that
/// starts takes the time from the others. `has_dispatcher` says whether it is in this process.
pub fn join_team(node: &Node, has_dispatcher: bool) -> Result<Option<Subscription>, Failure> {
    if !has_dispatcher {
        node.runtime.spawn(borrow_site_time(node.clone()));
    }
    keep_or_follow(node, has_dispatcher)
}

fn keep_or_follow(node: &Node, is_keeper: bool) -> Result<Option<Subscription>, Failure> {
    let (clock, keys) = (node.clock.clone(), &node.keys);
    let topic = if is_keeper {
        keys.clock()
    } else {
        keys.clock_followers()
    };
    let answers = node.bus.serve(&topic, move || clock.probe(is_keeper))?;
    match (is_keeper, node.is_linked) {
        (true, false) => return Ok(Some(answers)),
        (true, true) => node.runtime.spawn(recall_site_time(node.clone())),
        (false, _) => node.runtime.spawn(follow_timekeeper(node.clone())),
    };
    let started = Instant::now();
    while node.clock.estimate().is_none() && started.elapsed() < FIRST_ANSWER_TIME {
        std::thread::sleep(FIRST_PROBE_PERIOD / 10);
    }
    Ok(Some(answers))
}

/// Corrects this process's clock for as long as it runs. Without a timekeeper, it keeps the last
/// correction, or the system's time.
async fn follow_timekeeper(node: Node) {
    let (topic, clock) = (node.keys.clock(), &node.clock);
    let (mut trips, mut doubted_since) = (RoundTrips::default(), None);
    loop {
        let sent_s = clock.uncorrected_s();
        let answer = node.bus.ask(&topic, PROBE_TIMEOUT).await;
        if let Some(answer) = answer.filter(|answer| answer.site_time_s.is_finite()) {
            let trip = RoundTrip::new(sent_s, answer.site_time_s, clock.uncorrected_s());
            let (own_age_s, is_step) = (clock.kept_for_s(), trips.is_step(trip));
            let age_s = answer.kept_for_s.unwrap_or(own_age_s);
            let is_doubted = is_step && age_s + SAME_AGE_S < own_age_s;
            doubted_since = is_doubted.then(|| doubted_since.unwrap_or_else(Instant::now));
            if doubted_since.is_none_or(|since| since.elapsed() >= RECALL_PATIENCE) {
                clock.correct(trips.add(trip), age_s);
            }
        }
        let period = if trips.is_full() {
            PROBE_PERIOD
        } else {
            FIRST_PROBE_PERIOD
        };
        tokio::time::sleep(period).await;
    }
}

/// Takes the time of another follower, unless the timekeeper answers first.
async fn borrow_site_time(node: Node) {
    let mut period = 4 * FIRST_PROBE_PERIOD;
    while node.clock.estimate().is_none() {
        tokio::time::sleep(period).await;
        period = PROBE_PERIOD;
        let answers = ask_followers(&node).await.into_iter();
        let quickest = answers.min_by(|a, b| a.0.error_bound_s.total_cmp(&b.0.error_bound_s));
        if let Some((trip, age_s)) = quickest.filter(|_| node.clock.estimate().is_none()) {
            node.clock.correct(
                RoundTrips::default().add(trip),
                age_s + node.clock.running_s(),
            );
        }
    }
}

/// A timekeeper's system clock may have been set while the site ran. So it asks its followers, and
/// goes on with their time if that has been kept longer than its own.
async fn recall_site_time(node: Node) {
    let (started, clock) = (Instant::now(), &node.clock);
    let mut is_followed = false;
    while !is_followed || clock.kept_for_s() < SETTLED_AGE_S {
        let mut answers = ask_followers(&node).await;
        is_followed |= !answers.is_empty();
        let oldest_s = answers.iter().map(|answer| answer.1).fold(0.0, f64::max);
        if oldest_s + clock.running_s() > clock.kept_for_s() + SAME_AGE_S {
            for _ in 1..RECALL_ROUNDS {
                answers.extend(ask_followers(&node).await);
            }
            let mut trips = RoundTrips::default();
            answers.retain(|answer| answer.1 > oldest_s - SAME_AGE_S);
            answers.sort_by(|a, b| a.0.error_bound_s.total_cmp(&b.0.error_bound_s));
            if let Some(&(quickest, _)) = answers.first() {
                clock.correct(trips.add(quickest), oldest_s + clock.running_s());
            }
        }
        let period = if started.elapsed() < FIRST_ANSWER_TIME {
            FIRST_PROBE_PERIOD
        } else {
            PROBE_PERIOD
        };
        tokio::time::sleep(period).await;
    }
}

/// The round trip to each follower that has the site's time, and for how many real seconds that
/// time had been kept when this process started.
async fn ask_followers(node: &Node) -> Vec<(RoundTrip, f64)> {
    let (topic, clock) = (node.keys.clock_followers(), &node.clock);
    let (sent_s, mut answers) = (clock.uncorrected_s(), Vec::new());
    let note = |answer: ClockProbe| {
        let trip = RoundTrip::new(sent_s, answer.site_time_s, clock.uncorrected_s());
        let age_s = answer.kept_for_s;
        let age_s = age_s.filter(|age_s| (age_s + answer.site_time_s).is_finite());
        answers.extend(age_s.map(|age_s| (trip, age_s - clock.running_s())));
    };
    node.bus.ask_all(&topic, PROBE_TIMEOUT / 2, note).await;
    answers
}
