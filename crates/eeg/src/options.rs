//! What the user says about a file that is to be opened.

/// What a file may leave unsaid, and a flag can supply.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenOptions {
    /// The sample rate of a table or an XDF stream, in place of what it states or implies.
    pub sample_rate_hz: Option<f64>,
    /// A title for each column of a table, in place of its header; `-` skips one.
    pub columns: Vec<String>,
    /// The unit of a table's or an XDF stream's signals where it names none, such as `mV`.
    pub unit: Option<String>,
    /// The name or id of the XDF stream to read.
    pub stream: Option<String>,
}
