//! When each block, showing and round trip of a measurement is due, in seconds from its start.

/// A tenth more than the 1,000 that a 99th percentile needs.
const PROBES: f64 = 1100.0;
/// However many stations share the probes, each has a message at the fastest pace of a real one.
const FASTEST_INTERVAL_S: f64 = 5.0;
/// Room for an epoch's baseline before the first showing, and after the last epoch.
const MARGIN_S: f64 = 0.25;
const LOOK_PERIOD_S: f64 = 0.1;

/// The size of one measurement.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    /// Each has its own EEG, detector and scheduler.
    pub stations: usize,
    /// Simulated rovers, of which every scheduler hears all.
    pub rovers: u32,
    /// How long the EEG flows.
    pub seconds: f64,
    /// End as soon as the load is plainly too much, before its backlog fills the memory.
    pub gives_up: bool,
}

/// One thing that the replaying process has to do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Job {
    /// A station's next block of EEG.
    Block {
        /// The index of the station.
        station: usize,
    },
    /// A station's message is drawn.
    Showing {
        /// The index of the station.
        station: usize,
    },
    /// A bare round trip.
    Ping,
    /// A look at how the processes are doing.
    Look,
}

/// Yields every job with its time, the earliest first.
pub struct Timetable {
    stations: usize,
    block_s: f64,
    probe_gap_s: f64,
    /// Blocks, showings, pings and looks, as are the totals.
    done: [usize; 4],
    totals: [usize; 4],
}

impl Timetable {
    /// `epoch_s` is the time from an onset until its epoch is whole.
    pub fn new(load: Load, block_s: f64, epoch_s: f64) -> Self {
        let probing_s = (load.seconds - epoch_s - 2.0 * MARGIN_S).max(0.0);
        let probes = PROBES.max(probing_s * load.stations as f64 / FASTEST_INTERVAL_S) as usize;
        let blocks = (load.seconds / block_s).round() as usize * load.stations;
        Self {
            stations: load.stations,
            block_s,
            probe_gap_s: probing_s / probes as f64,
            done: [0; 4],
            totals: [
                blocks,
                probes,
                probes,
                (load.seconds / LOOK_PERIOD_S) as usize + 1,
            ],
        }
    }

    /// When a station's first sample is measured. Amplifiers are not in step, so stations are
    /// spread evenly over the length of a block.
    pub fn origin_s(&self, station: usize) -> f64 {
        self.block_s * station as f64 / self.stations as f64
    }

    fn upcoming(&self, kind: usize) -> (f64, Job) {
        let count = self.done[kind];
        let (round, station) = (count / self.stations, count % self.stations);
        // Probes come hundreds of times as often as real messages. With one station, each kind
        // keeps to its own part of the time between blocks, so that none delays the next.
        let between_blocks = |time_s: f64, from: f64, to: f64| {
            let blocks = time_s / self.block_s;
            self.block_s * (blocks.floor() + from + (to - from) * blocks.fract())
        };
        let probe_s = MARGIN_S + count as f64 * self.probe_gap_s;
        match kind {
            0 => (
                self.origin_s(station) + (round + 1) as f64 * self.block_s,
                Job::Block { station },
            ),
            1 => (between_blocks(probe_s, 0.15, 0.6), Job::Showing { station }),
            2 => (between_blocks(probe_s, 0.75, 0.9), Job::Ping),
            _ => (
                between_blocks(count as f64 * LOOK_PERIOD_S, 0.65, 0.65),
                Job::Look,
            ),
        }
    }
}

impl Iterator for Timetable {
    type Item = (f64, Job);

    fn next(&mut self) -> Option<(f64, Job)> {
        let open = (0..self.done.len()).filter(|&kind| self.done[kind] < self.totals[kind]);
        let (kind, job) = open
            .map(|kind| (kind, self.upcoming(kind)))
            .min_by(|(_, a), (_, b)| a.0.total_cmp(&b.0))?;
        self.done[kind] += 1;
        Some(job)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_size_gets_its_blocks_and_a_thousand_whole_epochs_in_order() {
        for (stations, seconds) in [(1, 3.0), (7, 10.0), (100, 120.0)] {
            let load = Load {
                stations,
                rovers: 6,
                seconds,
                gives_up: false,
            };
            let jobs: Vec<_> = Timetable::new(load, 0.02, 1.1).collect();
            assert!(jobs.is_sorted_by(|a, b| a.0 <= b.0));
            let last = Job::Block {
                station: stations - 1,
            };
            assert_eq!(
                jobs.iter().filter(|(_, job)| *job == last).count(),
                50 * seconds as usize
            );
            let showings: Vec<_> = jobs
                .iter()
                .filter(|(_, job)| matches!(job, Job::Showing { .. }))
                .collect();
            assert!(
                showings.len() > 1000 && showings.iter().all(|(time_s, _)| time_s + 1.1 < seconds)
            );
        }
    }
}
