use mindpace_eeg::rda::{Malformed, Message, Parser};

use super::*;

const GUID: u128 = 0x8e45_5843_96c9_864c_af4a_98bb_f6c9_1450;

fn words(values: &[u32]) -> Vec<u8> {
    values
        .iter()
        .flat_map(|value| value.to_le_bytes())
        .collect()
}

fn message(kind: u32, body: &[u8]) -> Vec<u8> {
    [
        &GUID.to_be_bytes()[..],
        &words(&[24 + body.len() as u32, kind]),
        body,
    ]
    .concat()
}

fn marker(sample: u32, text: &[u8]) -> Vec<u8> {
    [&words(&[16 + text.len() as u32, sample, 1, u32::MAX]), text].concat()
}

fn session() -> Vec<u8> {
    let start = [
        &words(&[2])[..],
        [1953.125, 0.5, 2.0].map(f64::to_le_bytes).as_flattened(),
        b"\xd6z\0\0",
    ]
    .concat();
    let integers = [
        words(&[7, 2, 2]),
        vec![2, 0, 1, 0, 0xfe, 0xff, 3, 0],
        marker(1, b"Stimulus\0S  2\0"),
        marker(0, b"Response:R1\0"),
    ];
    let floats = [
        words(&[8, 1, 0]),
        [3.0, 0.25].map(f32::to_le_bytes).concat(),
    ];
    let messages = [
        message(4, &floats.concat()),
        message(1, &start),
        message(10_000, &[]),
        message(2, &integers.concat()),
        message(9, b"unknown"),
        message(4, &floats.concat()),
        message(3, &[]),
    ];
    messages.concat()
}

fn parse(bytes: &[u8], piece_len: usize) -> Result<Vec<Message>, Malformed> {
    keep_as_seed("rda", bytes);
    let (mut parser, mut messages) = (Parser::default(), Vec::new());
    for piece in bytes.chunks(piece_len) {
        parser.handle_bytes(piece);
        while let Some(message) = parser.poll_message()? {
            messages.push(message);
        }
    }
    Ok(messages)
}

#[test]
fn a_foreign_or_absurd_header_is_refused_before_its_body_comes() {
    assert!(parse(b"HTTP/1.1 400 Bad Request\r\n", 64).is_err());
    assert!(
        parse(
            &[&GUID.to_be_bytes()[..], &words(&[u32::MAX, 4])].concat(),
            64
        )
        .is_err()
    );
    assert!(parse(&message(1, &words(&[u32::MAX, 0, 0])), 64).is_err());
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn markers_stay_on_their_samples_however_the_bytes_arrive(piece_len in 1..300_usize) {
        let expected = [
            Message::Start { channels: vec!["Öz".into(), "2".into()], sample_rate_hz: 512.0 },
            Message::Block { counter: 7, samples: vec![1.0, 2.0, -1.0, 6.0], markers: vec![(1, "S  2".into()), (0, "R1".into())] },
            Message::Block { counter: 8, samples: vec![1.5, 0.5], markers: vec![] },
            Message::Stop,
        ];
        prop_assert_eq!(parse(&session(), piece_len).unwrap(), expected);
    }

    #[test]
    fn a_damaged_stream_gives_only_whole_samples(bytes in damaged(session())) {
        let mut n_channels = 1;
        for message in parse(&bytes, 50).unwrap_or_default() {
            match message {
                Message::Start { channels, .. } => n_channels = channels.len(),
                Message::Block { samples, .. } => prop_assert_eq!(samples.len() % n_channels, 0),
                _ => {}
            }
        }
    }
}
