use mindpace_eeg::{Channel, Gap, MemoryRecording, Recording, Timeline, write_brainvision};

use super::*;

fn header(common: &str, rest: &str) -> String {
    format!(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.eeg\nMarkerFile=a.vmrk\n\
         NumberOfChannels=2\nSamplingInterval=10000\nDataFormat=BINARY\n{common}\n\
         [Channel Infos]\nCh1=Cz\\1left,,0.5,µV\nCh2=Pz,,2,mV\n{rest}\n"
    )
}

fn read_set(header: impl AsRef<[u8]>, markers: &str, data: &[u8]) -> Read {
    let markers = format!("[Marker Infos]\n{markers}\n");
    let files = [
        ("a.vhdr", header.as_ref()),
        ("a.vmrk", markers.as_bytes()),
        ("a.eeg", data),
    ];
    read_files(&files, &OpenOptions::default())
}

fn with_markers(markers: &str) -> Info {
    read_set(header("", ""), markers, &[0; 4 * 200]).unwrap().0
}

#[test]
fn a_marker_at_position_101_is_sample_100() {
    let info =
        with_markers("Mk1=New Segment,,1,1,0,20240101120000000000\nMk2=Stimulus,S  1,101,1,0");
    assert_eq!(markers(&info), [(100, "S  1")]);
    assert_eq!(info.markers[0].onset_s, 1.0);
}

#[test]
fn a_code_without_its_prefix_is_kept_as_spelled_and_still_matches() {
    let info = with_markers("Mk1=Stimulus, 24,11,1,0");
    assert_eq!(markers(&info), [(10, " 24")]);
    assert_eq!(LabelMatcher::new(["S 24"]).select(&info.markers).len(), 1);
}

#[test]
fn commas_in_a_description_do_not_move_its_marker() {
    let info = with_markers(
        "Mk1=Comment,row 2, column 3,11,1,0\nMk2=Comment,1,2,3,21,1,0\nMk3=Comment,a\\1b,31,1,0\nMk4=Stimulus,S 1,4",
    );
    assert_eq!(
        markers(&info),
        [(10, "row 2, column 3"), (20, "1,2,3"), (30, "a,b")]
    );
    assert_warns(&info, "line 5");
}

#[test]
fn a_new_segment_is_a_gap() {
    assert_eq!(
        gaps(&with_markers(
            "Mk1=New Segment,,1,1,0\nMk2=New Segment,,51,1,0,20240101120000000000"
        )),
        [(50, 0)]
    );
}

#[test]
fn every_encoding_of_a_header_gives_the_same_channels() {
    let text = header("", "").replace("Pz", "Öz");
    let latin1 = text.chars().map(|c| c as u8).collect();
    for bytes in [
        latin1,
        utf16(&text),
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
    ] {
        let (info, samples) = read_set(bytes, "", &[2, 0, 1, 0]).unwrap();
        assert_eq!(
            (names(&info), samples),
            (vec!["Cz,left", "Öz"], vec![1.0, 2000.0])
        );
    }
    let cyrillic = header("Codepage=1251", "")
        .replace("Pz", "\u{cf}z")
        .chars()
        .map(|c| c as u8)
        .collect::<Vec<_>>();
    assert_eq!(
        read_set(cyrillic, "", &[0; 4]).unwrap().0.channels[1].name,
        "Пz"
    );
}

#[test]
fn a_channel_that_is_no_voltage_is_auxiliary() {
    let (info, _) = read_set(header("", "").replace("mV", "µS"), "", &[0; 4]).unwrap();
    assert_eq!(info.channels[1].kind, ChannelKind::Auxiliary);
    assert_eq!(info.select_channels(&[""; 0]).unwrap(), [0]);
}

#[test]
fn data_that_is_cut_short_gives_its_whole_samples() {
    let ascii = "DataFormat=ASCII";
    let cases: [(&str, &[u8]); 4] = [
        ("", &[2, 0, 1, 0, 9, 0, 9]),
        (
            "DataOrientation=VECTORIZED\nDataPoints=3",
            &[2, 0, 9, 0, 9, 0, 1, 0, 9],
        ),
        (ascii, b"2 1\n9"),
        (
            "DataFormat=ASCII\nDataOrientation=VECTORIZED\nDataPoints=3",
            b"2 9 9\n1 9",
        ),
    ];
    for (common, data) in cases {
        let (info, samples) = read_set(header(common, ""), "", data).unwrap();
        assert_eq!(samples, [1.0, 2000.0], "{common}");
        assert_warns(&info, "cut short");
    }
}

#[test]
fn files_that_were_renamed_together_are_found() {
    let header = header("", "");
    let (info, _) = read_files(
        &[("b.eeg", &[0; 8]), ("b.VHDR", header.as_bytes())],
        &OpenOptions::default(),
    )
    .unwrap();
    assert_eq!(info.n_samples, 2);
    assert_warns(&info, "a.eeg is missing");
    assert_warns(&info, "a.vmrk is missing");
    assert_refused(read("a.vhdr", header), "data file a.eeg is missing");
}

#[test]
fn an_old_name_that_belongs_to_another_recording_is_never_read_silently() {
    let header = header("", "");
    let marker = |label: &str| format!("[Marker Infos]\nMk1=Stimulus,{label},1,1,0\n");
    let (other_markers, own_markers) = (marker("other"), marker("own"));
    let files = [
        ("b.vhdr", header.as_bytes()),
        ("a.vhdr", header.as_bytes()),
        ("a.eeg", &[0; 4]),
        ("a.vmrk", other_markers.as_bytes()),
        ("b.eeg", &[0; 8]),
        ("b.vmrk", own_markers.as_bytes()),
    ];
    let first = |count: usize| {
        read_files(&files[..count], &OpenOptions::default())
            .unwrap()
            .0
    };
    let (renamed, without_markers, shared) = (first(6), first(5), first(4));
    assert_eq!(
        (renamed.n_samples, markers(&renamed)),
        (2, vec![(0, "own")])
    );
    assert_warns(&renamed, "names a.eeg");
    assert_eq!(
        (without_markers.n_samples, markers(&without_markers)),
        (2, vec![])
    );
    assert_eq!(shared.n_samples, 1);
    assert_warns(&shared, "also belongs to");
}

#[test]
fn commas_may_stand_between_the_values_of_text() {
    let vectorized = "DataFormat=ASCII\nDataOrientation=VECTORIZED";
    for (common, data) in [
        ("DataFormat=ASCII", "3,1\n5,2\n7,3\n"),
        ("DataFormat=ASCII", "3.0,1.0,\r\n5.0, 2.0,\r\n7.0,3.0,\r\n"),
        ("DataFormat=ASCII", "3,0 1,0\n5,0 2,0\n7,0 3,0\n"),
        (vectorized, "3,5,7\n1,2,3\n"),
        (vectorized, "3,0;5,0;7,0\n1,0;2,0;3,0\n"),
    ] {
        let (_, samples) = read_set(header(common, ""), "", data.as_bytes()).unwrap();
        assert_eq!(samples, [1.5, 2e3, 2.5, 4e3, 3.5, 6e3], "{data}");
    }
}

#[test]
fn a_trigger_channel_gives_the_codes_that_have_no_marker() {
    let header = header("", "").replace("Pz,,2,mV", "Trigger,,1,");
    let data = [0, 3, 0, 0, 0, 4, 0].map(|code| [0, 0, code, 0]);
    let (info, _) = read_set(header, "Mk1=Stimulus,S  3,2,1,0", data.as_flattened()).unwrap();
    assert_eq!(markers(&info), [(1, "S  3"), (5, "4")]);
}

#[test]
fn an_empty_marker_file_is_named() {
    let header = header("", "");
    let files = [
        ("a.vhdr", header.as_bytes()),
        ("a.vmrk", b""),
        ("a.eeg", &[0; 8]),
    ];
    assert_warns(
        &read_files(&files, &OpenOptions::default()).unwrap().0,
        "marker file",
    );
}

#[test]
fn absurd_sizes_are_refused() {
    assert_refused(
        read_set(header("NumberOfChannels=4000000000", ""), "", &[]),
        "4000000000 channels",
    );
    assert_refused(
        read_set(header("SamplingInterval=0", ""), "", &[]),
        "sample rate",
    );
    let common = format!("DataOrientation=VECTORIZED\nDataPoints={}", u64::MAX);
    assert_eq!(
        read_set(header(&common, ""), "", &[0; 8])
            .unwrap()
            .0
            .n_samples,
        0
    );
}

#[test]
fn what_was_written_reads_back_with_its_gaps_and_the_markers_on_its_signal() {
    let gaps = vec![Gap {
        sample: 4,
        duration_s: 1.0,
    }];
    let timeline = Timeline::new(512.0, &gaps);
    let onsets = [
        (-1.0, "early"),
        (0.0, "a,b\n1,2"),
        (0.5, "in the gap"),
        (1.01, "response"),
        (9.0, "late"),
    ];
    let info = Info {
        sample_rate_hz: 512.0,
        channels: ["Öz,left", "Status"].map(Channel::named).into(),
        markers: onsets
            .map(|(onset_s, label)| timeline.marker_at(onset_s, label.into()))
            .into(),
        gaps,
        simulated: true,
        ..Info::default()
    };
    let mut written = MemoryRecording::new(
        info,
        (0..16_u8).map(|index| f32::from(index) / 3.0).collect(),
    );
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.vhdr");
    write_brainvision(&mut written, &path).unwrap();
    assert!(write_brainvision(&mut written, &path).is_err());

    let read =
        MemoryRecording::load(open(&path, &OpenOptions::default()).unwrap().as_mut()).unwrap();
    let info = read.info();
    assert_eq!(
        (read.samples(), &info.channels),
        (written.samples(), &written.info().channels)
    );
    assert_eq!(
        (info.sample_rate_hz, info.simulated, super::gaps(info)),
        (512.0, true, vec![(4, 0)])
    );
    assert_eq!(
        markers(info),
        [(0, "a,b 1,2"), (4, "New Segment"), (5, "response")]
    );
}

type Encode = fn(i16) -> Vec<u8>;

const BINARY_FORMATS: [(&str, Encode); 5] = [
    ("INT_16", |value| value.to_le_bytes().into()),
    ("INT_16\nUseBigEndianOrder=YES", |value| {
        value.to_be_bytes().into()
    }),
    ("INT_32", |value| i32::from(value).to_le_bytes().into()),
    ("IEEE_FLOAT_32", |value| {
        f32::from(value).to_le_bytes().into()
    }),
    ("IEEE_FLOAT_64", |value| {
        f64::from(value).to_le_bytes().into()
    }),
];

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_variant_gives_the_same_microvolts(stored in vec(any::<[i16; 2]>(), 1..30), vectorized: bool, format in 0..7_usize) {
        let lines: Vec<Vec<i16>> = if vectorized {
            (0..2).map(|channel| stored.iter().map(|sample| sample[channel]).collect()).collect()
        } else {
            stored.iter().map(|sample| sample.to_vec()).collect()
        };
        let orientation = if vectorized { "DataOrientation=VECTORIZED" } else { "" };
        let (header, data) = if let Some((name, encode)) = BINARY_FORMATS.get(format) {
            let data = [7; 3].into_iter().chain(lines.concat().into_iter().flat_map(encode)).collect();
            (header(orientation, &format!("[Binary Infos]\nDataOffset=3\nBinaryFormat={name}")), data)
        } else {
            let line = |values: &Vec<i16>| values.iter().fold("\r\nname".to_owned(), |line, value| format!("{line} {value},0"));
            let text = format!("title{}\r\n", lines.iter().map(line).collect::<String>());
            let rest = "[ASCII Infos]\nDecimalSymbol=,\nSkipLines=1\nSkipColumns=1";
            (header(&format!("DataFormat=ASCII\n{orientation}"), rest), if format == 5 { utf16(&text) } else { text.into_bytes() })
        };
        let expected: Vec<f32> = stored.iter().flat_map(|&[a, b]| [f32::from(a) * 0.5, f32::from(b) * 2000.0]).collect();
        prop_assert_eq!(read_set(header, "Mk1=Stimulus,S  1,1,1,0", &data).unwrap().1, expected);
    }

    #[test]
    fn a_damaged_set_is_read_or_refused(header in damaged(header("", "").into()), markers in damaged(b"Mk1=New Segment,,3,1,0\nMk2=S,S 1,2,1,0".into())) {
        assert_read_or_refused(read_set(header, &String::from_utf8_lossy(&markers), b"1 2\n3 4\n5 6\n7 8\n"));
    }
}
