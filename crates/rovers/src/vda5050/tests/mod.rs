mod bench;
mod messages;
mod orders;
mod pauses;
mod polls;
mod stand_in;
