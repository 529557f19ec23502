//! How many may watch at once. Each token has places of its own, so no viewer keeps an operator out.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tonic::Status;

use super::lock;
use crate::security::Access;

const PLACES_A_TOKEN: usize = 256;
/// For all viewers' tokens together, which bounds the work that they can cause.
const PLACES_FOR_VIEWERS: usize = 1024;

pub(super) struct Places {
    by_caller: Mutex<HashMap<String, Arc<Semaphore>>>,
    viewers: Arc<Semaphore>,
}

/// A watcher's place, which is free again once this is dropped.
pub(super) struct Place {
    _own: OwnedSemaphorePermit,
    _viewers: Option<OwnedSemaphorePermit>,
}

impl Default for Places {
    fn default() -> Self {
        Self {
            by_caller: Mutex::default(),
            viewers: Arc::new(Semaphore::new(PLACES_FOR_VIEWERS)),
        }
    }
}

impl Places {
    pub(super) fn take(&self, caller: String, access: Access) -> Result<Place, Status> {
        let take = |places: &Arc<Semaphore>, most: usize, whose: &str| {
            let full =
                |_| Status::resource_exhausted(format!("at most {most} may watch at once {whose}"));
            Arc::clone(places).try_acquire_owned().map_err(full)
        };
        let mut by_caller = lock(&self.by_caller);
        let own = by_caller
            .entry(caller)
            .or_insert_with(|| Arc::new(Semaphore::new(PLACES_A_TOKEN)));
        Ok(Place {
            _own: take(own, PLACES_A_TOKEN, "with one token")?,
            _viewers: (access == Access::Viewer)
                .then(|| take(&self.viewers, PLACES_FOR_VIEWERS, "as viewers"))
                .transpose()?,
        })
    }
}
