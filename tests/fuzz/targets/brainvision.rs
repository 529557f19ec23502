//! The input is a header, a marker file and a data file, with a form feed between them.
#![no_main]

use mindpace_fuzz::{read_as, write};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = bytes.splitn(3, |&byte| byte == b'\x0c');
    let header = files.next().unwrap_or_default();
    write("a.vmrk", files.next().unwrap_or_default());
    write("a.eeg", files.next().unwrap_or_default());
    read_as("a.vhdr", header);
});
