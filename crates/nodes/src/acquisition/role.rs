//! The actor that puts a source's blocks on the bus.

use mindpace_sim::eeg::Player;
use mindpace_wire::{
    Alarm, ClockEstimate, EegBlock, Event, Heartbeat, SimulatedAttention, SimulatedEffort,
    event::What,
};

use super::{
    Setup,
    live::{Ending, Reader, Reading},
    lsl,
    outlet::MarkerOutlet,
    rda, rival,
    setup::Origin,
};
use crate::{
    Failure,
    role::{Context, Handle, Role},
};

/// Blocks that may wait between the amplifier's thread and the bus.
const READINGS_CAPACITY: usize = 1024;
/// A backlog is sent this many blocks at a time, with a look at the mailbox in between.
const BURST_BLOCKS: usize = 16;
/// A wake-up comes at least this often, in case the site clock has stepped back.
const LONGEST_SLEEP_S: f64 = 1.0;

/// The role that brings EEG onto the bus.
pub struct Acquisition {
    player: Option<Player>,
    _reader: Option<Reader>,
    outlet: Option<MarkerOutlet>,
    detail: String,
    alarm: Option<Alarm>,
    clocks: Vec<ClockEstimate>,
    /// The last block, without its samples, and the index of the sample after it.
    last: Option<(EegBlock, u64)>,
    /// Samples of each channel, those lost on the way from the source included.
    sent: u64,
    stale: u64,
}

impl Role for Acquisition {
    const NAME: &'static str = rival::ROLE_NAME;
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let (sender, clock) = (cx.sender(READINGS_CAPACITY), cx.node().clock.clone());
        let (mut player, mut reader) = (None, None);
        match setup.origin.clone() {
            Origin::Simulated(simulated) => {
                player = Some(simulated.player(setup.seed, clock.speed(), cx.now_s())?);
                cx.subscribe(&cx.keys().attention())?;
                cx.subscribe(&cx.keys().effort())?;
                cx.wake_at(cx.now_s());
            }
            Origin::Lsl(library, name) => {
                let settings = setup.settings.clone();
                reader = Some(Reader::spawn(sender, clock, move |feed| {
                    lsl::read(library, name.as_deref(), &settings, feed)
                })?);
            }
            Origin::Rda(address) => {
                reader = Some(Reader::spawn(sender, clock, move |feed| {
                    rda::read(&address, feed)
                })?)
            }
            Origin::None => {}
        }
        cx.subscribe(&cx.keys().event())?;
        cx.subscribe(&cx.keys().health(Self::NAME))?;
        let source = &setup.settings.source;
        Ok(Self {
            player,
            _reader: reader,
            outlet: setup
                .marker_outlet
                .map(|library| MarkerOutlet::new(library, cx.keys()))
                .transpose()?,
            detail: if source.is_simulated() {
                format!("{source} (simulated)")
            } else {
                source.to_string()
            },
            alarm: None,
            clocks: Vec::new(),
            last: None,
            sent: 0,
            stale: 0,
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        cx.sender(1).send(Play(cx.now_s()));
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        heartbeat.detail.clone_from(&self.detail);
        if self.player.as_ref().is_some_and(Player::has_ended) {
            heartbeat.detail += ", ended";
        }
        heartbeat.counters.extend([
            ("samples_sent".into(), self.sent),
            ("samples_stale".into(), self.stale),
        ]);
        heartbeat.alarms.extend(self.alarm.clone());
        heartbeat.clocks.extend(self.clocks.iter().cloned());
        heartbeat
            .clocks
            .extend(self.player.as_ref().and_then(Player::estimate));
    }

    /// An empty block tells the detector where the stream ends, so that it counts a loss there too.
    fn stop(&mut self, cx: &mut Context<Self>) {
        if let Some((last, first_sample)) = self.last.take() {
            cx.publish(
                &cx.keys().eeg(),
                &EegBlock {
                    first_sample,
                    ..last
                },
            );
        }
    }
}

impl Acquisition {
    fn publish(&mut self, mut block: EegBlock, cx: &Context<Self>) {
        cx.publish(&cx.keys().eeg(), &block);
        let end = block.first_sample + block.n_samples() as u64;
        let same_stream = self
            .last
            .as_ref()
            .filter(|(last, _)| last.stream_id == block.stream_id);
        self.sent += end - same_stream.map_or(0, |&(_, previous_end)| previous_end);
        block.start_s = block.end_s();
        block.samples.clear();
        block.markers.clear();
        self.last = Some((block, end));
    }

    fn sleep(&self, cx: &mut Context<Self>) {
        if let Some(due_s) = self.player.as_ref().and_then(Player::due_s) {
            cx.wake_at(due_s.min(cx.now_s() + LONGEST_SLEEP_S * cx.node().clock.speed()));
        }
    }

    fn raise(&mut self, cause: &str, cx: &mut Context<Self>) {
        let text = format!("No EEG: {cause}");
        if self.alarm.as_ref().is_none_or(|alarm| alarm.text != text) {
            tracing::warn!("{text}");
            let since_s = self
                .alarm
                .as_ref()
                .map_or(cx.now_s(), |alarm| alarm.since_s);
            self.alarm = Some(Alarm {
                id: "eeg-lost".into(),
                text,
                since_s,
                ..Alarm::default()
            });
            self.clocks.clear();
            cx.beat_now();
        }
    }
}

/// A wake-up that has queued behind the mailbox, so that the source hears of each showing before
/// the signal after it is made.
struct Play(f64);

impl Handle<Play> for Acquisition {
    fn handle(&mut self, Play(now_s): Play, cx: &mut Context<Self>) {
        for _ in 0..BURST_BLOCKS {
            match self
                .player
                .as_mut()
                .map_or(Ok(None), |player| player.poll_block(now_s))
            {
                Ok(Some(block)) => self.publish(block, cx),
                Ok(None) => break,
                Err(error) => {
                    self.player = None;
                    self.raise(&error.to_string(), cx);
                }
            }
        }
        self.sleep(cx);
    }
}

impl Handle<SimulatedAttention> for Acquisition {
    fn handle(&mut self, attention: SimulatedAttention, cx: &mut Context<Self>) {
        if let Some(player) = &mut self.player {
            player.handle_attention(&attention);
        }
        self.sleep(cx);
    }
}

impl Handle<SimulatedEffort> for Acquisition {
    fn handle(&mut self, effort: SimulatedEffort, _: &mut Context<Self>) {
        if let Some(player) = &mut self.player {
            player.handle_effort(effort);
        }
    }
}

impl Handle<Event> for Acquisition {
    fn handle(&mut self, event: Event, cx: &mut Context<Self>) {
        if let (Some(player), Some(What::Released(showing))) = (&mut self.player, &event.what) {
            player.handle_release(showing.id, showing.released_s);
        }
        if let Some(outlet) = &mut self.outlet {
            outlet.handle_event(&event, &cx.node().clock);
        }
    }
}

impl Handle<Heartbeat> for Acquisition {
    fn handle(&mut self, beat: Heartbeat, cx: &mut Context<Self>) {
        if rival::is_elder(&beat, cx) {
            (self.player, self.last) = (None, None);
            cx.node().fail(rival::refusal(cx.keys()));
        }
    }
}

impl Handle<Reading> for Acquisition {
    fn handle(&mut self, reading: Reading, cx: &mut Context<Self>) {
        match reading {
            Reading::Connected(description) => self.detail = description,
            Reading::Block(block, clocks) => {
                let has_samples = !block.samples.is_empty();
                self.publish(block, cx);
                self.clocks = clocks;
                if has_samples && self.alarm.take().is_some() {
                    tracing::warn!("EEG is arriving: {}", self.detail);
                    cx.beat_now();
                }
            }
            Reading::Stale(n_samples) => self.stale += n_samples,
            // Before any EEG it is a mistake in the setup. Later, rovers are under way.
            Reading::Ended(Ending::Unfit(cause)) if self.last.is_none() => cx.node().fail(cause),
            Reading::Ended(Ending::Unfit(cause) | Ending::Lost(cause)) => self.raise(&cause, cx),
        }
    }
}
