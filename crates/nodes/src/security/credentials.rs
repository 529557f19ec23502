//! One host's or rover's folder of credentials.

use std::path::{Path, PathBuf};

use rustls::{
    ServerConfig,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
};
use serde_json::{Value, json};

use super::Roster;
use crate::Failure;

pub(super) const AUTHORITY_FILE: &str = "authority.pem";
pub(super) const CERTIFICATE_FILE: &str = "certificate.pem";
pub(super) const KEY_FILE: &str = "key.pem";

/// A folder that `mindpace credentials` issued to a host or a rover.
#[derive(Clone, Debug)]
pub struct Credentials {
    folder: PathBuf,
}

impl Credentials {
    /// Checks that the folder has a certificate, its key and the authority's certificate.
    pub fn open(folder: &Path) -> Result<Self, Failure> {
        for file in [CERTIFICATE_FILE, KEY_FILE, AUTHORITY_FILE] {
            if !folder.join(file).is_file() {
                let shown = folder.display();
                return Err(format!(
                    "{shown} has no {file}: name a folder under hosts/ or rovers/ that `mindpace credentials` made"
                )
                .into());
            }
        }
        Ok(Self {
            folder: folder.to_owned(),
        })
    }

    /// The roster as it is on disk now. Only a host has one.
    pub fn roster(&self) -> Result<Roster, Failure> {
        Roster::read(&self.folder)
    }

    /// Zenoh's settings for mutual TLS.
    pub(crate) fn bus_tls(&self) -> Value {
        let [authority, certificate, key] =
            [AUTHORITY_FILE, CERTIFICATE_FILE, KEY_FILE].map(|file| self.folder.join(file));
        json!({
            "root_ca_certificate": authority,
            "listen_certificate": certificate,
            "listen_private_key": key,
            "connect_certificate": certificate,
            "connect_private_key": key,
            "enable_mtls": true,
            "close_link_on_expiration": true,
        })
    }

    /// The gateway's TLS settings. Its callers show tokens, not certificates.
    pub(crate) fn gateway_tls(&self) -> Result<ServerConfig, Failure> {
        let unreadable = |error| format!("{}: {error}", self.folder.display());
        let certificate = CertificateDer::from_pem_file(self.folder.join(CERTIFICATE_FILE))
            .map_err(unreadable)?;
        let key = PrivateKeyDer::from_pem_file(self.folder.join(KEY_FILE)).map_err(unreadable)?;
        #[allow(
            deprecated,
            reason = "Zenoh uses ring too, and the other provider needs cmake"
        )]
        let provider = rustls::crypto::ring::default_provider();
        let mut config = ServerConfig::builder_with_provider(provider.into())
            .with_safe_default_protocol_versions()?
            .with_no_client_auth()
            .with_single_cert(vec![certificate], key)?;
        config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
        Ok(config)
    }
}
