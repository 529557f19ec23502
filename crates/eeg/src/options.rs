//! What the user says about a file that is to be opened.

/// What a file may leave unsaid, and a flag can supply.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenOptions {
    /// The sample rate of a table or an XDF stream, in place of what it states or implies.
    pub sample_rate_hz: Option<f64>,
    /// A title for each column of a table, in place of its header; `-` skips one.
    pub columns: Vec<String>,
    /// The unit of the signals for which the file names none, such as `mV`.
    pub unit: Option<String>,
    /// The name or id of the XDF stream to read, of the one to take markers from, or of both with a
    /// comma between them.
    pub stream: Option<String>,
}
