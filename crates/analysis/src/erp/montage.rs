//! Which channels are analysed, and against what.

use mindpace_eeg::{Info, find_channels};
use ndarray::{Array2, Axis};

use super::{ErpSettings, Reference};
use crate::{Error, figure::position};

/// The fewest channels whose average [`Reference::Auto`] takes as the reference.
const MIN_CHANNELS_FOR_AVERAGE: usize = 8;
const MAX_CHANNELS: usize = 512;
const MASTOIDS: [[&str; 2]; 3] = [["TP9", "TP10"], ["M1", "M2"], ["A1", "A2"]];

#[derive(Clone, Debug)]
pub(crate) struct Montage {
    /// Those of the recording, and then its reference electrode if that is restored.
    pub(crate) channels: Vec<String>,
    /// The channel of the figures that show only one.
    pub(crate) focus: usize,
    /// The reference in words.
    pub(crate) description: String,
    recorded: usize,
    /// The channels whose mean is subtracted.
    reference: Vec<usize>,
}

impl Montage {
    pub(super) fn new(settings: &ErpSettings, info: &Info) -> Result<Self, Error> {
        let picks = info.select_channels(&settings.channels)?;
        let mut channels: Vec<String> = picks
            .iter()
            .map(|&pick| info.channels[pick].name.clone())
            .collect();
        let recorded = channels.len();
        if !(1..=MAX_CHANNELS).contains(&recorded) {
            return Err(Error::Data(format!(
                "it has {recorded} EEG channels; name 1 to {MAX_CHANNELS} channels to analyse"
            )));
        }
        let kind = match settings.reference {
            Reference::Auto if recorded >= MIN_CHANNELS_FOR_AVERAGE => Reference::Average,
            Reference::Auto => Reference::Recorded,
            kind => kind,
        };
        let restored = settings
            .recording_reference
            .iter()
            .filter(|&name| find(&channels, &[name]).is_err());
        let restored = restored
            .filter(|_| kind != Reference::Recorded)
            .cloned()
            .collect::<Vec<_>>();
        channels.extend(restored);
        let (reference, description) = match kind {
            Reference::Average => ((0..channels.len()).collect(), "common average reference"),
            Reference::Mastoids => {
                let pair = MASTOIDS.iter().find_map(|pair| find(&channels, pair).ok());
                let missing = "a mastoid reference needs TP9 and TP10, M1 and M2, or A1 and A2; choose another reference";
                (
                    pair.ok_or_else(|| Error::Data(missing.to_owned()))?,
                    "linked mastoids",
                )
            }
            _ => (Vec::new(), "reference as recorded"),
        };
        let focus = match &settings.channel {
            Some(name) => find(&channels, &[name])?[0],
            None => nearest_to_pz(&channels),
        };
        Ok(Self {
            channels,
            focus,
            description: description.to_owned(),
            recorded,
            reference,
        })
    }

    pub(crate) fn find(&self, names: &[String]) -> Result<Vec<usize>, Error> {
        find(&self.channels, names)
    }

    pub(super) fn recorded(&self) -> &[String] {
        &self.channels[..self.recorded]
    }

    /// From recorded channels × samples to all channels × samples.
    pub(super) fn apply(&self, recorded: Array2<f64>) -> Array2<f64> {
        if self.reference.is_empty() {
            return recorded;
        }
        // Against itself, the recording's reference is zero.
        let mut signal = Array2::zeros((self.channels.len(), recorded.ncols()));
        signal
            .slice_axis_mut(Axis(0), (..self.recorded).into())
            .assign(&recorded);
        let mut common = ndarray::Array1::zeros(signal.ncols());
        for &channel in &self.reference {
            common.scaled_add((self.reference.len() as f64).recip(), &signal.row(channel));
        }
        signal - common
    }
}

fn find(channels: &[String], names: &[impl AsRef<str>]) -> Result<Vec<usize>, Error> {
    Ok(find_channels(
        &channels.iter().map(String::as_str).collect::<Vec<_>>(),
        names,
    )?)
}

/// Where the P300 is largest. Choosing by the data would make every effect look larger than it is.
fn nearest_to_pz(channels: &[String]) -> usize {
    let distance = |name: &str| {
        let (place, pz) = (position(name)?, position("Pz")?);
        Some(((place[0] - pz[0]).hypot(place[1] - pz[1]) * 1e6) as u64)
    };
    (0..channels.len())
        .min_by_key(|&index| distance(&channels[index]).unwrap_or(u64::MAX))
        .unwrap_or(0)
}
