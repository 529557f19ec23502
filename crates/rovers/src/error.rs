//! Why an adapter cannot be made.

use std::path::{Path, PathBuf};

use mindpace_text::InvalidSetting;

/// A fault in a rover's settings, or in a file that they name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ConnectError {
    /// The rover is simulated.
    #[error("it is simulated, so there is nothing to connect to")]
    Simulated,
    /// A setting has a value that cannot be used.
    #[error(transparent)]
    Setting(#[from] InvalidSetting),
    /// A configuration file, certificate or key cannot be used.
    #[error("{key} {}: {problem}", path.display())]
    #[non_exhaustive]
    File {
        /// The setting that names the file.
        key: String,
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        problem: String,
    },
    /// Zenoh does not take the endpoint.
    #[error("ros2.connect {endpoint:?}: {problem}")]
    #[non_exhaustive]
    Endpoint {
        /// The endpoint as it was given.
        endpoint: String,
        /// What is wrong with it.
        problem: String,
    },
    /// The file that holds the broker's password cannot be read.
    #[error("vda5050.password_file: {0}")]
    PasswordFile(mindpace_text::Error),
    /// This environment variable should hold the broker's password, but is not set.
    #[error("vda5050.password_env: set {0} to the password")]
    PasswordUnset(String),
    /// TLS cannot be set up with the certificate and key, for this reason.
    #[error("{0}")]
    Tls(String),
}

impl ConnectError {
    pub(crate) fn file(key: impl Into<String>, path: &Path, problem: impl ToString) -> Self {
        Self::File {
            key: key.into(),
            path: path.into(),
            problem: problem.to_string(),
        }
    }

    pub(crate) fn tls(error: rustls::Error) -> Self {
        Self::Tls(error.to_string())
    }
}
