//! Encodings, TOML errors, tables, numbers and marker labels.
#![no_main]

use std::{collections::BTreeMap, io::Cursor};

use mindpace_eeg::{LabelMatcher, Marker};
use mindpace_text::{Table, decode, parse_toml};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    parse_toml::<BTreeMap<String, Result<f64, String>>>(&text, "a.toml").ok();
    let marker = |label: &str| Marker {
        onset_s: 0.0,
        sample: 0,
        label: label.to_owned(),
    };
    let markers: Vec<Marker> = text.lines().take(5).map(marker).collect();
    assert_eq!(
        LabelMatcher::new(text.lines().take(5))
            .select(&markers)
            .len(),
        markers.len()
    );
    let Ok(mut table) = Table::new(Cursor::new(bytes.to_vec()), "a.csv") else {
        return;
    };
    table.require("name").ok();
    while let Ok(Some(row)) = table.next_row() {
        for column in 0..=row.n_cells() {
            row.number(column).ok();
        }
    }
});
