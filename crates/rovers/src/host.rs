//! What the adapters need of the program that they run in.

use std::sync::Arc;

use mindpace_wire::CameraImage;
use tokio::runtime::Handle;

/// A runtime for the adapters' sockets, the site clock, and a place for camera pictures.
#[derive(Clone)]
pub struct Host {
    pub(crate) runtime: Handle,
    clock: Arc<dyn Fn() -> f64 + Send + Sync>,
    on_picture: Arc<dyn Fn(CameraImage) + Send + Sync>,
}

impl Host {
    /// Zenoh needs `runtime` to be multi-threaded. `clock` gives the site time in seconds, which
    /// must pass as fast as real time.
    pub fn new(runtime: Handle, clock: impl Fn() -> f64 + Send + Sync + 'static) -> Self {
        Self {
            runtime,
            clock: Arc::new(clock),
            on_picture: Arc::new(drop),
        }
    }

    /// Passes each camera picture to `receive`, which must not block. Otherwise they are dropped.
    #[must_use]
    pub fn on_picture(self, receive: impl Fn(CameraImage) + Send + Sync + 'static) -> Self {
        Self {
            on_picture: Arc::new(receive),
            ..self
        }
    }

    pub(crate) fn now_s(&self) -> f64 {
        (self.clock)()
    }

    pub(crate) fn show(&self, picture: CameraImage) {
        (self.on_picture)(picture);
    }
}
