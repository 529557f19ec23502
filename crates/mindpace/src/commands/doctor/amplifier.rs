//! Whether EEG arrives, at the rate that its source declares, from electrodes that work.

use std::sync::{Arc, Mutex, PoisonError};

use mindpace_nodes::{Failure, Node, Survey, Surveyed, bus::Subscription};
use mindpace_wire::{ChannelCondition, EegBlock, SignalQuality};

use super::finding::{Area, Finding, Grade};

/// A rate is not measured on less signal than this.
const MIN_SPAN_S: f64 = 1.5;
/// How far the measured rate may lie from the declared one for a warning, and for a fault.
const RATE_TOLERANCES: [f64; 2] = [0.05, 0.25];

/// Counts a station's samples against their own times, from the first that it hears. The time that
/// an amplifier takes to connect is thus no part of its rate.
pub(super) struct RateMeter {
    count: Arc<Mutex<Option<Count>>>,
    _subscription: Subscription,
}

#[derive(Clone, Copy)]
struct Count {
    declared_hz: f64,
    first_s: f64,
    /// When the latest block begins.
    last_s: f64,
    /// The samples before the latest block, and with it.
    n_before: usize,
    n_samples: usize,
}

/// The samples that arrive in a second, and those that should.
#[derive(Clone, Copy)]
pub(super) struct Rate {
    measured_hz: f64,
    declared_hz: f64,
}

impl RateMeter {
    pub(super) fn start(node: &Node) -> Result<Self, Failure> {
        let count: Arc<Mutex<Option<Count>>> = Arc::default();
        let shared = Arc::clone(&count);
        let subscription = node
            .bus
            .subscribe(&node.keys.eeg(), move |block: EegBlock| {
                let mut count = shared.lock().unwrap_or_else(PoisonError::into_inner);
                let so_far = count.filter(|count| count.declared_hz == block.sample_rate_hz);
                let n_before = so_far.map_or(0, |count| count.n_samples);
                *count = Some(Count {
                    declared_hz: block.sample_rate_hz,
                    first_s: so_far.map_or(block.start_s, |count| count.first_s),
                    last_s: block.start_s,
                    n_before,
                    n_samples: n_before + block.n_samples(),
                });
            })?;
        Ok(Self {
            count,
            _subscription: subscription,
        })
    }

    /// None until enough signal has arrived.
    pub(super) fn rate(&self) -> Option<Rate> {
        let count = (*self.count.lock().unwrap_or_else(PoisonError::into_inner))?;
        let span_s = count.last_s - count.first_s;
        (span_s >= MIN_SPAN_S).then(|| Rate {
            measured_hz: count.n_before as f64 / span_s,
            declared_hz: count.declared_hz,
        })
    }
}

/// The findings on the EEG of a station whose acquisition is heard.
pub(super) fn findings(
    acquisition: &Surveyed,
    survey: &Survey,
    rate: Option<Rate>,
) -> Vec<Finding> {
    let source = &acquisition.heartbeat.detail;
    let is_flowing = acquisition.rates.get("samples_sent") > Some(&0.0);
    let Some(rate) = rate.filter(|_| is_flowing) else {
        let text = format!("{source}: no samples, so pacing would keep a fixed interval");
        return vec![Area::Amplifier.found(Grade::Fault, text)];
    };
    let mut findings = vec![stream(source, rate)];
    match survey.quality.as_ref().filter(|it| !it.channels.is_empty()) {
        Some(quality) => findings.extend(electrodes(quality)),
        None => findings.push(Area::Amplifier.found(
            Grade::Fault,
            "no electrode could be judged: check that the detector runs, and that the stream's \
             names and types call some channels EEG",
        )),
    }
    findings
}

fn stream(
    source: &str,
    Rate {
        measured_hz,
        declared_hz,
    }: Rate,
) -> Finding {
    let arriving = format!("{source}: about {measured_hz:.0} samples a second");
    let grade = match (measured_hz / declared_hz - 1.0).abs() {
        off if off <= RATE_TOLERANCES[0] => return Area::Amplifier.found(Grade::Good, arriving),
        off if off <= RATE_TOLERANCES[1] => Grade::Warning,
        _ => Grade::Fault,
    };
    let remedy = "check the link for losses, and the rate that the sender states";
    Area::Amplifier.found(grade, format!("{arriving}, not {declared_hz}: {remedy}"))
}

fn electrodes(quality: &SignalQuality) -> Vec<Finding> {
    let in_condition = |condition| -> Vec<&str> {
        let channels = quality
            .channels
            .iter()
            .filter(|channel| channel.condition() == condition);
        channels.map(|channel| channel.name.as_str()).collect()
    };
    let (n_good, n_channels) = (
        in_condition(ChannelCondition::Good).len(),
        quality.channels.len(),
    );
    let grade = if 2 * n_good < n_channels {
        Grade::Fault
    } else {
        Grade::Good
    };
    let mut findings =
        vec![Area::Amplifier.found(grade, format!("{n_good} of {n_channels} channels are good"))];
    for (condition, remedy) in [
        (
            ChannelCondition::Flat,
            "flat: check the lead, and that the channel is switched on",
        ),
        (
            ChannelCondition::Railed,
            "at the amplifier's limit: reseat the electrode",
        ),
        (
            ChannelCondition::Noisy,
            "noisy: add gel, and let the operator sit still",
        ),
        (
            ChannelCondition::Mains,
            "full of mains hum: check the ground electrode, and move power cables away",
        ),
        (
            ChannelCondition::NotANumber,
            "not a number: check the program that sends the stream",
        ),
    ] {
        let names = in_condition(condition);
        if !names.is_empty() {
            findings.push(
                Area::Amplifier.found(Grade::Warning, format!("{}: {remedy}", names.join(", "))),
            );
        }
    }
    findings
}
