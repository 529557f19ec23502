use ndarray::arr2;

use super::{scalp::Spline, *};

const HOSTILE: &str = "=1+1 <script>alert(\"&\u{1}\")</script>";

fn every_mark() -> Figure {
    let points = || {
        [
            Point::mean_of(0.0, &[1.0, 2.0, 4.0]).named(HOSTILE),
            Point::new(1.0, f64::NAN),
            Point::new(1.0, 3.0),
        ]
    };
    let heat = Mark::Heat {
        x: vec![0.0, 1.0],
        y: vec![1.0],
        values: arr2(&[[0.5, f64::NAN]]),
    };
    let marks = [
        Mark::line(HOSTILE, points()),
        Mark::trace(HOSTILE, points()),
        Mark::dots("dots", points()),
        heat,
    ];
    let panels = vec![
        Panel::new(HOSTILE, marks),
        Panel::new("", Mark::boxed(1, "", &[(HOSTILE.into(), 2.0)])),
    ];
    let figure = Figure::plot(
        HOSTILE,
        Axis::of("Class", [HOSTILE, "b"]),
        Axis::new("Amplitude (µV)"),
        panels,
    );
    figure.scale(HOSTILE, 0.0, None).footnote(HOSTILE)
}

#[test]
fn a_users_text_stays_text_in_the_figure_and_its_table() {
    let svg = every_mark().svg(false);
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(
        !document
            .descendants()
            .any(|node| node.has_tag_name("script"))
    );
    assert!(
        document
            .descendants()
            .any(|node| node.text() == Some(&HOSTILE.replace('\u{1}', " ")))
    );
    assert!(!svg.contains("NaN") && !svg.contains("inf"));
    let csv = every_mark().csv(false);
    assert!(
        csv.starts_with("panel,series,name,class,amplitude_uv,amplitude_uv_low,amplitude_uv_high,"),
        "{csv}"
    );
    assert_eq!(csv.matches("=1+1").count(), csv.matches("'=1+1").count());
}

#[test]
fn promise_11_simulated_data_is_labelled_in_the_figure_and_its_table() {
    assert!(every_mark().svg(true).contains("Simulated data"));
    assert!(!every_mark().svg(false).contains("Simulated"));
    assert!(
        every_mark()
            .csv(true)
            .lines()
            .skip(1)
            .all(|line| line.ends_with(",true"))
    );
}

#[test]
fn an_axis_has_a_few_round_ticks_whatever_its_data() {
    let axis = Axis::default();
    let ticks = |data: &[f64]| {
        axis.fit(data.iter().copied(), 0.0)
            .ticks(6.0)
            .into_iter()
            .map(|tick| tick.1)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        ticks(&[-0.2, 1.0]),
        ["−0.2", "0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]
    );
    assert_eq!(axis.fit([-12.0, 15.0].into_iter(), 0.0).ticks(2.0).len(), 3);
    for data in [
        &[][..],
        &[0.0],
        &[7e12, 7e12],
        &[f64::NAN, f64::INFINITY],
        &[1e-30, 2e-30],
        &[-1e300, 1e300],
    ] {
        assert!((2..=7).contains(&ticks(data).len()), "{data:?}");
    }
}

#[test]
fn electrodes_lie_where_the_10_05_system_puts_them() {
    let near = |name: &str, [x, y]: [f64; 2]| {
        let found = position(name).unwrap();
        assert!(
            (found[0] - x).abs() < 2e-3 && (found[1] - y).abs() < 2e-3,
            "{name} at {found:?}"
        );
    };
    near("Cz", [0.0, 0.0]);
    near("Pz", [0.0, -0.4]);
    near("Nz", [0.0, 1.0]);
    near("C3", [-0.4, 0.0]);
    near("C2h", [0.1, 0.0]);
    near("T10", [1.0, 0.0]);
    near("EEG T3-REF", [-0.8, 0.0]);
    // On the ring, 5 % of the way round from the front and from the back.
    near("FP1", [-0.247, 0.761]);
    near("O2..", [0.247, -0.761]);
    let (f3, p4) = (position("F3").unwrap(), position("P4").unwrap());
    assert!(f3[0] < -0.3 && f3[1] > 0.4);
    near("P4", [-f3[0], -f3[1]]);
    assert!(position("CPP4h").unwrap()[1] > p4[1]);
    for name in ["", "Right AUX", "C11", "Fp7", "X1", "Zz", "é1"] {
        assert_eq!(position(name), None, "{name}");
    }
}

#[test]
fn a_scalp_map_has_each_electrodes_value_at_its_place() {
    for names in [
        &["Pz"][..],
        &["Fz", "Cz", "Pz"],
        &["TP9", "AF7", "AF8", "TP10", "Cz", "Oz"],
    ] {
        let sites: Vec<_> = names
            .iter()
            .zip([3.0, -1.0, 2.0, 0.5, -4.0, 1.0])
            .map(|(name, value)| (position(name).unwrap(), value))
            .collect();
        let spline = Spline::through(&sites);
        assert!(
            sites
                .iter()
                .all(|&(place, value)| (spline.at(place) - value).abs() < 1e-5),
            "{names:?}"
        );
    }
}
