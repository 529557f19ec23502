//! Electrode positions of the 10-05 system, computed from its definition on a sphere.
//!
//! Nasion, inion and the preauricular points lie on the equator. A row of electrodes is the circle
//! through its place on the midline and its two places on the ring through Fpz, T7 and Oz, and is
//! divided into equal arcs.

use std::f64::consts::FRAC_PI_2;

/// The rows from nasion to inion, 5 % apart, with the names that they take over the temporal lobe.
const ROWS: [&[&str]; 21] = [
    &["N"],
    &["NFP"],
    &["FP"],
    &["AFP"],
    &["AF"],
    &["AFF"],
    &["F"],
    &["FFC", "FFT"],
    &["FC", "FT"],
    &["FCC", "FTT"],
    &["C", "T"],
    &["CCP", "TTP"],
    &["CP", "TP"],
    &["CPP", "TPP"],
    &["P"],
    &["PPO"],
    &["PO"],
    &["POO"],
    &["O"],
    &["OI"],
    &["I"],
];
/// Older names, and the nearest positions to the mastoids and earlobes.
const ALIASES: [(&str, &str); 8] = [
    ("T3", "T7"),
    ("T4", "T8"),
    ("T5", "P7"),
    ("T6", "P8"),
    ("M1", "TP9"),
    ("M2", "TP10"),
    ("A1", "T9"),
    ("A2", "T10"),
];
/// 5 % of the way from nasion to inion.
const STEP_RAD: f64 = FRAC_PI_2 / 10.0;
/// The ring through Fpz, T7 and Oz, in steps from the vertex.
const RING: f64 = 8.0;

/// Right, front and up.
type Vector = [f64; 3];

/// Where an electrode lies seen from above: x to the right, y to the nose, and 1 from the vertex to
/// the equator. The name may be dressed as in `EEG Fp1-REF` or `Cz..`.
pub(crate) fn position(name: &str) -> Option<[f64; 2]> {
    let (row, place) = split(name)?;
    let (row, place) = (row as f64, place.as_str());
    // Eighths of the way from the midline to the ring, and the side.
    let (eighths, side) = match place {
        "Z" => (0.0, 1.0),
        _ => {
            let number: u8 = place
                .trim_end_matches('H')
                .parse()
                .ok()
                .filter(|number| (1..=10).contains(number))?;
            let halfway = if place.ends_with('H') { 1.0 } else { 0.0 };
            (
                f64::from(number.div_ceil(2) * 2) - halfway,
                if number.is_multiple_of(2) { 1.0 } else { -1.0 },
            )
        }
    };
    let from_vertex = (row - 10.0).abs();
    let [x, y, z] = if from_vertex >= RING {
        // Fp1, O1 and their like go round the head and not over it.
        let around = if row < 10.0 { eighths } else { 20.0 - eighths };
        (eighths <= 2.0).then(|| on_sphere(from_vertex, around))?
    } else if eighths >= RING {
        on_sphere(eighths, row)
    } else {
        along_row(
            on_sphere(10.0 - row, 0.0),
            on_sphere(RING, row),
            eighths / RING,
        )
    };
    let stretch = z.clamp(-1.0, 1.0).acos() / FRAC_PI_2 / x.hypot(y).max(1e-12);
    Some([side * x * stretch, y * stretch])
}

/// An electrode's row, from 0 at the nasion.
pub(crate) fn row(name: &str) -> Option<usize> {
    Some(split(name)?.0)
}

/// An electrode's row, and the rest of its name.
fn split(name: &str) -> Option<(usize, String)> {
    let name = name.to_uppercase();
    let name = name
        .split(|c: char| !c.is_ascii_alphanumeric())
        .find(|part| !["", "EEG"].contains(part))?;
    let name = ALIASES
        .iter()
        .find(|(alias, _)| *alias == name)
        .map_or(name, |(_, current)| current);
    let (row_name, place) = name.split_at(name.find(|c: char| c == 'Z' || c.is_ascii_digit())?);
    let row = ROWS.iter().position(|names| names.contains(&row_name))?;
    Some((row, place.to_owned()))
}

/// The point so many steps down from the vertex, and so many round to the right from the nose.
fn on_sphere(down: f64, around: f64) -> Vector {
    let ((out, up), (right, front)) = ((down * STEP_RAD).sin_cos(), (around * STEP_RAD).sin_cos());
    [out * right, out * front, up]
}

/// The point at `share` of the arc from `middle` to `end`, on the circle through both and the
/// mirror image of `end`.
fn along_row(middle: Vector, end: Vector, share: f64) -> Vector {
    let inward = [end[1] - middle[1], end[2] - middle[2]];
    let sagitta = inward[0].hypot(inward[1]);
    let radius = (end[0].powi(2) + sagitta.powi(2)) / (2.0 * sagitta);
    let (sine, cosine) = (share * end[0].atan2(radius - sagitta)).sin_cos();
    let drop = radius * (1.0 - cosine) / sagitta;
    [
        radius * sine,
        middle[1] + drop * inward[0],
        middle[2] + drop * inward[1],
    ]
}
