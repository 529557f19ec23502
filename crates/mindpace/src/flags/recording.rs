//! What a recording may not say about itself.

use std::path::Path;

use mindpace_eeg::{OpenOptions, Recording};

#[derive(Clone, Default, clap::Args)]
pub(crate) struct RecordingFlags {
    /// Sample rate of a table or an XDF stream
    #[arg(long, value_name = "HZ")]
    rate: Option<f64>,
    /// Titles of a table's columns, as in time,Cz,Pz,-,marker; - skips one
    #[arg(
        long,
        value_name = "A,B",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    columns: Vec<String>,
    /// Unit of the electrodes, where a recording states none: V, mV, uV (the default) or nV
    #[arg(long)]
    unit: Option<String>,
    /// Name or id of the XDF stream to read, in place of the EEG stream with the most values; or of the one to take markers from
    #[arg(long, value_name = "NAME")]
    stream: Option<String>,
}

impl RecordingFlags {
    pub(crate) fn options(&self) -> OpenOptions {
        OpenOptions {
            sample_rate_hz: self.rate,
            columns: self.columns.clone(),
            unit: self.unit.clone(),
            stream: self.stream.clone(),
        }
    }

    /// Opens a recording or a run's folder, and prints its warnings on stderr.
    pub(crate) fn open(&self, path: &Path) -> anyhow::Result<Box<dyn Recording>> {
        let recording = mindpace_nodes::log::open_recording(path, &self.options())?;
        for warning in &recording.info().warnings {
            eprintln!("warning: {}: {warning}", path.display());
        }
        Ok(recording)
    }
}
