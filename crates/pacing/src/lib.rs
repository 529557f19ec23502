//! Tasks, the message queue and pacing policies.
