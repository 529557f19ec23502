#![no_main]

use mindpace_eeg::rda::Parser;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parser = Parser::default();
    for piece in bytes.chunks(61) {
        parser.handle_bytes(piece);
        loop {
            match parser.poll_message() {
                Ok(Some(_)) => {}
                Ok(None) => break,
                Err(_) => return,
            }
        }
    }
});
