//! Real rover protocols, against outside peers.
