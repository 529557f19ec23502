//! What a model can still do when the EEG lacks some of its electrodes.

use mindpace_eeg::find_channels;

use crate::{Error, Model, electrodes::unexplained, folds::pick};

impl Model {
    /// How many of its electrodes can be estimated from the others.
    pub(crate) fn may_lack(&self) -> usize {
        let count = self.channels().len();
        self.pipeline().spare_electrodes(count).min(count / 4)
    }

    /// What it can still do with EEG that has only the `available` channels, in words. It is `None`
    /// if none of its own is missing. If too many are, the error says what could be done instead.
    pub fn limitation(&self, available: &[impl AsRef<str>]) -> Result<Option<String>, Error> {
        let channels = self.channels();
        let Err(cause) = find_channels(available, channels) else {
            return Ok(None);
        };
        let (missing, present): (Vec<usize>, Vec<usize>) = (0..channels.len())
            .partition(|&index| find_channels(available, &channels[index..=index]).is_err());
        let (count, may_lack) = (channels.len(), self.may_lack());
        if missing.len() > may_lack {
            let allowance = match may_lack {
                0 => format!("needs all of its {count} electrodes"),
                _ => format!("can do without only {may_lack} of its {count} electrodes"),
            };
            let remedy = match pick(channels, &present).join(",") {
                rest if rest.is_empty() => "Train one on this headset".to_owned(),
                rest => {
                    format!("Its recordings can train one for the rest, with --channels {rest}")
                }
            };
            return Err(Error::Unsuitable(format!(
                "{cause}. The model {allowance}, so it cannot score this EEG. {remedy}"
            )));
        }
        let covariance = &self.covariances[0];
        let power: f64 = missing.iter().map(|&at| covariance[[at, at]]).sum();
        let lost = unexplained(covariance, &missing, &present).diag().sum();
        let percent = 100.0 * (1.0 - lost / power.max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        let reserve = match may_lack - missing.len() {
            0 => "No other electrode may fail".to_owned(),
            more => format!("Up to {more} more may fail"),
        };
        Ok(Some(format!(
            "The EEG lacks {} of the model's {count} electrodes. The others give {percent:.0} % of \
             that signal, so scoring goes on, perhaps less well than in training. {reserve}.",
            pick(channels, &missing).join(", ")
        )))
    }
}
