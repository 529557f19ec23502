//! Live amplifiers, replay nodes and load.
