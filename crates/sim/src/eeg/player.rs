//! Plays a simulated source against the site clock, as an amplifier would deliver it.

use mindpace_decode::live::{Stamper, new_stream_id};
use mindpace_signal::Jitter;
use mindpace_wire::{ClockEstimate, EegBlock, SimulatedAttention, SimulatedEffort};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Error, NOTICE_S, Source, Stimulus};

/// The real time that word of a showing may take to get here.
const BUS_DELAY_S: f64 = 0.05;
/// The longest real time that the signal waits for a released showing to be drawn.
const MAX_HOLD_S: f64 = 0.5;
/// A faster clock makes blocks longer, up to this, and not more frequent.
const MAX_BLOCK_S: f64 = 0.5;
/// Further than this much real time from the clock, the clock has stepped or the process was
/// suspended. The stream then starts anew, and does not catch up.
const MAX_BACKLOG_S: f64 = 10.0;

/// How a [`Player`] delivers its blocks. The default is a flawless amplifier.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Playback {
    /// The length of a block, in real time.
    pub block_s: f64,
    /// The amplifier's clock runs this much fast, in parts per million.
    pub skew_ppm: f64,
    /// Each block is held up for a random time, up to this.
    pub jitter_s: f64,
    /// The share of the blocks that is lost.
    pub loss: f64,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            block_s: 0.02,
            skew_ppm: 0.0,
            jitter_s: 0.0,
            loss: 0.0,
        }
    }
}

/// Cuts a source into blocks, and says when each is due.
pub struct Player {
    source: Box<dyn Source>,
    template: EegBlock,
    speed: f64,
    block_length: usize,
    /// The true rate, skew included.
    rate_hz: f64,
    /// When the source's first sample was measured.
    origin_s: f64,
    /// Samples pulled from the source.
    position: u64,
    /// The position at which the current stream began.
    stream_start: u64,
    end: u64,
    /// How far the signal runs behind the clock, so that it can still respond to a showing.
    lag_s: f64,
    /// The id and time of a release whose showing the source has yet to hear of.
    awaited: Option<(u64, f64)>,
    last_attended: u64,
    jitter_s: f64,
    loss: f64,
    random: ChaCha8Rng,
    /// What holds up the next block.
    delay_s: f64,
    /// With skew or jitter, time is fitted to the arrivals as for a real amplifier.
    stamper: Option<Stamper>,
    samples: Vec<f32>,
}

impl Player {
    /// A player whose first sample is measured at `now_s`, and which is deaf to showings.
    pub fn new(
        source: Box<dyn Source>,
        settings: &Playback,
        speed: f64,
        seed: u64,
        now_s: f64,
    ) -> Self {
        let nominal_hz = source.sample_rate_hz();
        let template = EegBlock {
            simulated: true,
            ..Stamper::template(source.channels().to_vec(), nominal_hz, now_s)
        };
        let impaired = settings.skew_ppm != 0.0 || settings.jitter_s > 0.0;
        Self {
            source,
            stamper: impaired.then(|| Stamper::new(template.clone(), Jitter::Delay)),
            template,
            speed,
            block_length: (((settings.block_s * speed).min(MAX_BLOCK_S) * nominal_hz).round()
                as usize)
                .max(1),
            rate_hz: nominal_hz * (1.0 + 1e-6 * settings.skew_ppm),
            origin_s: now_s,
            position: 0,
            stream_start: 0,
            end: u64::MAX,
            lag_s: 0.0,
            awaited: None,
            last_attended: 0,
            jitter_s: settings.jitter_s,
            loss: settings.loss,
            random: ChaCha8Rng::seed_from_u64(seed),
            delay_s: 0.0,
            samples: Vec::new(),
        }
    }

    /// Runs far enough behind the clock for the source to respond to showings.
    pub fn responsive(self) -> Self {
        Self {
            lag_s: NOTICE_S + BUS_DELAY_S * self.speed,
            ..self
        }
    }

    /// Stops after this many samples.
    pub fn ending_after(self, n_samples: u64) -> Self {
        Self {
            end: n_samples,
            ..self
        }
    }

    /// Whether it has played its last sample.
    pub fn has_ended(&self) -> bool {
        self.position == self.end
    }

    /// A showing was offered to the console, and will soon be drawn.
    pub fn handle_release(&mut self, showing_id: u64, released_s: f64) {
        if self.lag_s > 0.0 && showing_id != self.last_attended && released_s.is_finite() {
            self.awaited = Some((showing_id, released_s));
        }
    }

    /// The operator was shown something, to which the source responds.
    pub fn handle_attention(&mut self, attention: &SimulatedAttention) {
        let id = attention.showing_id;
        // A showing that is reported twice evokes one response. Other stimuli have the id 0.
        if id != 0 && std::mem::replace(&mut self.last_attended, id) == id {
            return;
        }
        self.awaited.take_if(|(awaited, _)| *awaited == id);
        let onset_s = self.source_time_s(attention.onset_s);
        self.source
            .stimulate(Stimulus::showing(onset_s, attention.p300_gain));
    }

    /// The operator began or ended a piece of work.
    pub fn handle_effort(&mut self, effort: SimulatedEffort) {
        let time_s = self.source_time_s(effort.time_s);
        self.source.set_busy(time_s, effort.busy);
    }

    /// When the next block can be sent.
    pub fn due_s(&self) -> Option<f64> {
        let last_s = self.time_of(self.position + self.next_length() as u64 - 1);
        let held_s = match self.awaited {
            Some((_, released_s)) if last_s > released_s - NOTICE_S => {
                released_s + MAX_HOLD_S * self.speed
            }
            _ => f64::NEG_INFINITY,
        };
        (!self.has_ended()).then_some((last_s + self.lag_s + self.delay_s).max(held_s))
    }

    /// The next block, if it is due by `now_s`. One that is lost comes with no samples.
    pub fn poll_block(&mut self, now_s: f64) -> Result<Option<EegBlock>, Error> {
        if (now_s - self.time_of(self.position)).abs() > MAX_BACKLOG_S * self.speed.max(1.0) {
            self.restart_stream(now_s);
        }
        if self.due_s().is_none_or(|due_s| due_s > now_s) {
            return Ok(None);
        }
        let (first, length) = (self.position, self.next_length());
        self.source.pull(length, &mut self.samples)?;
        self.position += length as u64;
        let arrival_s = self.time_of(self.position - 1) + self.delay_s;
        self.delay_s = self.jitter_s * self.random.random::<f64>();
        let mut block = match &mut self.stamper {
            Some(stamper) => stamper.stamp(&self.samples, arrival_s),
            None => EegBlock {
                first_sample: first - self.stream_start,
                start_s: self.time_of(first),
                samples: EegBlock::pack(&self.samples),
                ..self.template.clone()
            },
        };
        if self.random.random::<f64>() < self.loss {
            block.first_sample += length as u64;
            block.start_s = block.end_s();
            block.samples.clear();
        }
        Ok(Some(block))
    }

    /// The fit of the simulated amplifier's clock, if that has skew or jitter.
    pub fn estimate(&self) -> Option<ClockEstimate> {
        self.stamper.as_ref().map(Stamper::estimate)
    }

    fn source_time_s(&self, site_s: f64) -> f64 {
        (site_s - self.origin_s) * self.rate_hz / self.template.sample_rate_hz
    }

    fn next_length(&self) -> usize {
        (self.end - self.position).clamp(1, self.block_length as u64) as usize
    }

    fn time_of(&self, position: u64) -> f64 {
        self.origin_s + position as f64 / self.rate_hz
    }

    fn restart_stream(&mut self, now_s: f64) {
        self.origin_s += now_s - self.time_of(self.position);
        self.stream_start = self.position;
        self.awaited = None;
        self.template.stream_id = new_stream_id();
        self.stamper.iter_mut().for_each(Stamper::restart);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eeg::{Synthetic, SyntheticSettings};

    fn player(settings: &Playback, speed: f64) -> Player {
        let source = Synthetic::new(
            &SyntheticSettings {
                channels: 2,
                ..SyntheticSettings::default()
            },
            2.0,
            1,
        )
        .unwrap();
        Player::new(Box::new(source), settings, speed, 1, 100.0)
    }

    fn drain(player: &mut Player, now_s: f64) -> Vec<EegBlock> {
        std::iter::from_fn(|| player.poll_block(now_s).unwrap()).collect()
    }

    #[test]
    fn promise_11_a_response_is_whole_though_word_of_its_showing_comes_late() {
        let attention = SimulatedAttention {
            showing_id: 7,
            onset_s: 110.1,
            p300_gain: 1.0,
        };
        let [mut prompt, mut late] =
            [(); 2].map(|()| player(&Playback::default(), 20.0).responsive());
        prompt.handle_attention(&attention);
        late.handle_release(7, 110.0);
        let mut blocks = drain(&mut late, 118.0);
        assert!(blocks.last().unwrap().end_s() < 110.0);
        late.handle_attention(&attention);
        blocks.extend(drain(&mut late, 118.0));
        let expected = drain(&mut prompt, 118.0);
        assert!(
            blocks
                .iter()
                .map(|block| &block.samples)
                .eq(expected.iter().map(|block| &block.samples))
        );
        assert!(blocks.iter().all(|block| block.simulated));
    }

    #[test]
    fn a_showing_that_is_never_drawn_holds_the_signal_only_for_a_while() {
        let mut player = player(&Playback::default(), 1.0).responsive();
        player.handle_release(7, 101.0);
        assert!(drain(&mut player, 102.0).last().unwrap().end_s() > 101.6);
    }

    #[test]
    fn skew_and_jitter_are_fitted_away_and_loss_is_counted() {
        let settings = Playback {
            skew_ppm: 500.0,
            jitter_s: 0.01,
            loss: 0.1,
            ..Playback::default()
        };
        let mut player = player(&settings, 1.0);
        let blocks: Vec<_> = (101..=160)
            .flat_map(|now_s| drain(&mut player, now_s.into()))
            .collect();
        let last = blocks.last().unwrap();
        assert!((last.start_s - (100.0 + last.first_sample as f64 / 250.125)).abs() < 0.001);
        assert!((player.estimate().unwrap().drift_ppm + 500.0).abs() < 10.0);
        assert_eq!(last.first_sample + last.n_samples() as u64, player.position);
        let lost = blocks.iter().filter(|block| block.n_samples() == 0).count();
        assert!((0.08..0.12).contains(&(lost as f64 / blocks.len() as f64)));
    }

    #[test]
    fn a_recording_that_does_not_loop_ends_on_its_last_sample() {
        let mut player = player(&Playback::default(), 1.0).ending_after(123);
        assert_eq!(
            drain(&mut player, 105.0)
                .iter()
                .map(EegBlock::n_samples)
                .sum::<usize>(),
            123
        );
        assert_eq!(player.due_s(), None);
    }

    #[test]
    fn a_step_of_the_clock_starts_a_new_stream_at_the_new_time() {
        let mut player = player(&Playback::default(), 1.0);
        let before = drain(&mut player, 101.0);
        assert_eq!(drain(&mut player, 5000.0), []);
        let after = drain(&mut player, 5001.0);
        assert_ne!(before[0].stream_id, after[0].stream_id);
        assert_eq!((after[0].first_sample, after[0].start_s), (0, 5000.0));
    }
}
