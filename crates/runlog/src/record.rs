//! One message of a log.

use std::{any::type_name, sync::Arc};

use bytes::Bytes;
use mindpace_wire::message_type_of;
use prost::Message;

/// One message of a log.
#[derive(Clone, Debug)]
pub struct Record {
    /// The key that it was published on.
    pub key: Arc<str>,
    /// When the recorder heard it, on the site clock.
    pub time_s: f64,
    /// The encoded message.
    pub payload: Bytes,
}

impl Record {
    /// The message, if its key is one for messages of type `M` and it decodes.
    pub fn decode<M: Message + Default>(&self) -> Option<M> {
        let on_key = message_type_of(&self.key)?.rsplit('.').next();
        if on_key != type_name::<M>().rsplit(':').next() {
            return None;
        }
        M::decode(self.payload.clone()).ok()
    }
}
