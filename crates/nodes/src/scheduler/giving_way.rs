//! The scheduler role once it has heard of another that acts for its station.

use std::time::{Duration, Instant};

use mindpace_pacing::Handover;
use mindpace_wire::HandoverReceipt;

use crate::Node;

/// How long a page may go without its receipt.
const PATIENCE: Duration = Duration::from_secs(10);

/// Hands its tasks over, and then ends the process.
pub(super) struct GivingWay {
    handover: Handover,
    /// The id of the scheduler that stays.
    pub(super) successor: u64,
    progress: Instant,
}

impl GivingWay {
    pub(super) fn new(handover: Handover, successor: u64) -> Self {
        Self {
            handover,
            successor,
            progress: Instant::now(),
        }
    }

    pub(super) fn handle_receipt(&mut self, receipt: HandoverReceipt, node: &Node) {
        match self.handover.handle_receipt(receipt) {
            Ok(false) => {}
            Ok(true) => {
                self.progress = Instant::now();
                self.send(node);
            }
            Err(error) => end(
                node,
                &format!(". Its tasks are not all handed over: {error}"),
            ),
        }
    }

    pub(super) fn send(&self, node: &Node) {
        let open = self.handover.open_tasks();
        let fate = match self.handover.page(self.successor) {
            Some(page) if self.progress.elapsed() < PATIENCE => {
                return node.bus.publish(&node.keys.handover(), &page);
            }
            _ if open == 0 => String::new(),
            None => format!(". It has taken over this one's open tasks ({open})"),
            Some(_) => format!(
                ". It has not confirmed this one's open tasks ({open}), which stay in the store: \
                 start this one again to hand them over"
            ),
        };
        end(node, &fate);
    }
}

/// Ends the process. `fate` says what has become of its tasks.
pub(super) fn end(node: &Node, fate: &str) {
    if node.keys.station().as_str() == mindpace_wire::DISPATCHER {
        let site = node.keys.site();
        return node.fail(format!(
            "another dispatcher already acts for site {site}{fate}"
        ));
    }
    node.fail(format!(
        "another scheduler already acts for station {}: end that one, or give this one another \
         --station{fate}",
        node.keys.station()
    ));
}
