//! Plays the amplifiers and the consoles of all stations, on one thread.

use std::{
    collections::VecDeque,
    thread,
    time::{Duration, Instant},
};

use mindpace_lab::load::{Figures, Job, Load, Signal, Timetable};
use mindpace_wire::{Drawn, EegBlock, SchedulerRequest, Topic, scheduler_request::Action};

use super::{keys, listener::Listener, station_keys};
use crate::{Failure, Node};

/// For a thousand stores to be made on a slow disk.
const STARTING_TIME: Duration = Duration::from_secs(120);
/// Longer than a scheduler waits for a verdict. Silence for this long ends the accounts.
const SETTLING_TIME: Duration = Duration::from_secs(10);
const POLL_PERIOD: Duration = Duration::from_millis(50);
const OFFER_POLL_PERIOD: Duration = Duration::from_micros(250);
/// A sleep overshoots by less than this. An amplifier has no such delay, so the rest is spun away,
const SPIN_S: f64 = 300e-6;
/// but never more than this share of the wait, which would take the time from the stations.
const MAX_SPIN_SHARE: f64 = 0.1;
/// A prime, so that stations read different places of the loop.
const LOOP_STRIDE: usize = 37;

pub(super) struct Replay<'a> {
    node: &'a Node,
    load: Load,
    signal: &'a Signal,
    listener: Listener,
    stations: Vec<Station>,
    /// The block that is sent, kept so that its channel names are not made again each time.
    block: EegBlock,
    /// Stations whose showing is due, and whose scheduler has yet to offer it.
    undrawn: VecDeque<usize>,
    showings: usize,
    gave_up: bool,
}

struct Station {
    eeg: Topic<EegBlock>,
    request: Topic<SchedulerRequest>,
    origin_s: f64,
    blocks_sent: usize,
}

impl<'a> Replay<'a> {
    pub(super) fn new(node: &'a Node, load: Load, signal: &'a Signal) -> Result<Self, Failure> {
        let station = |index| {
            let keys = station_keys(index);
            Station {
                eeg: keys.eeg(),
                request: keys.request(),
                origin_s: 0.0,
                blocks_sent: 0,
            }
        };
        Ok(Self {
            node,
            load,
            signal,
            listener: Listener::new(node, load.stations, signal)?,
            stations: (0..load.stations).map(station).collect(),
            block: EegBlock {
                sample_rate_hz: signal.rate_hz,
                channels: signal.channels.clone(),
                simulated: true,
                ..EegBlock::default()
            },
            undrawn: VecDeque::new(),
            showings: 0,
            gave_up: false,
        })
    }

    /// The result so far, without the memory and the cores that it took.
    pub(super) fn figures(&self) -> Figures {
        let tally = self.listener.tally();
        let mut figures = tally.figures(self.load, self.signal, self.samples_sent(), self.showings);
        figures.held &= !self.gave_up;
        figures
    }

    /// Samples of each channel, summed over the stations.
    fn samples_sent(&self) -> u64 {
        self.stations
            .iter()
            .map(|station| (station.blocks_sent * self.signal.block_length) as u64)
            .sum()
    }

    /// Waits until every detector has reported, and every scheduler offers a message.
    pub(super) fn await_stations(
        &self,
        mut goes_on: impl FnMut() -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let started = Instant::now();
        while !self.listener.tally().have_all_started() {
            goes_on()?;
            if started.elapsed() > STARTING_TIME {
                return Err("the stations did not all start: try fewer stations or rovers".into());
            }
            thread::sleep(POLL_PERIOD);
        }
        Ok(())
    }

    /// Works through the timetable. A job that is late is done at once, and none is left out.
    pub(super) fn play(
        &mut self,
        mut look: impl FnMut(f64) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let timetable = Timetable::new(self.load, self.signal.block_s(), self.signal.epoch_s);
        let (ping, start_s) = (keys("ping").request(), self.node.clock.now_s());
        for (index, station) in self.stations.iter_mut().enumerate() {
            station.origin_s = start_s + timetable.origin_s(index);
        }
        let mut timetable = timetable.peekable();
        while let Some((due_s, job)) = timetable.next() {
            self.wait_until(start_s + due_s);
            match job {
                Job::Block { station } => self.send_block(station),
                Job::Showing { station } => {
                    self.undrawn.push_back(station);
                    self.draw_until(start_s + timetable.peek().map_or(0.0, |next| next.0));
                }
                Job::Ping => {
                    let time_s = self.node.clock.now_s();
                    self.node.bus.publish(
                        &ping,
                        &SchedulerRequest {
                            time_s,
                            ..SchedulerRequest::default()
                        },
                    );
                }
                Job::Look => look(due_s)?,
            }
            if job == Job::Look && self.load.gives_up && self.listener.tally().is_hopeless() {
                self.gave_up = true;
                break;
            }
        }
        Ok(())
    }

    /// Waits until each sample is counted as received or lost, and each showing has its verdict.
    pub(super) fn await_accounts(
        &mut self,
        mut goes_on: impl FnMut() -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let (mut last, mut changed) = ((0, 0), Instant::now());
        while last != (self.samples_sent(), self.showings) && changed.elapsed() < SETTLING_TIME {
            goes_on()?;
            // An empty block tells where a stream ends, so that a loss there is counted too.
            self.block.samples.clear();
            (0..self.stations.len()).for_each(|station| self.publish(station));
            thread::sleep(POLL_PERIOD);
            let now = self.listener.tally().accounted_for();
            if std::mem::replace(&mut last, now) != now {
                changed = Instant::now();
            }
        }
        Ok(())
    }

    fn wait_until(&self, time_s: f64) {
        let wait = self.node.clock.until(time_s);
        thread::sleep(
            wait - wait
                .mul_f64(MAX_SPIN_SHARE)
                .min(Duration::from_secs_f64(SPIN_S)),
        );
        while self.node.clock.now_s() < time_s {
            std::hint::spin_loop();
        }
    }

    fn send_block(&mut self, station: usize) {
        let blocks = &self.signal.blocks;
        self.block.samples = blocks
            [(station * LOOP_STRIDE + self.stations[station].blocks_sent) % blocks.len()]
        .clone();
        self.publish(station);
        self.stations[station].blocks_sent += 1;
    }

    fn publish(&mut self, station: usize) {
        let station = &self.stations[station];
        self.block.first_sample = (station.blocks_sent * self.signal.block_length) as u64;
        self.block.start_s =
            station.origin_s + self.block.first_sample as f64 / self.signal.rate_hz;
        self.node.bus.publish(&station.eeg, &self.block);
    }

    /// Makes up for showings that a stall has held back, while that delays no other job.
    fn draw_until(&mut self, next_job_s: f64) {
        self.draw();
        while !self.undrawn.is_empty() && self.node.clock.until(next_job_s) > 4 * OFFER_POLL_PERIOD
        {
            thread::sleep(OFFER_POLL_PERIOD);
            self.draw();
        }
    }

    /// Draws the due messages that are on offer, and cancels their tasks to make room for the next.
    fn draw(&mut self) {
        for _ in 0..self.undrawn.len().min(self.stations.len()) {
            let Some(station) = self.undrawn.pop_front() else {
                return;
            };
            let Some(showing) = self.listener.tally().take_offer(station) else {
                self.undrawn.push_back(station);
                continue;
            };
            let time_s = self.node.clock.now_s();
            let drawn = Action::Drawn(Drawn {
                showing_id: showing.id,
                onset_s: time_s,
            });
            for (name, action) in [
                ("drawn", drawn),
                ("cancel", Action::CancelTaskId(showing.task_id)),
            ] {
                let request = SchedulerRequest {
                    id: format!("{name}-{}", showing.id),
                    time_s,
                    action: Some(action),
                    ..SchedulerRequest::default()
                };
                self.node
                    .bus
                    .publish(&self.stations[station].request, &request);
            }
            self.showings += 1;
        }
    }
}
