//! One operator and their gateway. They hold keys down, repeat calls and use the same ids again.

use mindpace_wire::{order::Kind, *};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::{Planted, ROVER_IDS, link::Link};
use crate::{StationOrders, point};

#[derive(Clone)]
pub(super) enum News {
    State(Box<RoverState>),
    Result(CommandResult),
}

/// A call that is made again and again: a held key, or a script that retries.
struct Repeated {
    call: CommandRoverRequest,
    until_s: f64,
}

pub(super) struct Station {
    pub(super) name: &'static str,
    pub(super) orders: StationOrders,
    pub(super) to_fleet: Link<RoverCommand>,
    pub(super) from_fleet: Link<News>,
    key: Option<Repeated>,
    script: Option<Repeated>,
    /// When each rover was last told to stop here, while the caller still waits for the answer.
    pub(super) awaited: [Option<f64>; 2],
    pub(super) stale_calls: u32,
}

impl Station {
    pub(super) fn new(name: &'static str) -> Self {
        Self {
            name,
            orders: StationOrders::new(name, 1.0, 0),
            to_fleet: Link::default(),
            from_fleet: Link::default(),
            key: None,
            script: None,
            awaited: [None; 2],
            stale_calls: 0,
        }
    }

    /// A key stays down through a restart, if its console says when it went down. For an older
    /// console, and for a script, the silence makes the next call a new order.
    pub(super) fn restart(&mut self, rng: &mut ChaCha8Rng) {
        self.orders = StationOrders::new(self.name, 1.0, rng.random());
        self.key.take_if(|key| key.call.began_s.is_none());
        (self.script, self.awaited) = (None, [None; 2]);
    }

    pub(super) fn end_script(&mut self) {
        self.script = None;
    }

    /// Gives a deliberate order, which carries `number` so that it can be known again.
    pub(super) fn order(&mut self, now_s: f64, rover: usize, number: usize, rng: &mut ChaCha8Rng) {
        let mut call = CommandRoverRequest {
            rover_id: ROVER_IDS[rover].into(),
            ..CommandRoverRequest::default()
        };
        let mark = number as f64 / 1024.0;
        let until_s = now_s + rng.random_range(0.2..8.0);
        if rng.random_bool(0.6) {
            let kind = Some(Kind::HandDrive(HandDrive {
                forward: 0.6,
                turn: mark,
            }));
            call.order = Some(Order { kind });
            call.began_s = rng.random_bool(0.5).then_some(now_s);
            self.key = Some(Repeated { call, until_s });
        } else {
            let waypoints = vec![point(30.0, mark)];
            let kind = Some(Kind::FollowPath(FollowPath { waypoints }));
            call.order = Some(Order { kind });
            call.request_id = format!("{}/{number}", rng.random_range(0..2));
            self.script = Some(Repeated { call, until_s });
        }
    }

    pub(super) fn stop(&mut self, now_s: f64, rover: Option<usize>) {
        match rover {
            Some(rover) => {
                self.orders.stop(now_s, ROVER_IDS[rover]);
                self.awaited[rover] = Some(now_s);
            }
            None => {
                self.orders.stop_all(now_s, ROVER_IDS.map(String::from));
                self.awaited = [Some(now_s); 2];
            }
        }
    }

    /// Ten times a second: renews, repeats, and sends what is due.
    pub(super) fn send(&mut self, now_s: f64, planted: Option<Planted>, rng: &mut ChaCha8Rng) {
        let mut commands = self.orders.poll_stops(now_s);
        for repeated in [&mut self.key, &mut self.script] {
            repeated.take_if(|it| now_s >= it.until_s);
            let Some(Repeated { call, .. }) = repeated else {
                continue;
            };
            let mut call = call.clone();
            if planted == Some(Planted::EachRenewalIsNew) {
                call.began_s = Some(now_s);
            }
            match self.orders.handle_call(now_s, "operator", call) {
                Ok(command) => commands.extend(command),
                Err(_) => self.stale_calls += 1,
            }
        }
        for command in commands {
            self.to_fleet.send(now_s, command, rng);
        }
    }

    pub(super) fn receive(&mut self, now_s: f64) {
        for news in self.from_fleet.receive(now_s) {
            match news {
                News::State(state) => self.orders.handle_state(&state),
                News::Result(result) => self.orders.handle_result(&result),
            };
        }
    }
}

/// The number that [`Station::order`] put into a moving order.
pub(super) fn number_of(command: &RoverCommand) -> Option<usize> {
    let mark = match command.order.as_ref()?.kind.as_ref()? {
        Kind::HandDrive(drive) => drive.turn,
        Kind::FollowPath(path) => path.waypoints[0].y_m,
        _ => return None,
    };
    Some((mark * 1024.0) as usize)
}
