use super::*;

/// A name, a unit and the samples in a record. The calibration is 0.5 units for each step.
type Signal<'a> = (&'a str, &'a str, usize);

const ANNOTATIONS: Signal = ("EDF Annotations", "", 20);

fn header(
    version: &[u8; 8],
    reserved: &str,
    n_records: i64,
    record_s: f64,
    signals: &[Signal],
) -> Vec<u8> {
    let n_bytes = 256 * (signals.len() + 1);
    let mut text = format!(
        "{:160}01.01.2412.00.00{n_bytes:<8}{reserved:44}{n_records:<8}{record_s:<8}{:<4}",
        "",
        signals.len()
    );
    let mut field = |width: usize, value: &dyn Fn(&Signal) -> String| {
        text.extend(
            signals
                .iter()
                .map(|signal| format!("{:width$}", value(signal))),
        );
    };
    field(16, &|signal| signal.0.into());
    field(80, &|_| String::new());
    field(8, &|signal| signal.1.into());
    for limit in ["-500", "500", "-1000", "1000"] {
        field(8, &|_| limit.into());
    }
    field(80, &|_| String::new());
    field(8, &|signal| signal.2.to_string());
    field(32, &|_| String::new());
    [version, text.as_bytes()].concat()
}

fn edf(n_records: i64, record_s: f64, signals: &[Signal], values: &[i16]) -> Vec<u8> {
    let mut file = header(b"0       ", "", n_records, record_s, signals);
    file.extend(values.iter().flat_map(|value| value.to_le_bytes()));
    file
}

/// Records of 1 s at 10 Hz, each with its annotation lists.
fn discontinuous(lists: &[&str]) -> Vec<u8> {
    let mut file = header(
        b"0       ",
        "EDF+D",
        lists.len() as i64,
        1.0,
        &[("Cz", "uV", 10), ANNOTATIONS],
    );
    for list in lists {
        file.extend([0; 20]);
        file.extend(format!("{:\0<40}", list.replace('|', "\x14")).bytes());
    }
    file
}

#[test]
fn each_record_of_a_discontinuous_file_has_its_own_start() {
    let (info, _) = read(
        "a.edf",
        discontinuous(&["+0||\0+1.5|lost|", "+2||\0+2.5\x150.1|a|b|", "+4||\0+4|c|"]),
    )
    .unwrap();
    assert_eq!(gaps(&info), [(10, 1000), (20, 1000)]);
    assert_eq!(
        markers(&info),
        [(9, "lost"), (15, "a"), (15, "b"), (20, "c")]
    );
    assert_eq!((info.markers[1].onset_s, info.time_of(20)), (2.5, 4.0));
}

#[test]
fn onsets_count_from_the_first_record() {
    let (info, _) = read("a.edf", discontinuous(&["+0.4||\0+0.9|a|", "+1.4||"])).unwrap();
    assert_eq!((markers(&info), gaps(&info)), (vec![(5, "a")], vec![]));
}

#[test]
fn the_rate_is_samples_over_the_duration_of_a_record() {
    let (info, _) = read("a.edf", edf(1, 0.5, &[("Cz", "uV", 1000)], &[0; 1000])).unwrap();
    assert_eq!(info.sample_rate_hz, 2000.0);
}

#[test]
fn a_status_signal_gives_its_low_16_bits_whatever_its_calibration() {
    let mut file = header(
        b"\xffBIOSEMI",
        "24BIT",
        1,
        1.0,
        &[("Cz", "uV", 5), ("Status", "uV", 5)],
    );
    let values = [
        -2_i32, 0, 0, 0, 0, 0x90_0000, 0x90_0102, 0x10_0102, 0x10_0000, 0x90_0007,
    ];
    file.extend(
        values
            .iter()
            .flat_map(|value| value.to_le_bytes().into_iter().take(3)),
    );
    let (info, samples) = read("a.bdf", file).unwrap();
    assert_eq!(info.channels[1].kind, ChannelKind::Trigger);
    assert_eq!(markers(&info), [(1, "258"), (4, "7")]);
    assert_eq!(samples[..4], [-1.0, 0.0, 0.0, 258.0]);
}

/// A BDF file of one record, whose Status has each level for so many samples.
fn with_status(levels: &[(i32, usize)]) -> Info {
    let status = levels
        .iter()
        .flat_map(|&(level, count)| [level].repeat(count));
    let status: Vec<i32> = status.collect();
    let mut file = header(
        b"\xffBIOSEMI",
        "24BIT",
        1,
        1.0,
        &[("Status", "", status.len())],
    );
    file.extend(
        status
            .iter()
            .flat_map(|it| it.to_le_bytes().into_iter().take(3)),
    );
    read("a.bdf", file).unwrap().0
}

#[test]
fn inputs_that_rest_high_are_taken_off_the_codes() {
    for rest in [0x10_ff00, 0x3c00, 0x80, 0x08] {
        let info = with_status(&[
            (rest, 20),
            (rest | 1, 2),
            (rest, 20),
            (rest | 2, 2),
            (rest, 20),
        ]);
        assert_eq!(markers(&info), [(20, "1"), (42, "2")], "{rest:x}");
        assert_warns(&info, "rests at");
    }
    let held = with_status(&[(0xff00, 2), (0xff01, 20), (0xff02, 20), (0xff01, 20)]);
    assert_eq!(markers(&held), [(2, "1"), (22, "2"), (42, "1")]);
}

#[test]
fn a_return_to_a_port_that_rests_all_high_is_no_event() {
    let info = with_status(&[
        (0xffff, 20),
        (0xff05, 2),
        (0xffff, 20),
        (0xfffe, 2),
        (0xffff, 20),
    ]);
    assert_eq!(markers(&info), [(20, "5"), (42, "254")]);
}

#[test]
fn a_code_that_is_held_for_long_is_not_taken_for_rest() {
    let between_zeros = with_status(&[(0, 2), (1, 50), (0, 1), (3, 2), (0, 1), (1, 50)]);
    assert_eq!(markers(&between_zeros), [(2, "1"), (53, "3"), (56, "1")]);
    let alternating = with_status(&[(1, 50), (2, 5), (1, 50)]);
    assert_eq!(markers(&alternating), [(50, "2"), (55, "1")]);
}

#[test]
fn only_the_electrodes_among_a_headsets_signals_are_eeg() {
    let names = "COUNTER INTERPOLATED AF3 Pz RAW_CQ GYROX MARKER SYNC TIME_STAMP_s CQ_AF3 CQ_Pz";
    let signals: Vec<Signal> = names.split(' ').map(|name| (name, "uV", 1)).collect();
    let (info, _) = read("a.edf", edf(1, 0.01, &signals, &[0; 11])).unwrap();
    assert_eq!(eeg_names(&info), ["AF3", "Pz"]);
    assert!(info.warnings.is_empty(), "{:?}", info.warnings);
}

#[test]
fn a_given_unit_scales_the_electrodes_that_state_none() {
    let options = OpenOptions {
        unit: Some("V".into()),
        ..OpenOptions::default()
    };
    let read = |signals: &[Signal]| {
        read_files(&[("a.edf", &edf(1, 0.01, signals, &[2; 3]))], &options).unwrap()
    };
    let (_, samples) = read(&[("Cz", "", 1), ("Trigger", "", 1), ("GyroX", "", 1)]);
    assert_eq!(samples, [1e6, 1.0, 1.0]);
    let (info, samples) = read(&[("Cz", "uV", 1), ("Pz", "uV", 1), ("Oz", "mV", 1)]);
    assert_eq!(samples, [1.0, 1.0, 1e3]);
    assert_warns(&info, "--unit V was not used");
}

/// Two electrodes at 100 Hz for 2 s, with these tables beside them.
fn in_dataset(events: &str, channels: &str) -> Info {
    let file = edf(1, 2.0, &[("E1", "uV", 200), ("E2", "uV", 200)], &[0; 400]);
    let files = [
        ("sub-1_task-a_eeg.edf", file.as_slice()),
        ("sub-1_task-a_events.tsv", events.as_bytes()),
        ("sub-1_task-a_channels.tsv", channels.as_bytes()),
    ];
    read_files(&files, &OpenOptions::default()).unwrap().0
}

#[test]
fn the_tables_of_a_bids_dataset_give_markers_and_types() {
    let channels = "name\ttype\tunits\nE1\tEEG\tuV\nE2\tVEOG\tuV\n";
    let events = |rows: &str| {
        in_dataset(
            &format!("onset\tduration\ttrial_type\tvalue\n{rows}"),
            channels,
        )
    };
    let info = events("0.5\tn/a\tstimulus\t11\n1.0\t0.2\tstimulus\t12\n");
    assert_eq!(markers(&info), [(50, "11"), (100, "12")]);
    assert_eq!(eeg_names(&info), ["E1"]);

    let info = events("0.5\t0\trare\t2\n1.0\t0\tusual\t1\n1.5\t0\tend\tn/a\n");
    assert_eq!(
        markers(&info),
        [(50, "rare/2"), (100, "usual/1"), (150, "end")]
    );
    assert_eq!(
        [found_at(&info, "rare"), found_at(&info, "2")],
        [[50], [50]]
    );

    // MNE-BIDS numbers the labels in an order of its own.
    let info = events("0.5\t0\tStimulus/S  1\t2\n1.0\t0\tStimulus/S  2\t1\n");
    assert_eq!(found_at(&info, "S2"), [100]);

    assert_warns(
        &in_dataset("time\tvalue\n1\t2\n", channels),
        "no column `onset`",
    );
}

#[test]
fn a_label_in_a_table_of_events_may_list_numbers() {
    for label in ["pos 1 2 3 4", "1,2,3,4,5,6", "1;2;3;4;5;6"] {
        let rows = ["0.5", "1.0", "1.5"].map(|onset| format!("{onset}\t0\t{label}\n"));
        let events = format!("onset\tduration\ttrial_type\n{}", rows.concat());
        let info = in_dataset(&events, "name\ttype\n");
        assert_eq!(markers(&info), [(50, label), (100, label), (150, label)]);
    }
}

#[test]
fn events_without_an_onset_are_counted_in_a_warning() {
    let events = "onset\tvalue\n0.5\t1\nn/a\t2\n1.0\t1\n\t2\n";
    let info = in_dataset(events, "name\ttype\n");
    assert_eq!(markers(&info), [(50, "1"), (100, "1")]);
    assert_warns(&info, "no onset were left out: 2, the first in line 3");
}

#[test]
fn a_slower_signal_holds_its_values() {
    let file = edf(
        1,
        1.0,
        &[("Cz", "uV", 4), ("Pz", "mV", 2)],
        &[2, 4, 6, 8, 2, 4],
    );
    assert_eq!(
        read("a.edf", file).unwrap().1,
        [1.0, 1e3, 2.0, 1e3, 3.0, 2e3, 4.0, 2e3]
    );
}

#[test]
fn a_file_that_is_cut_short_gives_its_whole_records() {
    for stated in [99_999_999, -1] {
        let (info, samples) =
            read("a.edf", edf(stated, 1.0, &[("Cz", "uV", 2)], &[2, 4, 6])).unwrap();
        assert_eq!(samples, [1.0, 2.0]);
        assert_warns(&info, "cut short");
    }
}

#[test]
fn absurd_sizes_are_refused() {
    assert_refused(
        read("a.edf", edf(1, 1.0, &[("Cz", "uV", 99_999_999)], &[])),
        "64 MiB",
    );
    assert_refused(
        read("a.edf", edf(1, 0.0, &[("Cz", "uV", 1)], &[1])),
        "sample rate",
    );
    let mut file = edf(1, 1.0, &[("Cz", "uV", 1)], &[1]);
    file[252..256].copy_from_slice(b"9999");
    assert_refused(read("a.edf", file), "9999 channels");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn records_of_any_length_give_the_calibrated_values(records in vec(any::<[[i16; 3]; 2]>(), 1..9)) {
        let file = edf(records.len() as i64, 0.1, &[("Cz", "uV", 3), ("Pz", "uV", 3)], records.as_flattened().as_flattened());
        let interleaved = records.iter().flat_map(|[a, b]| a.iter().zip(b).flat_map(|(&a, &b)| [a, b]));
        prop_assert_eq!(read("a.edf", file).unwrap().1, interleaved.map(|value| f32::from(value) / 2.0).collect::<Vec<_>>());
    }

    #[test]
    fn a_damaged_file_is_read_or_refused(file in damaged(discontinuous(&["+0||\0+0.5|a|", "+2||", "+3||"]))) {
        assert_read_or_refused(read("a.edf", file));
    }
}
