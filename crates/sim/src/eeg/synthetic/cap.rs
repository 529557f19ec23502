//! The simulated cap, and how a source in the brain spreads over it.

/// Names of the 10-10 system, ordered so that the first few already suit a P300 detector.
pub(super) const NAMES: [&str; 64] = [
    "Pz", "Cz", "Fz", "Oz", "P3", "P4", "CPz", "POz", "Fp1", "Fp2", "TP9", "TP10", "C3", "C4",
    "PO7", "PO8", "P1", "P2", "CP1", "CP2", "F3", "F4", "F7", "F8", "T7", "T8", "P7", "P8", "O1",
    "O2", "FC1", "FC2", "FCz", "FC5", "FC6", "CP5", "CP6", "AF3", "AF4", "AF7", "AF8", "F1", "F2",
    "F5", "F6", "FT7", "FT8", "FC3", "FC4", "C1", "C2", "C5", "C6", "TP7", "TP8", "CP3", "CP4",
    "P5", "P6", "PO3", "PO4", "FT9", "FT10", "AFz",
];

/// A place on the head seen from above: to the right and to the front of Cz, with the ears at ±1.
pub(super) type Place = [f64; 2];

/// Where an electrode sits, near enough for smooth fields: its letters give the row, and its
/// number the way out from the midline.
pub(super) fn place(name: &str) -> Place {
    let row = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == 'z');
    let number: u32 = name[row.len()..].parse().unwrap_or(0);
    let front: f64 = match row {
        "Fp" => 0.78,
        "AF" => 0.6,
        "F" => 0.4,
        "FC" | "FT" => 0.2,
        "CP" | "TP" => -0.2,
        "P" => -0.4,
        "PO" => -0.6,
        "O" => -0.78,
        _ => 0.0,
    };
    // A row reaches the ring through T7 and Oz in four steps, and the outermost rows in one.
    let half_width = (0.82_f64.powi(2) - front * front).sqrt();
    let steps = if matches!(row, "Fp" | "O") { 1.0 } else { 4.0 };
    let side = if number % 2 == 1 { -1.0 } else { 1.0 };
    [
        side * half_width * f64::from(number.div_ceil(2)) / steps,
        front,
    ]
}

/// The share of a source under `centre` that each electrode sees.
pub(super) fn field(electrodes: &[Place], centre: Place, width: f64) -> Vec<f32> {
    let share = |[x, y]: &Place| {
        let distance = (x - centre[0]).hypot(y - centre[1]);
        (-0.5 * (distance / width).powi(2)).exp() as f32
    };
    electrodes.iter().map(share).collect()
}

/// Adds `amplitude_uv` of a source with this field to one sample of every electrode.
pub(super) fn add(frame: &mut [f32], field: &[f32], amplitude_uv: f64) {
    for (value, share) in frame.iter_mut().zip(field) {
        *value += share * amplitude_uv as f32;
    }
}
