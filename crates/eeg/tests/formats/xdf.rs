use super::*;

#[derive(Clone)]
struct Xdf(Vec<u8>);

impl Xdf {
    /// Stream 1 is one channel of EEG at 100 Hz, and stream 2 has markers and claims 10 kHz.
    fn new() -> Self {
        Self(b"XDF:".into())
            .stream(1, "EEG", "float32", 100.0)
            .stream(2, "Markers", "string", 10_000.0)
    }

    fn chunk(mut self, tag: u16, id: u32, body: &[u8]) -> Self {
        let len = (body.len() as u32 + 6).to_le_bytes();
        self.0
            .extend([&[4][..], &len, &tag.to_le_bytes(), &id.to_le_bytes(), body].concat());
        self
    }

    fn stream(self, id: u32, kind: &str, format: &str, rate_hz: f64) -> Self {
        let xml = format!(
            "<info><name>s{id}</name><type>{kind}</type><channel_count>1</channel_count><nominal_srate>{rate_hz}</nominal_srate>\
             <channel_format>{format}</channel_format><desc><channels><channel><label>Cz</label><unit>millivolts</unit>\
             </channel></channels></desc></info>"
        );
        self.chunk(2, id, xml.as_bytes())
    }

    /// A stream with these labels, types and units.
    fn described(self, id: u32, head: [&str; 4], channels: &[[&str; 3]]) -> Self {
        let [name, kind, format, rate_hz] = head;
        let describe = |[label, kind, unit]: &[&str; 3]| {
            format!(
                "<channel><label>{label}</label><type>{kind}</type><unit>{unit}</unit></channel>"
            )
        };
        let xml = format!(
            "<info><name>{name}</name><type>{kind}</type><channel_count>{}</channel_count><nominal_srate>{rate_hz}</nominal_srate>\
             <channel_format>{format}</channel_format><desc><channels>{}</channels></desc></info>",
            channels.len(),
            channels.iter().map(describe).collect::<String>()
        );
        self.chunk(2, id, xml.as_bytes())
    }

    fn boundary(mut self) -> Self {
        let signature = 0x43a5_46dc_cbf5_410f_b30e_d546_7383_cbe4_u128.to_be_bytes();
        self.0.extend([&[1, 18, 5, 0][..], &signature].concat());
        self
    }

    fn samples(self, id: u32, stamps_s: impl IntoIterator<Item = f64>, value: &[u8]) -> Self {
        let samples: Vec<_> = stamps_s
            .into_iter()
            .map(|stamp_s| [&[8][..], &stamp_s.to_le_bytes(), value].concat())
            .collect();
        self.chunk(
            3,
            id,
            &[
                &[4][..],
                &(samples.len() as u32).to_le_bytes(),
                &samples.concat(),
            ]
            .concat(),
        )
    }

    fn eeg(self, from_s: f64, n_samples: u32) -> Self {
        self.samples(
            1,
            (0..n_samples).map(|index| from_s + f64::from(index) / 100.0),
            &1_f32.to_le_bytes(),
        )
    }

    fn markers(self, stamps_s: &[f64]) -> Self {
        self.samples(2, stamps_s.iter().copied(), b"\x01\x01m")
    }

    fn offsets(self, id: u32, pairs: &[(f64, f64)]) -> Self {
        pairs.iter().fold(self, |file, (time_s, offset_s)| {
            file.chunk(
                4,
                id,
                &[time_s.to_le_bytes(), offset_s.to_le_bytes()].concat(),
            )
        })
    }

    fn info(self) -> Info {
        read("a.xdf", self.0).unwrap().0
    }
}

fn marker_samples(info: &Info) -> Vec<u64> {
    info.markers.iter().map(|marker| marker.sample).collect()
}

#[test]
fn a_stream_of_one_sample_or_none_does_not_stop_the_others() {
    let file = Xdf::new()
        .stream(3, "EEG", "int16", 0.0)
        .samples(3, [5.0], &[1, 0])
        .stream(4, "EEG", "int16", 500.0);
    let (info, samples) = read("a.xdf", file.eeg(5.0, 3).0).unwrap();
    assert_eq!((names(&info), samples), (vec!["Cz"], vec![1000.0; 3]));
    assert_warns(
        &info,
        "\"s3\" (id 3, 1 samples) was not read: its rate is unknown",
    );
    assert_warns(
        &info,
        "\"s4\" (id 4, 0 samples) was not read: its rate is unknown",
    );
}

#[test]
fn a_clock_that_starts_again_is_fitted_in_two_parts() {
    let file = Xdf::new()
        .eeg(9000.0, 200)
        .eeg(3.0, 200)
        .markers(&[101.0, 106.5]);
    let info = file
        .offsets(
            1,
            &[
                (8999.0, -8900.0),
                (9002.0, -8900.0),
                (2.0, 102.0),
                (6.0, 102.0),
            ],
        )
        .info();
    assert_eq!(
        (gaps(&info), marker_samples(&info)),
        (vec![(200, 3000)], vec![100, 350])
    );
    assert_eq!(info.markers[1].onset_s, 6.5);
}

#[test]
fn stamps_that_fall_with_no_offsets_are_split_too() {
    let info = Xdf::new()
        .eeg(9000.0, 200)
        .eeg(3.0, 200)
        .markers(&[9001.0, 4.5])
        .info();
    assert_eq!(
        (gaps(&info), marker_samples(&info)),
        (vec![(200, 0)], vec![100, 350])
    );
    assert_eq!(info.markers[1].onset_s, 3.5);
}

#[test]
fn one_wild_offset_moves_nothing() {
    let offsets = [
        (0.0, 50.0),
        (5.0, 50.0),
        (10.0, 58.0),
        (15.0, 50.0),
        (20.0, 50.3),
        (25.0, 50.0),
        (30.0, 50.0),
        (35.0, 50.0),
    ];
    let info = Xdf::new()
        .eeg(0.0, 3000)
        .offsets(1, &offsets)
        .markers(&[60.0, 70.0])
        .info();
    assert_eq!(
        (gaps(&info), marker_samples(&info)),
        (vec![], vec![1000, 2000])
    );
}

#[test]
fn marker_times_are_never_smoothed() {
    let info = Xdf::new()
        .eeg(0.0, 700)
        .markers(&[0.5, 2.25, 4.875, 6.0])
        .info();
    assert_eq!(
        info.markers
            .iter()
            .map(|marker| marker.onset_s)
            .collect::<Vec<_>>(),
        [0.5, 2.25, 4.875, 6.0]
    );
}

#[test]
fn markers_follow_the_measured_rate_through_jitter() {
    let stamp_s = |index: u32| f64::from(index) / 100.1 + f64::from(index * 7 % 11) * 0.004 - 0.02;
    let info = Xdf::new()
        .samples(1, (0..20_000).map(stamp_s), &[0; 4])
        .markers(&[10.0, 190.0])
        .info();
    assert_eq!(
        (gaps(&info), marker_samples(&info)),
        (vec![], vec![1001, 19_019])
    );
}

#[test]
fn markers_on_another_clock_stop_the_reading() {
    assert_refused(
        read("a.xdf", Xdf::new().eeg(1.7e9, 100).markers(&[1850.0]).0),
        "do not overlap",
    );
    let in_milliseconds = (0..100).map(|index| 1.7e12 + f64::from(index) * 10.0);
    assert_refused(
        read(
            "a.xdf",
            Xdf::new()
                .samples(1, in_milliseconds, &[0; 4])
                .markers(&[1850.0])
                .0,
        ),
        "milliseconds",
    );
}

#[test]
fn a_stream_can_be_chosen_by_name() {
    let file = Xdf::new()
        .eeg(0.0, 9)
        .stream(3, "Gaze", "double64", 2.0)
        .samples(3, [0.0, 0.5], &[0; 8])
        .0;
    let choose = |name: &str| {
        read_files(
            &[("a.xdf", &file)],
            &OpenOptions {
                stream: Some(name.into()),
                ..OpenOptions::default()
            },
        )
    };
    assert_eq!(choose("S3").unwrap().0.sample_rate_hz, 2.0);
    assert_refused(choose("other"), "\"s1\" (id 1, 9 samples)");
}

#[test]
fn a_file_that_is_cut_short_gives_its_whole_chunks() {
    let mut file = Xdf::new().eeg(0.0, 10).eeg(0.1, 10).0;
    file.pop();
    let (info, _) = read("a.xdf", file).unwrap();
    assert_eq!(info.n_samples, 10);
    assert_warns(&info, "cut short");
}

#[test]
fn reading_resumes_at_the_boundary_after_damage() {
    let start = Xdf::new().eeg(0.0, 10).boundary();
    let at = start.0.len();
    let whole = start.eeg(0.1, 10).boundary().eeg(0.2, 10).boundary();
    let whole = whole.eeg(0.3, 100).markers(&[0.25]).0;
    // The size of the length, a length past the end, and the size of a stamp.
    for (offset, byte) in [(0, 0), (4, 0x7f), (16 + 13 * 4, 3)] {
        let mut file = whole.clone();
        file[at + offset] = byte;
        let (info, _) = read("a.xdf", file).unwrap();
        assert_eq!(
            (info.n_samples, gaps(&info)),
            (120, vec![(10, 100)]),
            "{offset}"
        );
        assert_eq!(marker_samples(&info), [15]);
        assert_warns(&info, "damaged");
    }
    // A length that leads past two boundaries, into another chunk.
    let mut file = whole;
    file[at + 2] = 2;
    assert_eq!(read("a.xdf", file).unwrap().0.n_samples, 130);
}

#[test]
fn a_code_that_two_streams_send_finds_only_one_of_them() {
    let text = |name| [name, "Markers", "string", "0"];
    let file = Xdf::new()
        .eeg(0.0, 100)
        .described(3, text("Keys"), &[["", "", ""]])
        .samples(3, [0.15, 0.25, 0.35], b"\x01\x01m")
        .markers(&[0.1, 0.2])
        .0;
    let with_stream = |stream: Option<&str>| {
        let options = OpenOptions {
            stream: stream.map(str::to_owned),
            ..OpenOptions::default()
        };
        read_files(&[("a.xdf", &file)], &options).unwrap().0
    };
    let info = with_stream(None);
    assert_warns(&info, "streams \"s2\" and \"Keys\" both send \"m\"");
    assert_eq!(
        [found_at(&info, "m"), found_at(&info, "s2/m")],
        [[10, 20]; 2]
    );
    assert_eq!(found_at(&info, "Keys/m"), [15, 25, 35]);
    assert_eq!(markers(&with_stream(Some("s2"))), [(10, "m"), (20, "m")]);
    assert_eq!(found_at(&with_stream(Some("s1,keys")), "m"), [15, 25, 35]);
}

#[test]
fn a_marker_between_two_times_is_labelled_by_its_value() {
    for names in [["MarkerTime", "MarkerValue", "CurrentTime"], ["", "", ""]] {
        let channels = names.map(|name| [name, "Marker", ""]);
        let mut file =
            Xdf::new()
                .eeg(0.0, 100)
                .described(3, ["Task", "Markers", "double64", "0"], &channels);
        for (time_s, code) in [(0.25, 1.0), (0.5, 2.0), (0.75, 1.0)] {
            let values = [time_s, code, 1.7e9 + time_s].map(f64::to_le_bytes);
            file = file.samples(3, [time_s], values.as_flattened());
        }
        assert_eq!(markers(&file.info()), [(25, "1"), (50, "2"), (75, "1")]);
    }
}

/// A file of one stream whose every value is 1.
fn ones(name: &str, channels: &[[&str; 3]]) -> (Info, Vec<f32>) {
    let values = 1_f32.to_le_bytes().repeat(channels.len());
    let file = Xdf(b"XDF:".into()).described(1, [name, "EEG", "float32", "100"], channels);
    read("a.xdf", file.samples(1, [0.0], &values).0).unwrap()
}

#[test]
fn a_stream_without_names_says_so_and_names_the_flag() {
    for (name, n_eeg) in [("UN-2021.05.36", 8), ("Headset", 17)] {
        let (info, _) = ones(name, &[["", "", ""]; 17]);
        assert_eq!(eeg_names(&info).len(), n_eeg);
        assert_warns(&info, "--channels");
    }
}

#[test]
fn powers_of_ten_are_units_of_the_electrodes_alone() {
    let channels = [
        ["Cz", "eeg", "0"],
        ["Pz", "eeg", "-6"],
        ["A", "misc", "0"],
        ["B", "stim", "0"],
    ];
    let (info, samples) = ones("Cap", &channels);
    assert_eq!(
        (eeg_names(&info), samples),
        (vec!["Cz", "Pz"], vec![1e6, 1.0, 1.0, 1.0])
    );
}

#[test]
fn absurd_sizes_allocate_nothing() {
    let endless = [
        &b"XDF:\x08"[..],
        &u64::MAX.to_le_bytes(),
        &[3, 0, 1, 0, 0, 0],
    ]
    .concat();
    assert_refused(read("a.xdf", endless), "cut short or damaged");
    assert_refused(
        read(
            "a.xdf",
            Xdf::new()
                .chunk(3, 1, &[&[8][..], &u64::MAX.to_le_bytes()].concat())
                .0,
        ),
        "no stream holds a signal",
    );
    assert_refused(
        read(
            "a.xdf",
            Xdf::new().chunk(2, 3, "<a>".repeat(100_000).as_bytes()).0,
        ),
        "nested too deeply",
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_marker_finds_its_sample_on_any_clock(offset_s in -1e6..1e6, first_chunk in 1..99_u32, sample in 0..100_u32) {
        let file = Xdf::new().eeg(offset_s, first_chunk).eeg(offset_s + f64::from(first_chunk) / 100.0, 100 - first_chunk);
        let info = file.offsets(1, &[(offset_s, -offset_s)]).markers(&[f64::from(sample) / 100.0]).info();
        prop_assert_eq!(marker_samples(&info), [u64::from(sample)]);
    }

    #[test]
    fn a_damaged_file_is_read_or_refused(file in damaged(Xdf::new().eeg(1.0, 40).markers(&[1.1, 1.2]).offsets(1, &[(1.0, 0.1), (2.0, 0.1)]).0)) {
        assert_read_or_refused(read("a.xdf", file));
    }
}
