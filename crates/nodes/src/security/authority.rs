//! Issuing, renewing and revoking a site's certificates and tokens.

use std::{
    fs::{self, OpenOptions},
    io::Write,
    path::{Path, PathBuf},
};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use chrono::{Datelike, Days, Utc};
use mindpace_wire::Id;
use rcgen::{
    BasicConstraints, CertificateParams, DistinguishedName, DnType, ExtendedKeyUsagePurpose, IsCa,
    Issuer, KeyPair, KeyUsagePurpose,
};
use rustls::pki_types::ServerName;

use super::{
    Holder, Roster, bus_rules,
    credentials::{AUTHORITY_FILE, CERTIFICATE_FILE, KEY_FILE},
    roster::{self, Entry},
};
use crate::Failure;

const AUTHORITY_KEY_FILE: &str = "authority.key";
/// The access rules for a stock Zenoh router. Our own nodes derive them from the roster.
const BUS_RULES_FILE: &str = "bus-rules.json";
const AUTHORITY_DAYS: u64 = 20 * 365;
/// Browsers refuse a certificate that lasts longer than 398 days.
const CERTIFICATE_DAYS: u64 = 396;

/// The folder from which a site's credentials are issued.
pub struct Authority {
    folder: PathBuf,
    roster: Roster,
}

impl Authority {
    /// Opens the folder, and founds an authority in it if there is none.
    pub fn open(folder: &Path) -> Result<Self, Failure> {
        if !folder.join(AUTHORITY_KEY_FILE).exists() {
            if folder.join(roster::FILE_NAME).exists() {
                let shown = folder.display();
                return Err(format!(
                    "{shown} has no {AUTHORITY_KEY_FILE}: name the folder that issued it"
                )
                .into());
            }
            found(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
        }
        Ok(Self {
            folder: folder.to_owned(),
            roster: Roster::read(folder)?,
        })
    }

    /// What is valid now.
    pub fn roster(&self) -> &Roster {
        &self.roster
    }

    /// Where the holder's certificate folder or token file is.
    pub fn path_of(&self, name: &str, holder: Holder) -> PathBuf {
        match holder {
            Holder::Host => self.folder.join("hosts").join(name.replace(':', "_")),
            Holder::Rover => self.folder.join("rovers").join(name),
            Holder::Token(_) => self.folder.join("tokens").join(name),
        }
    }

    /// Issues a certificate or token, unless `name` has it already.
    pub fn add(&mut self, name: &str, holder: Holder) -> Result<(), Failure> {
        match self.roster.entries.get(name) {
            Some(entry) if entry.holder == holder => Ok(()),
            Some(entry) => {
                Err(format!("{name} is taken by a {}: revoke it first", entry.holder).into())
            }
            None => self.issue(name, holder),
        }
    }

    /// Issues a new certificate or token for `name`. The old one is no longer valid.
    pub fn renew(&mut self, name: &str) -> Result<(), Failure> {
        self.issue(name, self.holder_of(name)?)
    }

    /// Takes `name` off the roster, and deletes this copy of its secret.
    pub fn revoke(&mut self, name: &str) -> Result<(), Failure> {
        let path = self.path_of(name, self.holder_of(name)?);
        self.roster.entries.remove(name);
        self.save()?;
        if path.is_dir() {
            fs::remove_dir_all(path)?;
        } else if path.exists() {
            fs::remove_file(path)?;
        }
        Ok(())
    }

    fn holder_of(&self, name: &str) -> Result<Holder, Failure> {
        let entry = self.roster.entries.get(name).ok_or_else(|| {
            let names: Vec<&str> = self.roster.holders().map(|(name, _)| name).collect();
            format!(
                "{name} is not on the roster, which has: {}",
                names.join(", ")
            )
        })?;
        Ok(entry.holder)
    }

    fn issue(&mut self, name: &str, holder: Holder) -> Result<(), Failure> {
        if holder == Holder::Host {
            ServerName::try_from(name)
                .map_err(|_| format!("{name:?} is neither a DNS name nor an IP address"))?;
        } else {
            name.parse::<Id>()?;
        }
        let proof = match holder {
            Holder::Host | Holder::Rover => self.certify(name, holder)?,
            Holder::Token(_) => {
                let token = BASE64_URL_SAFE_NO_PAD.encode(rand::random::<[u8; 32]>());
                write_secret(&self.path_of(name, holder), &format!("{token}\n"))?;
                roster::hash(&token)
            }
        };
        self.roster
            .entries
            .insert(name.into(), Entry { holder, proof });
        self.save()
    }

    /// Writes the holder's folder, and gives the certificate's common name.
    fn certify(&self, name: &str, holder: Holder) -> Result<String, Failure> {
        let common_name = format!("{holder} {:016x}", rand::random::<u64>());
        let mut purposes = vec![ExtendedKeyUsagePurpose::ClientAuth];
        let mut addresses = Vec::new();
        // Only a host can be a server, so a stolen rover key cannot pose as one.
        if holder == Holder::Host {
            purposes.push(ExtendedKeyUsagePurpose::ServerAuth);
            addresses.extend([name, "localhost", "127.0.0.1"].map(String::from));
        }
        let mut params = parameters(&common_name, addresses, CERTIFICATE_DAYS)?;
        params.extended_key_usages = purposes;
        params.use_authority_key_identifier_extension = true;

        let authority = fs::read_to_string(self.folder.join(AUTHORITY_FILE))?;
        let authority_key =
            KeyPair::from_pem(&fs::read_to_string(self.folder.join(AUTHORITY_KEY_FILE))?)?;
        let key = KeyPair::generate()?;
        let certificate =
            params.signed_by(&key, &Issuer::from_ca_cert_pem(&authority, authority_key)?)?;
        let folder = self.path_of(name, holder);
        write_secret(&folder.join(KEY_FILE), &key.serialize_pem())?;
        fs::write(folder.join(CERTIFICATE_FILE), certificate.pem())?;
        fs::write(folder.join(AUTHORITY_FILE), authority)?;
        Ok(common_name)
    }

    /// Writes the roster here and into each host's folder.
    fn save(&self) -> Result<(), Failure> {
        hide_from_git(&self.folder)?;
        self.roster.write(&self.folder)?;
        let rules = serde_json::to_string_pretty(&bus_rules(&self.roster))?;
        for (name, holder) in self.roster.holders() {
            let folder = self.path_of(name, holder);
            if holder == Holder::Host && folder.is_dir() {
                self.roster.write(&folder)?;
                fs::write(folder.join(BUS_RULES_FILE), &rules)?;
            }
        }
        Ok(())
    }
}

fn found(folder: &Path) -> Result<(), Failure> {
    let name = format!("mindpace site {:08x}", rand::random::<u32>());
    let mut params = parameters(&name, Vec::new(), AUTHORITY_DAYS)?;
    params.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
    params.key_usages = vec![KeyUsagePurpose::KeyCertSign];
    let key = KeyPair::generate()?;
    write_secret(&folder.join(AUTHORITY_KEY_FILE), &key.serialize_pem())?;
    fs::write(folder.join(AUTHORITY_FILE), params.self_signed(&key)?.pem())?;
    hide_from_git(folder)?;
    Roster::empty().write(folder)
}

/// Keeps the secrets out of any repository that the folder lies in.
fn hide_from_git(folder: &Path) -> std::io::Result<()> {
    let path = folder.join(".gitignore");
    let mut rules = match fs::read(&path) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => Vec::new(),
        rules => rules?,
    };
    if !String::from_utf8_lossy(&rules).contains(AUTHORITY_KEY_FILE) {
        writeln!(
            rules,
            "\n/{AUTHORITY_KEY_FILE}\n/hosts/\n/rovers/\n/tokens/"
        )?;
        fs::write(path, rules)?;
    }
    Ok(())
}

/// Valid from yesterday, for machines whose clocks are behind.
fn parameters(
    common_name: &str,
    addresses: Vec<String>,
    days: u64,
) -> Result<CertificateParams, Failure> {
    let from_yesterday = |days| {
        let date = Utc::now() - Days::new(1) + Days::new(days);
        rcgen::date_time_ymd(date.year(), date.month() as u8, date.day() as u8)
    };
    let mut params = CertificateParams::new(addresses)?;
    params.distinguished_name = DistinguishedName::new();
    params
        .distinguished_name
        .push(DnType::CommonName, common_name);
    params.not_before = from_yesterday(0);
    params.not_after = from_yesterday(days);
    Ok(params)
}

fn write_secret(path: &Path, text: &str) -> std::io::Result<()> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options
        .write(true)
        .create(true)
        .truncate(true)
        .open(path)?
        .write_all(text.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::security::Access;

    #[test]
    fn renewing_and_revoking_end_the_old_token_on_every_host() {
        let folder = tempfile::tempdir().unwrap();
        let holder = Holder::Token(Access::Operator);
        let mut authority = Authority::open(folder.path()).unwrap();
        authority.add("control.example", Holder::Host).unwrap();
        authority.add("night-shift", holder).unwrap();
        let token_path = authority.path_of("night-shift", holder);
        let host = authority.path_of("control.example", Holder::Host);
        let token = || fs::read_to_string(&token_path).unwrap().trim().to_owned();
        let admits = |token: &str| {
            Roster::read(&host)
                .unwrap()
                .admit(token)
                .map(|(_, access)| access)
        };

        let first = token();
        assert_eq!(admits(&first), Some(Access::Operator));
        authority.renew("night-shift").unwrap();
        let second = token();
        assert_eq!(
            (admits(&first), admits(&second)),
            (None, Some(Access::Operator))
        );
        authority.revoke("night-shift").unwrap();
        assert_eq!(admits(&second), None);
    }

    #[test]
    fn a_name_cannot_leave_the_folder() {
        let folder = tempfile::tempdir().unwrap();
        let mut authority = Authority::open(folder.path()).unwrap();
        for holder in [Holder::Host, Holder::Rover, Holder::Token(Access::Viewer)] {
            for name in ["..", "../up", "/etc", ""] {
                assert!(authority.add(name, holder).is_err(), "{name:?}");
            }
        }
    }
}
