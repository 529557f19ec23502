//! The last seconds of a stream, with which a new model's filters can settle at once.

use std::collections::VecDeque;

use mindpace_wire::EegBlock;

use super::Arrival;

/// The slowest filter of a preset forgets its start in half of this.
const KEPT_S: f64 = 25.0;
/// So many blocks are kept at most, however short they are.
const MAX_BLOCKS: usize = 16_384;

/// The blocks since the last gap, as far back as [`KEPT_S`].
#[derive(Default)]
pub(super) struct RecentBlocks(VecDeque<EegBlock>);

impl RecentBlocks {
    pub(super) fn push(&mut self, block: &EegBlock, arrival: Arrival) {
        if arrival != Arrival::Next {
            self.0.clear();
        }
        let is_old = |old: &mut EegBlock| old.start_s < block.start_s - KEPT_S;
        while self.0.pop_front_if(is_old).is_some() {}
        if self.0.len() == MAX_BLOCKS {
            self.0.pop_front();
        }
        self.0.push_back(block.clone());
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    /// Shows `take` each block with its samples, the oldest first.
    pub(super) fn replay(&self, mut take: impl FnMut(&EegBlock, &[f32])) {
        let mut samples = Vec::new();
        for block in &self.0 {
            block.unpack_into(&mut samples);
            take(block, &samples);
        }
    }
}
