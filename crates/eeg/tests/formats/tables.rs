use super::*;

fn table(top: &str, rows: impl IntoIterator<Item = u32>, row: impl Fn(u32) -> String) -> String {
    rows.into_iter()
        .fold(top.to_owned(), |text, index| text + &row(index) + "\n")
}

fn muse(rows: impl IntoIterator<Item = u32>) -> String {
    table("timestamps,TP9,Right AUX,Marker0\n", rows, |index| {
        let marker = if index % 40 == 10 { 2 } else { 0 };
        format!(
            "{:.3},{index}.125,-7.500,{marker}",
            1_486_223_115.0 + f64::from(index) / 256.0
        )
    })
}

fn read_with(text: &str, options: OpenOptions) -> Read {
    read_files(&[("a.csv", text.as_bytes())], &options)
}

#[test]
fn the_rate_comes_from_all_stamps_and_not_from_one_step() {
    let (info, samples) = read("a.csv", muse(0..120)).unwrap();
    assert_eq!((info.sample_rate_hz, gaps(&info)), (256.0, vec![]));
    assert_eq!(
        (names(&info), info.channels[1].kind),
        (vec!["TP9", "Right AUX"], ChannelKind::Auxiliary)
    );
    assert_eq!(markers(&info), [(10, "2"), (50, "2"), (90, "2")]);
    assert_eq!(samples[2..4], [1.125, -7.5]);
}

#[test]
fn another_code_page_gives_the_samples_and_a_warning() {
    let title = encoding_rs::WINDOWS_1251.encode("Запись\n").0;
    let (info, samples) = read("a.csv", [&title, muse(0..120).as_bytes()].concat()).unwrap();
    assert_eq!(samples, read("a.csv", muse(0..120)).unwrap().1);
    assert!(info.warnings[0].contains("line 1: the text is in a code page"));
}

#[test]
fn a_jump_in_even_stamps_is_a_gap() {
    let (info, _) = read("a.csv", muse((0..60).chain(316..400))).unwrap();
    assert_eq!(
        (info.sample_rate_hz, gaps(&info)),
        (256.0, vec![(60, 1000)])
    );
    assert!((info.markers[2].onset_s - 330.0 / 256.0).abs() < 1e-3);
}

#[test]
fn with_stamps_in_bursts_the_counter_tells_what_was_lost() {
    let row = |index: u32| {
        format!(
            "{}, 1.5, {}",
            index % 256,
            1_557_936_053_000 + u64::from(index / 25 * 100)
        )
    };
    let (info, _) = read(
        "a.csv",
        table(
            "Sample Index, Cz, Timestamp\n",
            (0..510).chain(515..2000),
            row,
        ),
    )
    .unwrap();
    assert_eq!((info.sample_rate_hz, gaps(&info)), (250.0, vec![(510, 20)]));
}

#[test]
fn openbci_and_brainflow_need_no_header() {
    let top = "%OpenBCI Raw EEG Data\n%Number of channels = 4\n%Sample Rate = 200.0 Hz\n";
    let (info, _) = read(
        "a.csv",
        table(top, 0..9, |index| {
            format!(
                "{index}, 1.5, 2, 3, 4, 0.1, 0.2, 0.3, 12:00:53.{:03}",
                index * 5
            )
        }),
    )
    .unwrap();
    assert_eq!(
        (info.sample_rate_hz, info.channels.len(), info.n_samples),
        (200.0, 4, 9)
    );
    let row = |index| {
        format!(
            "{index}.0\t{}{:.6}\t{}.000000",
            "1.5\t".repeat(21),
            1.7e9 + f64::from(index) / 250.0,
            u8::from(index == 3)
        )
    };
    let (info, _) = read("a.csv", table("", 0..9, row)).unwrap();
    assert_eq!(
        (info.sample_rate_hz, info.channels.len(), markers(&info)),
        (250.0, 8, vec![(3, "1.000000")])
    );
}

#[test]
fn bookkeeping_columns_are_neither_signals_nor_markers() {
    let top = "Time:128Hz,Epoch,Cz,Event Id,Event Date,Event Duration\n";
    let row = |index| {
        format!(
            "{},{},1.5,{}",
            f64::from(index) / 128.0,
            index / 4,
            if index == 5 { "33285,0.04,0.1" } else { ",," }
        )
    };
    let (info, _) = read("a.csv", table(top, 0..20, row)).unwrap();
    assert_eq!(
        (info.sample_rate_hz, names(&info), markers(&info)),
        (128.0, vec!["Cz"], vec![(5, "33285")])
    );
}

#[test]
fn a_cell_with_several_codes_gives_a_marker_for_each() {
    let cells = ["", "33285:32779", "", "12:05", "4|5", ""];
    let row = |index: u32| format!("{},1.5,{}", 4 * index, cells[index as usize]);
    let (info, _) = read("a.csv", table("time_ms,Cz,Event Id\n", 0..6, row)).unwrap();
    assert_eq!(
        markers(&info),
        [(1, "33285"), (1, "32779"), (3, "12:05"), (4, "4"), (4, "5")]
    );
}

#[test]
fn times_of_day_are_believed_however_slow_and_past_midnight() {
    let row = |index: u32| {
        let second = (86_380 + index) % 86_400;
        let (hours, minutes, seconds) = (second / 3600, second / 60 % 60, second % 60);
        let day = 1 + u8::from(hours == 0);
        format!(
            "2020-01-0{day} {hours:02}:{minutes:02}:{seconds:02}.00{},0.5,800.5,1,",
            index % 3
        )
    };
    let top = "TimeStamp,Alpha_TP9,RAW_TP9,HSI_TP9,Elements\n";
    let (info, _) = read("a.csv", table(top, 0..60, row)).unwrap();
    assert_eq!(
        (info.sample_rate_hz, gaps(&info), names(&info)),
        (1.0, vec![], vec!["TP9"])
    );
    assert_warns(&info, "too low for a P300");
}

#[test]
fn electrodes_and_codes_are_found_among_a_headsets_bookkeeping() {
    let top = "title:a, sampling rate:eeg_128;mot_32\nTimestamp,EEG.Counter,EEG.AF3,EEG.Pz,\
               EEG.RawCq,MarkerIndex,MarkerType,MarkerValueInt,CQ.AF3,EQ.Pz,POW.Pz.Theta,PM.Focus\n";
    let row = |index: u32| {
        let marker = if index == 200 { "1,1,8" } else { ",," };
        let time_s = 1.7e9 + f64::from(index) / 128.0;
        format!(
            "{time_s:.6},{},4200.5,4190.5,480,{marker},4,4,0.5,0.5",
            index % 128
        )
    };
    let (info, _) = read("a.csv", table(top, 0..300, row)).unwrap();
    assert_eq!(eeg_names(&info), ["EEG.AF3", "EEG.Pz"]);
    assert_eq!((markers(&info), gaps(&info)), (vec![(200, "8")], vec![]));
    assert_eq!(info.select_channels(&["Pz"]).unwrap(), [1]);
}

#[test]
fn a_column_of_raw_contact_quality_hides_no_electrode() {
    let titles = "time,AF3,F7,RAW_CQ,GYROX\n";
    let row = |index| format!("{},4200.5,4100.5,0,1", f64::from(index) / 128.0);
    let (info, _) = read("a.csv", table(titles, 0..50, row)).unwrap();
    assert_eq!(eeg_names(&info), ["AF3", "F7"]);
}

#[test]
fn stamps_that_may_be_seconds_or_milliseconds_get_a_warning() {
    let info = |title: &str| {
        let row = |index| format!("{},1.5", f64::from(index) / 2.0);
        let text = table(&format!("{title},Cz\n"), 0..50, row);
        read("a.csv", text).unwrap().0
    };
    assert_warns(&info("time"), "steps of 0.500 were taken as milliseconds");
    assert_eq!(info("time_s").sample_rate_hz, 2.0);
    assert!(info("time_ms").warnings.is_empty());
}

#[test]
fn a_trigger_column_that_rests_high_gives_its_codes() {
    let row = |index: u32| format!("{},1.5,{}", 4 * index, 0xff00 + 7 * u32::from(index == 9));
    let (info, _) = read("a.csv", table("time_ms,Cz,Status\n", 0..20, row)).unwrap();
    assert_eq!(markers(&info), [(9, "7")]);
}

#[test]
fn a_marker_column_may_begin_late_and_have_no_title() {
    for first_row in [0, 30, 450] {
        let row = |index: u32| {
            let marker = match index {
                460 => ",2",
                _ if index >= first_row => ",0",
                _ => "",
            };
            format!("{:.3},1.125,-7.5{marker}", f64::from(index) / 250.0)
        };
        let (info, samples) = read("a.csv", table("timestamps,TP9,AF7\n", 0..500, row)).unwrap();
        assert_eq!(
            (markers(&info), samples),
            (vec![(460, "2")], [1.125, -7.5].repeat(500))
        );
        assert_warns(&info, "without a title");
    }
}

#[test]
fn a_stray_comma_is_not_taken_for_an_untitled_marker_column() {
    let text = |row: fn(u32) -> &'static str| {
        table("time_ms,Cz,Pz\n", 0..20, |index| {
            format!("{},{}", 4 * index, row(index))
        })
    };
    let once = text(|index| if index == 9 { "1,5,2.5" } else { "1.5,2.5" });
    assert_refused(read("a.csv", once), "line 11");
    assert_refused(read("a.csv", text(|_| "1,2,5")), "decimal comma");
}

#[test]
fn what_a_table_does_not_say_is_asked_for_by_its_flag() {
    assert_refused(read("a.csv", "Cz,Pz\n1,2\n3,4\n"), "--rate");
    assert_refused(read("a.csv", "time,Cz\n1,2\n2,4\n3,4\n"), "--rate");
    assert_refused(read("a.csv", "1,2,0\n3,4,5\n"), "--columns");
    let columns = ["Cz", "-", "marker"].map(String::from).into();
    let options = OpenOptions {
        sample_rate_hz: Some(100.0),
        columns,
        unit: Some("mV".into()),
        stream: None,
    };
    let (info, samples) = read_with("1,2,0\n3,4,5\n", options).unwrap();
    assert_eq!(
        (markers(&info), samples),
        (vec![(1, "5")], vec![1000.0, 3000.0])
    );
}

#[test]
fn units_are_taken_from_titles_or_from_the_row_below() {
    for top in [
        "Time (ms);Cz [mV];Pz_uV;Event\n",
        "Time;Cz;Pz;Event\nms;mV;µV;\n",
    ] {
        let (info, samples) = read(
            "a.csv",
            format!("{top}0;1,5;7;\n4;;7;go\n8;2;7;go\n12;3;7;\n"),
        )
        .unwrap();
        assert_eq!(
            (info.sample_rate_hz, names(&info), markers(&info)),
            (250.0, vec!["Cz", "Pz"], vec![(1, "go")])
        );
        assert!(samples[..2] == [1500.0, 7.0] && samples[2].is_nan());
    }
}

#[test]
fn a_row_of_units_is_no_sample() {
    let plain = read("a.csv", muse(0..60)).unwrap();
    for units in ["s,-,-,", ",-,-,-", "s,µV,[uV],-"] {
        assert_eq!(
            read(
                "a.csv",
                muse(0..60).replacen('\n', &format!("\n{units}\n"), 1)
            )
            .unwrap(),
            plain
        );
    }
}

#[test]
fn a_table_without_a_header_keeps_its_first_row_and_gains_no_column() {
    let options = || OpenOptions {
        sample_rate_hz: Some(100.0),
        ..OpenOptions::default()
    };
    assert_eq!(
        read_with("1.5;2.5;\n3.5;4.5;\n", options()).unwrap().1,
        [1.5, 2.5, 3.5, 4.5]
    );
    assert_refused(
        read_with(
            &format!("oops,1.5,2.5\n{}", "0.5,1.5,2.5\n".repeat(5)),
            options(),
        ),
        "line 1",
    );
}

#[test]
fn a_table_that_is_cut_short_gives_its_whole_rows() {
    let text = muse(0..30);
    let (info, _) = read("a.csv", &text[..text.len() - 6]).unwrap();
    assert_eq!(info.n_samples, 29);
    assert_warns(&info, "cut short");
}

#[test]
fn a_word_among_the_samples_is_named_with_its_place() {
    assert_refused(
        read("a.csv", muse(0..30).replace("20.125", "oops")),
        "line 22: column `TP9` holds \"oops\"",
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_way_of_saving_gives_the_same_recording(separator in "[,;\t]", comma: bool, title: bool, empty_rows: bool, encoding in 0..3) {
        let plain = muse(0..60);
        let cell = |cell: &str| if comma { format!("\"{}\"", cell.replace('.', ",")) } else { cell.to_owned() };
        let ending = if empty_rows { format!("\r\n{separator}{separator}\r\n") } else { "\r\n".to_owned() };
        let rows = plain.lines().map(|line| line.split(',').map(cell).collect::<Vec<_>>().join(&separator) + &ending);
        let text = if title { "Subject 1, day 2\r\n" } else { "" }.to_owned() + &rows.collect::<String>();
        let bytes = [text.clone().into_bytes(), format!("\u{feff}{text}").into_bytes(), utf16(&text)];
        keep_as_seed("text", &bytes[encoding as usize][..400]);
        prop_assert_eq!(read("a.csv", &bytes[encoding as usize]).unwrap(), read("a.csv", plain).unwrap());
    }

    #[test]
    fn a_damaged_table_is_read_or_refused(file in damaged(muse(0..20).into())) {
        assert_read_or_refused(read("a.csv", file));
    }
}
