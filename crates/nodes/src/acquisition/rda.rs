//! One connection to BrainVision Recorder's Remote Data Access.
//!
//! Its messages carry no time, so samples are counted, and the count is fitted to their arrival.

use std::{
    io::{self, ErrorKind, Read},
    net::{TcpStream, ToSocketAddrs},
    time::{Duration, Instant},
};

use mindpace_decode::live::{Stamper, check_layout};
use mindpace_eeg::rda::{Message, Parser};
use mindpace_signal::Jitter;
use mindpace_wire::EegMarker;

use super::live::{Ending, Feed, Reading, SILENCE};

const CONNECT_TIME: Duration = Duration::from_secs(2);
/// How often a silent connection looks whether the role has stopped.
const POLL_TIME: Duration = Duration::from_millis(200);
/// Recorder may be silent while it shows no signals, but so is a machine that was switched off.
const DEAD_TIME: Duration = Duration::from_secs(30);
/// A counter that jumps further than this has been set anew, and tells nothing of losses.
const MAX_MISSED_BLOCKS: u32 = 10_000;

pub(super) fn read(address: &str, feed: &Feed) -> Result<(), Ending> {
    let mut socket = connect(address).map_err(|error| {
        Ending::Lost(format!("Recorder at {address} does not answer ({error}): start it, and switch on Remote Data Access"))
    })?;
    let lost = |how: &str| Ending::Lost(format!("Recorder at {address} {how}"));
    let (mut parser, mut acquisition) = (Parser::default(), None);
    let mut bytes = vec![0; 1 << 16];
    let (mut heard, mut sampled) = (Instant::now(), Instant::now());
    while feed.is_open() {
        match socket.read(&mut bytes) {
            Ok(0) => return Err(lost("closed the connection")),
            Ok(length) => {
                parser.handle_bytes(&bytes[..length]);
                heard = Instant::now();
            }
            Err(error)
                if matches!(
                    error.kind(),
                    ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted
                ) => {}
            Err(error) => return Err(lost(&format!("was lost ({error})"))),
        }
        let now_s = feed.clock.now_s();
        while let Some(message) = parser
            .poll_message()
            .map_err(|error| Ending::Lost(format!("{address}: {error}")))?
        {
            match (message, &mut acquisition) {
                (
                    Message::Start {
                        channels,
                        sample_rate_hz,
                    },
                    _,
                ) => {
                    check_layout(channels.len(), sample_rate_hz)
                        .map_err(|error| Ending::Unfit(error.to_string()))?;
                    feed.send(Reading::Connected(format!(
                        "rda:{address}, {} channels at {sample_rate_hz} Hz",
                        channels.len()
                    )));
                    acquisition = Some(Counted::new(Stamper::new(
                        Stamper::template(channels, sample_rate_hz, now_s),
                        Jitter::Delay,
                    )));
                }
                (
                    Message::Block {
                        counter,
                        samples,
                        markers,
                    },
                    Some(counted),
                ) => {
                    let reading = counted.take(counter, &samples, markers, now_s);
                    if matches!(reading, Reading::Block(..)) && !samples.is_empty() {
                        sampled = Instant::now();
                    }
                    feed.send(reading);
                }
                (Message::StateChanged, Some(counted)) => counted.restart(),
                (Message::Stop, _) => acquisition = None,
                (_, None) => {}
            }
        }
        if heard.elapsed() > DEAD_TIME {
            return Err(lost("sends no signal: start monitoring there"));
        }
        if sampled.elapsed() > SILENCE {
            feed.send(Reading::Ended(lost(
                "sends no signal: start monitoring there",
            )));
            acquisition.iter_mut().for_each(Counted::restart);
            sampled = Instant::now();
        }
    }
    Ok(())
}

fn connect(address: &str) -> io::Result<TcpStream> {
    let mut failure = io::Error::from(ErrorKind::AddrNotAvailable);
    for address in address.to_socket_addrs()? {
        match TcpStream::connect_timeout(&address, CONNECT_TIME) {
            Ok(socket) => return socket.set_read_timeout(Some(POLL_TIME)).map(|()| socket),
            Err(error) => failure = error,
        }
    }
    Err(failure)
}

/// Recorder's blocks from one start on, held to their counter.
struct Counted {
    stamper: Stamper,
    next_counter: Option<u32>,
}

impl Counted {
    fn new(stamper: Stamper) -> Self {
        Self {
            stamper,
            next_counter: None,
        }
    }

    fn restart(&mut self) {
        self.stamper.restart();
        self.next_counter = None;
    }

    fn take(
        &mut self,
        counter: u32,
        samples: &[f32],
        markers: Vec<(u32, String)>,
        arrival_s: f64,
    ) -> Reading {
        let n_samples = self.stamper.count(samples);
        match self
            .next_counter
            .map_or(0, |next| counter.wrapping_sub(next))
        {
            // The blocks that were lost are taken to be as long as this one.
            missed @ 0..=MAX_MISSED_BLOCKS => {
                self.stamper.skip(u64::from(missed) * n_samples.max(1))
            }
            missed if missed.wrapping_neg() <= MAX_MISSED_BLOCKS => {
                return Reading::Stale(n_samples);
            }
            _ => self.stamper.restart(),
        }
        self.next_counter = Some(counter.wrapping_add(1));
        let mut block = self.stamper.stamp(samples, arrival_s);
        let place = |(offset, label)| EegMarker {
            sample: block.first_sample + u64::from(offset),
            label,
        };
        block.markers = markers.into_iter().map(place).collect();
        Reading::Block(block, vec![self.stamper.estimate()])
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::EegBlock;

    use super::*;

    fn counted() -> Counted {
        Counted::new(Stamper::new(
            Stamper::template(vec!["Pz".into()], 500.0, 1.0),
            Jitter::Delay,
        ))
    }

    fn block(reading: Reading) -> EegBlock {
        let Reading::Block(block, _) = reading else {
            panic!("the block was dropped")
        };
        block
    }

    #[test]
    fn a_marker_keeps_its_sample_and_time_however_unevenly_blocks_arrive() {
        let mut counted = counted();
        for index in 0..500_u32 {
            // Blocks of 20 ms, held up and delivered five at a time.
            let arrival_s = 100.0 + f64::from((index / 5 + 1) * 50 - 1) / 500.0;
            let block = block(counted.take(index, &[0.0; 10], vec![(3, "S  1".into())], arrival_s));
            assert_eq!(block.markers[0].sample, u64::from(10 * index + 3));
            assert!(index < 4 || (block.start_s - 100.0 - 0.02 * f64::from(index)).abs() < 1e-6);
        }
    }

    #[test]
    fn the_counter_may_wrap_and_shows_losses_and_repeats() {
        let mut counted = counted();
        let mut take =
            |counter: u32, arrival_s| counted.take(counter, &[0.0; 10], Vec::new(), arrival_s);
        assert_eq!(block(take(u32::MAX, 100.0)).first_sample, 0);
        assert_eq!(block(take(0, 100.02)).first_sample, 10);
        assert!(matches!(take(0, 100.03), Reading::Stale(10)));
        assert_eq!(block(take(3, 100.08)).first_sample, 40);
        assert_eq!(block(take(1 << 30, 100.1)).first_sample, 0);
    }
}
