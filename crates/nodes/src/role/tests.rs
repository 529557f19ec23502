use std::{
    sync::{
        Arc, Barrier,
        mpsc::{Receiver, SyncSender, sync_channel},
    },
    time::Duration,
};

use mindpace_wire::{ANY, EegBlock, Heartbeat, Keys, Verdict};

use super::*;
use crate::{Node, Process, bus::Links};

const DEADLINE: Duration = Duration::from_secs(30);
const POISON: u64 = 13;

/// Reports how many verdicts it has had since it started. A block holds it up at the barrier.
struct Counter {
    seen: u64,
    counts: SyncSender<u64>,
    barrier: Arc<Barrier>,
}

impl Role for Counter {
    const NAME: &'static str = "counter";
    type Setup = (SyncSender<u64>, Arc<Barrier>);

    fn start((counts, barrier): &Self::Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        cx.subscribe(&cx.keys().verdict())?;
        cx.subscribe(&cx.keys().eeg())?;
        counts.send(0)?;
        Ok(Self {
            seen: 0,
            counts: counts.clone(),
            barrier: Arc::clone(barrier),
        })
    }
}

impl Handle<Verdict> for Counter {
    fn handle(&mut self, verdict: Verdict, _: &mut Context<Self>) {
        self.seen += 1;
        assert_ne!(verdict.showing_id, POISON);
        self.counts.send(self.seen).unwrap();
    }
}

impl Handle<EegBlock> for Counter {
    fn handle(&mut self, block: EegBlock, _: &mut Context<Self>) {
        if block.first_sample == 0 {
            self.barrier.wait();
        }
    }
}

struct Bench {
    node: Node,
    counts: Receiver<u64>,
    barrier: Arc<Barrier>,
    _thread: RoleThread,
    _process: Process,
}

impl Bench {
    fn new() -> Self {
        let process = Process::open(&Links::default(), 1.0).unwrap();
        let node = process.node(Keys::new("s".parse().unwrap(), "a".parse().unwrap()));
        let (sender, counts) = sync_channel(16);
        let barrier = Arc::new(Barrier::new(2));
        let thread = RoleThread::with::<Counter>(&node, (sender, Arc::clone(&barrier))).unwrap();
        assert_eq!(counts.recv_timeout(DEADLINE), Ok(0));
        Self {
            node,
            counts,
            barrier,
            _thread: thread,
            _process: process,
        }
    }

    fn verdict(&self, showing_id: u64) {
        let verdict = Verdict {
            showing_id,
            ..Verdict::default()
        };
        self.node.bus.publish(&self.node.keys.verdict(), &verdict);
    }

    fn next_heartbeat(&self) -> Heartbeat {
        let (sender, heartbeats) = sync_channel(1);
        let topic = self.node.keys.health(ANY);
        let _subscription = self
            .node
            .bus
            .subscribe(&topic, move |beat| drop(sender.try_send(beat)));
        heartbeats.recv_timeout(DEADLINE).unwrap()
    }
}

#[test]
fn a_role_that_panics_starts_again_with_fresh_state() {
    let bench = Bench::new();
    bench.verdict(1);
    assert_eq!(bench.counts.recv_timeout(DEADLINE), Ok(1));
    bench.verdict(POISON);
    assert_eq!(bench.counts.recv_timeout(DEADLINE), Ok(0));
    bench.verdict(2);
    assert_eq!(bench.counts.recv_timeout(DEADLINE), Ok(1));
    assert_eq!(bench.next_heartbeat().restarts, 1);
}

#[test]
fn promise_9_a_mailbox_is_bounded_and_a_flood_crowds_out_no_other_topic() {
    let bench = Bench::new();
    for first_sample in 0..2000 {
        let block = EegBlock {
            first_sample,
            ..EegBlock::default()
        };
        bench.node.bus.publish(&bench.node.keys.eeg(), &block);
    }
    bench.verdict(1);
    bench.barrier.wait();
    assert_eq!(bench.counts.recv_timeout(DEADLINE), Ok(1));
    assert_eq!(
        bench.next_heartbeat().counters["mailbox_dropped"],
        2000 - 512
    );
}
