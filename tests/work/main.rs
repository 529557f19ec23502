//! A fleet's real work: places, jobs, questions, routes and the autopilot.
