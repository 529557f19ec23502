//! Text files as people save them: encodings, tables and TOML.
//!
//! A byte-order mark, UTF-16, a legacy code page and any line ending all give the same text.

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
