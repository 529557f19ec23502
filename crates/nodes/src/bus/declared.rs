//! The keys that a session has published on.
//!
//! Zenoh keeps the route of a declared key. Any other key it compares with every subscription for
//! each message, which took a third of the processor time of a hundred stations.

use std::{
    collections::HashMap,
    sync::{PoisonError, RwLock},
};

use zenoh::{Wait, key_expr::KeyExpr};

/// Well below the 65,535 that a session can number. Keys past it work, only more slowly.
const MAX_KEYS: usize = 16_384;

#[derive(Default)]
pub(super) struct DeclaredKeys(RwLock<HashMap<String, KeyExpr<'static>>>);

impl DeclaredKeys {
    /// Declares `key` when it is first asked for.
    pub(super) fn get(
        &self,
        session: &zenoh::Session,
        key: &str,
    ) -> zenoh::Result<KeyExpr<'static>> {
        let keys = self.0.read().unwrap_or_else(PoisonError::into_inner);
        match keys.get(key) {
            Some(declared) => return Ok(declared.clone()),
            None if keys.len() >= MAX_KEYS => return KeyExpr::new(key.to_owned()),
            None => drop(keys),
        }
        let declared = session.declare_keyexpr(key.to_owned()).wait()?;
        let mut keys = self.0.write().unwrap_or_else(PoisonError::into_inner);
        Ok(keys.entry(key.to_owned()).or_insert(declared).clone())
    }
}
