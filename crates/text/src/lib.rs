//! Text files as people save them: encodings, tables and TOML.
//!
//! A byte-order mark, UTF-16, a legacy code page and any line ending all give the same text.
//!
//! ```
//! #[derive(Debug, serde::Deserialize)]
//! #[serde(deny_unknown_fields)]
//! struct Settings {
//!     interval_s: f64,
//! }
//!
//! let settings: Settings = mindpace_text::parse_toml("interval_s = 2.5", "site.toml")?;
//! assert_eq!(settings.interval_s, 2.5);
//!
//! // An error names the file, and the key that was probably meant.
//! let error = mindpace_text::parse_toml::<Settings>("intervall_s = 2.5", "site.toml").unwrap_err();
//! assert!(error.to_string().contains("site.toml") && error.to_string().contains("interval_s"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod encoding;
mod error;
mod invalid_setting;
mod lines;
mod number;
mod settings;
mod spreadsheet;
mod table;

pub use encoding::{decode, read_bytes, read_to_string};
pub use error::Error;
pub use invalid_setting::InvalidSetting;
pub use lines::Lines;
pub use settings::{closest, load_toml, parse_toml};
pub use spreadsheet::{csv_line, spreadsheet_safe};
pub use table::{Row, Table};
