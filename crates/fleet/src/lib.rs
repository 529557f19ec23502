//! Rover state, commands, waypoint following and safety.
