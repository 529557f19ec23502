//! The flags that say how epochs are averaged.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use mindpace_analysis::{ErpSettings, Polarity, Reference};

#[derive(clap::Args)]
#[command(next_help_heading = "Averages")]
pub(super) struct AveragingFlags {
    /// The channels to analyse, in place of all EEG channels
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    channels: Vec<String>,
    /// The channel of the figures that show only one [default: Pz, or the nearest to it]
    #[arg(long, value_name = "NAME")]
    channel: Option<String>,
    /// Edges of the band-pass, in Hz [default: 0.1,30]
    #[arg(long, value_name = "LOW,HIGH", value_parser = span)]
    band: Option<[f64; 2]>,
    /// First and last second of an epoch; up to 0 is the baseline [default: -0.1,1]
    #[arg(long, value_name = "FROM,TO", value_parser = span, allow_hyphen_values = true)]
    epoch: Option<[f64; 2]>,
    /// The seconds in which the peak is looked for [default: 0.3,0.7]
    #[arg(long, value_name = "FROM,TO", value_parser = span, allow_hyphen_values = true)]
    peak: Option<[f64; 2]>,
    /// The sign of the peak [default: positive]
    #[arg(long, value_parser = choice(&[("positive", Polarity::Positive), ("negative", Polarity::Negative)]))]
    polarity: Option<Polarity>,
    /// What channels are measured against [default: the average of eight or more, and otherwise as recorded]
    #[arg(long, value_parser = choice(&[("average", Reference::Average), ("mastoids", Reference::Mastoids), ("recorded", Reference::Recorded)]))]
    reference: Option<Reference>,
    /// The amplifier's reference electrode, to be restored as a channel
    #[arg(long, value_name = "NAME")]
    recording_reference: Option<String>,
    /// Reject an epoch in which a channel goes beyond plus or minus this [default: 100]
    #[arg(long, value_name = "MICROVOLTS")]
    reject: Option<f64>,
}

impl AveragingFlags {
    /// Changes the settings that a flag was given for.
    pub(super) fn apply(&self, settings: &mut ErpSettings) -> anyhow::Result<()> {
        if !self.channels.is_empty() {
            settings.channels.clone_from(&self.channels);
        }
        settings.channel = self.channel.clone().or(settings.channel.take());
        settings.recording_reference = self
            .recording_reference
            .clone()
            .or(settings.recording_reference.take());
        settings.band_hz = self.band.unwrap_or(settings.band_hz);
        settings.epoch_s = self.epoch.unwrap_or(settings.epoch_s);
        // A shorter epoch takes the peak's window with it.
        let [from_s, to_s] = settings.peak_s;
        settings.peak_s = self.peak.unwrap_or([from_s, to_s.min(settings.epoch_s[1])]);
        settings.polarity = self.polarity.unwrap_or(settings.polarity);
        settings.reference = self.reference.unwrap_or(settings.reference);
        settings.reject_uv = self.reject.unwrap_or(settings.reject_uv);
        settings.validate().map_err(|error| match error {
            // A flag is named as its key is, without the unit.
            mindpace_analysis::Error::Setting(mut invalid) => {
                let word = invalid.key.split('_').next().unwrap_or_default();
                invalid.key = format!("--{word}");
                anyhow::Error::from(invalid)
            }
            other => other.into(),
        })
    }
}

fn span(text: &str) -> Result<[f64; 2], &'static str> {
    let numbers = text
        .split_once(',')
        .and_then(|(from, to)| Some([from.trim().parse().ok()?, to.trim().parse().ok()?]));
    numbers.ok_or("give two numbers with a comma between them")
}

fn choice<T: Copy + Send + Sync + 'static>(
    options: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(options.iter().map(|(name, _)| *name)).try_map(|typed| {
        options
            .iter()
            .find(|(name, _)| *name == typed)
            .map(|(_, value)| *value)
            .ok_or("it is not one of the choices")
    })
}
