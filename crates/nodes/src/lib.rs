//! Actors, the bus, storage, live sources, rover adapters and the gateway.
