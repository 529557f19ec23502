#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| mindpace_fuzz::read_as("a.csv", bytes));
