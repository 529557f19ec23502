//! The role that turns a station's messages into metrics, so that no other role has to.

use mindpace_wire::{
    ANY, ChannelCondition, Event, Heartbeat, SignalQuality, StationState, event::What,
};
use opentelemetry::{
    KeyValue,
    metrics::{Counter, Gauge, Histogram},
};

use crate::{
    Failure,
    role::{Context, Handle, Role},
};

const LATENCY_BOUNDS_S: [f64; 14] = [
    0.005, 0.01, 0.02, 0.05, 0.1, 0.5, 1.0, 1.05, 1.1, 1.25, 2.0, 5.0, 15.0, 60.0,
];

pub(crate) struct Metrics {
    station: KeyValue,
    latency: Histogram<f64>,
    verdicts: Counter<u64>,
    interval: Gauge<f64>,
    queue: Gauge<u64>,
    bad_channels: Gauge<u64>,
    node_totals: Gauge<u64>,
    clock_offset: Gauge<f64>,
}

impl Metrics {
    fn labels(&self, name: &'static str, value: &'static str) -> [KeyValue; 2] {
        [self.station.clone(), KeyValue::new(name, value)]
    }
}

impl Role for Metrics {
    const NAME: &'static str = "metrics";
    type Setup = ();

    fn start((): &(), cx: &mut Context<Self>) -> Result<Self, Failure> {
        let keys = cx.keys().clone();
        cx.subscribe(&keys.state())?;
        cx.subscribe(&keys.event())?;
        cx.subscribe(&keys.quality())?;
        cx.subscribe(&keys.health(ANY))?;
        let meter = opentelemetry::global::meter("mindpace");
        Ok(Self {
            station: KeyValue::new("station", keys.station().to_string()),
            latency: meter
                .f64_histogram("mindpace.latency")
                .with_unit("s")
                .with_boundaries(LATENCY_BOUNDS_S.into())
                .build(),
            verdicts: meter.u64_counter("mindpace.verdicts").build(),
            interval: meter.f64_gauge("mindpace.interval").with_unit("s").build(),
            queue: meter.u64_gauge("mindpace.queue.length").build(),
            bad_channels: meter.u64_gauge("mindpace.signal.bad_channels").build(),
            node_totals: meter.u64_gauge("mindpace.node.total").build(),
            clock_offset: meter
                .f64_gauge("mindpace.clock.offset")
                .with_unit("s")
                .build(),
        })
    }
}

impl Handle<StationState> for Metrics {
    fn handle(&mut self, state: StationState, _: &mut Context<Self>) {
        let station = std::slice::from_ref(&self.station);
        self.interval.record(state.interval_s, station);
        self.queue.record(state.queue_length.into(), station);
    }
}

impl Handle<Event> for Metrics {
    fn handle(&mut self, event: Event, _: &mut Context<Self>) {
        let (step, latency_s) = match event.what {
            Some(What::Shown(showing)) => {
                ("release_to_drawn", showing.onset_s() - showing.released_s)
            }
            Some(What::Verdict(verdict)) => {
                self.verdicts
                    .add(1, &self.labels("outcome", verdict.outcome().word()));
                ("drawn_to_verdict", event.time_s - verdict.onset_s)
            }
            Some(What::Acknowledged(task)) => (
                "drawn_to_acknowledged",
                event.time_s - task.first_shown_s.unwrap_or(event.time_s),
            ),
            _ => return,
        };
        self.latency.record(latency_s, &self.labels("step", step));
    }
}

impl Handle<SignalQuality> for Metrics {
    fn handle(&mut self, quality: SignalQuality, _: &mut Context<Self>) {
        let bad = quality
            .channels
            .iter()
            .filter(|channel| channel.condition() != ChannelCondition::Good);
        self.bad_channels
            .record(bad.count() as u64, std::slice::from_ref(&self.station));
    }
}

impl Handle<Heartbeat> for Metrics {
    fn handle(&mut self, heartbeat: Heartbeat, _: &mut Context<Self>) {
        let node = KeyValue::new("node", heartbeat.node);
        let labels = |name, value: String| {
            [
                self.station.clone(),
                node.clone(),
                KeyValue::new(name, value),
            ]
        };
        for (counter, total) in heartbeat.counters {
            self.node_totals.record(total, &labels("counter", counter));
        }
        for clock in heartbeat.clocks {
            self.clock_offset
                .record(clock.offset_s, &labels("clock", clock.clock));
        }
    }
}
