//! Text, TOML and tables in the forms that people save them in.
#![allow(clippy::unwrap_used, reason = "the helpers of tests")]

use std::io::{self, Cursor, Read};

use mindpace_text::{Error, Table, csv_line, decode, parse_toml, spreadsheet_safe};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};
use serde::Deserialize;

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    for text in ["\n", "\r\n", "\r"].map(|ending| text.replace('\n', ending)) {
        all.push(text.chars().map(|c| c as u8).collect());
        for text in [format!("\u{feff}{text}"), text] {
            all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            all.push(text.into_bytes());
        }
    }
    all
}

fn people(bytes: impl Into<Vec<u8>>) -> Result<Vec<(String, f64)>, Error> {
    let mut table = Table::new(Cursor::new(bytes.into()), "people.csv")?;
    let (name, load) = (table.require("name")?, table.require("load_s")?);
    let mut people = Vec::new();
    while let Some(row) = table.next_row()? {
        people.push((row.text(name).to_owned(), row.number(load)?));
    }
    Ok(people)
}

#[test]
fn every_encoding_gives_the_same_text_and_table() {
    let text = "name,load_s\nJosé,1.5\n";
    for bytes in encodings(text) {
        assert_eq!(decode(&bytes), text);
        assert_eq!(people(bytes).unwrap(), [("José".to_owned(), 1.5)]);
    }
    assert_eq!(decode(b"Zo\xc3\xab and Jos\xe9"), "Zoë and José");
}

#[test]
fn only_words_in_another_code_page_are_called_garbled() {
    let is_garbled = |name: &[u8]| {
        let bytes = [b"name,load_s\n", name, b",1\n"].concat();
        let table = Table::new(Cursor::new(bytes), "people.csv").unwrap();
        table.check_encoding().is_err()
    };
    let saved_as =
        |encoding: &'static encoding_rs::Encoding, name: &'static str| encoding.encode(name).0;
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1251, "Луноход"),
        (encoding_rs::WINDOWS_1253, "Ερμής"),
        (encoding_rs::GBK, "玉兔"),
        (encoding_rs::EUC_KR, "다누리"),
    ] {
        assert!(is_garbled(&saved_as(encoding, name)), "{name}");
        assert!(!is_garbled(name.as_bytes()), "{name}");
    }
    for name in [
        "Conceição",
        "þýðing",
        "«\u{a0}Été\u{a0}»",
        "——————",
        "±5 µV",
    ] {
        assert!(
            !is_garbled(&saved_as(encoding_rs::WINDOWS_1252, name)),
            "{name}"
        );
    }
}

#[test]
fn every_dialect_gives_the_same_table() {
    let dialects = [
        "name;load_s\na b;1,5\nc;1200\n",
        "Name\tLoad (s)\na b\t1,5\nc\t1.200\n",
        "sep=;\n\"name\";\"load_s\";\n\"a b\";\"1,5\";\n;;\nc;1 200;",
        "People, day 1\n\nname,load_s\n\na b,\"1,5\"\n,\n# a note\nname,load_s\nc,1200\n",
        "People,,\nid,name,load_s\n1, \"a b\" , 1.5\n2,c,\"1,200\"\n",
        "# name load_s\n\"a b\"   1.5\nc 1.2e3\n",
        "load_s|note|name\n1.5|\"two\nlines\"|a b\n1200||c\n",
    ];
    for text in dialects {
        assert_eq!(
            people(text).expect(text),
            [("a b".to_owned(), 1.5), ("c".to_owned(), 1200.0)],
            "{text}"
        );
    }
}

#[test]
fn a_faulty_or_ambiguous_table_names_the_place_and_the_cause() {
    let cases = [
        (
            "name,load_s\na,\"1,500\"\n",
            "line 2: column `load_s` holds \"1,500\": the comma may mark decimals or thousands",
        ),
        (
            "name,load_s\na,1\nb,2\nc,1,5\n",
            "line 4: the row has 3 cells",
        ),
        (
            "name,load_s\na,soon\nb,2\nc,3\n",
            "line 2: column `load_s` holds \"soon\"",
        ),
        (
            "name,load_s\na,1\nb,NaN\n",
            "line 3: column `load_s` holds \"NaN\": a finite number",
        ),
        (
            "name,load_s\na,1\nb,2\n\"c,3\nd,4\n",
            "line 4: a quote is opened and never closed",
        ),
        ("name,laod_s\na,1\n", "is `laod_s` meant"),
        ("name,load_s,Name\na,1,b\n", "two columns are named `name`"),
        ("\n\n", "the table is empty"),
        ("PK\x03\x04\0\0\0\0\x08\x08", "not a text file"),
    ];
    for (text, expected) in cases {
        let error = people(text).expect_err(text).to_string();
        assert!(
            error.starts_with("people.csv") && error.contains(expected),
            "{error}"
        );
    }
}

#[test]
fn a_first_row_that_starts_like_a_comment_is_no_header() {
    for (first_row, first_cell) in [("#DIV/0!,1.5,2.5", "#DIV/0!"), ("# 0,1.5,2.5", "1")] {
        let text = format!("{first_row}\n1,1.5,2.5\n2,1.5,2.5\n3,1.5,2.5\n");
        let mut table = Table::new(Cursor::new(text), "rows.csv").unwrap();
        assert!(table.header().is_empty(), "{first_row}");
        assert_eq!(table.next_row().unwrap().unwrap().text(0), first_cell);
    }
}

#[test]
fn a_line_without_end_is_refused() {
    let error = Table::new(io::repeat(b'x').take(u64::MAX), "endless")
        .err()
        .unwrap();
    assert!(error.to_string().contains("longer than 1 MiB"));
}

#[test]
fn formulas_are_disarmed_and_numbers_are_not() {
    assert_eq!(
        ["=1+1", " @a", "-2+3", "-2.5", "a=b"].map(spreadsheet_safe),
        ["'=1+1", "' @a", "'-2+3", "-2.5", "a=b"]
    );
}

#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default, deny_unknown_fields)]
struct Settings {
    interval_s: f64,
    policy: Option<Policy>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Policy {
    Staircase,
    Fixed,
}

#[test]
fn toml_errors_give_the_line_and_what_was_meant() {
    let cases = [
        (
            "\nintervall = 1",
            "a.toml, line 2: unknown key `intervall`; did you mean `interval_s`?",
        ),
        (
            "policy = 'stairs'",
            "line 1: unknown choice `stairs`; did you mean `staircase`?",
        ),
        ("zzz = 1", "use one of `interval_s`, `policy`"),
        ("interval_s = 1,5", "decimal point"),
        ("policy = “fixed”", "straight quotes"),
    ];
    for (text, expected) in cases {
        let error = parse_toml::<Settings>(text, "a.toml")
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{error}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(2016), failure_persistence: None, ..Config::default() })]

    #[test]
    fn what_is_written_as_csv_reads_back(rows in proptest::collection::vec(("[a-z=@][a-zé,;\"|]{0,8}", -1e6..1e6), 1..9)) {
        let lines = rows.iter().map(|(name, load): &(String, f64)| csv_line([name, &load.to_string()]));
        prop_assert_eq!(people(csv_line(["name", "load_s"]) + &lines.collect::<String>()).unwrap(), rows);
    }

    #[test]
    fn any_text_is_read_or_refused_by_name(text in "(name|load_s|[0-9,;.\"#\t\n\r é-]){0,60}") {
        prop_assert!(people(text).map_or_else(|error| error.to_string().starts_with("people.csv"), |_| true));
    }
}

#[test]
fn a_table_of_words_is_laid_out_by_its_titles() {
    let text =
        "Round 1, north\nname,options,note\nInverter 1,1|2|3|4\n#2 inverter,5|6|7|8\n# a, b\n";
    let is_title = |title: &str| ["name", "options"].contains(&title);
    let mut table = Table::with_titles(text.as_bytes(), "jobs", is_title).unwrap();
    assert_eq!(table.header(), ["name", "options", "note"]);
    let mut rows = Vec::new();
    while let Some(row) = table.next_row().unwrap() {
        rows.push(format!("{}/{}", row.text(0), row.text(1)));
    }
    assert_eq!(rows, ["Inverter 1/1|2|3|4", "#2 inverter/5|6|7|8"]);
}
