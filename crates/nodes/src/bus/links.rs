//! Where a process listens and connects, and the rule that only loopback may be unprotected.

use std::net::IpAddr;

use crate::{Failure, security::Credentials};

/// The endpoints of one process. With none, the bus stays inside it.
#[derive(Clone, Debug, Default)]
pub struct Links {
    /// Endpoints to listen on, such as `tcp/127.0.0.1:7447`.
    pub listen: Vec<String>,
    /// Endpoints to connect to, again and again until they answer.
    pub connect: Vec<String>,
    /// With these, every link is mutual TLS.
    pub credentials: Option<Credentials>,
}

impl Links {
    /// The endpoints in Zenoh's form, once each is known to be safe. The protocol can be left out.
    pub(super) fn checked(&self, endpoints: &[String]) -> Result<Vec<String>, Failure> {
        endpoints
            .iter()
            .map(|endpoint| self.check(endpoint))
            .collect()
    }

    fn check(&self, endpoint: &str) -> Result<String, Failure> {
        let expected = if self.credentials.is_some() {
            "tls"
        } else {
            "tcp"
        };
        let (protocol, address) = endpoint.split_once('/').unwrap_or((expected, endpoint));
        let host = match address.rsplit_once(':') {
            // Zenoh would read settings after a `#` or `?`, and those could turn TLS checks off.
            Some((host, port))
                if port.parse::<u16>().is_ok() && !host.contains(['#', '?', '/']) =>
            {
                host
            }
            _ => {
                return Err(
                    format!("{endpoint:?} is not an endpoint: write {expected}/HOST:PORT").into(),
                );
            }
        };
        match (protocol, &self.credentials) {
            ("tls", Some(_)) => {}
            ("tcp", None) if is_loopback(host) => {}
            ("tcp", Some(_)) => {
                return Err(
                    format!("with --credentials every link is TLS: write tls/{address}").into(),
                );
            }
            ("tcp" | "tls", None) => {
                return Err(format!(
                    "{endpoint} needs mutual TLS, as every link beyond loopback does: make certificates with \
                     `mindpace credentials`, pass --credentials, and write tls/{address}"
                )
                .into());
            }
            _ => return Err(format!("{endpoint:?}: the bus speaks tcp and tls").into()),
        }
        Ok(format!("{protocol}/{address}"))
    }
}

/// Whether a host name or address, with or without IPv6 brackets, can only mean this machine.
pub(crate) fn is_loopback(host: &str) -> bool {
    let address = host
        .trim_start_matches('[')
        .trim_end_matches(']')
        .parse::<IpAddr>();
    host.eq_ignore_ascii_case("localhost") || address.is_ok_and(|address| address.is_loopback())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn promise_10_only_loopback_goes_without_credentials() {
        let links = Links::default();
        assert_eq!(links.check("localhost:7447").unwrap(), "tcp/localhost:7447");
        assert_eq!(links.check("tcp/[::1]:7447").unwrap(), "tcp/[::1]:7447");
        for endpoint in [
            "tcp/0.0.0.0:7447",
            "[::]:7447",
            "tcp/localhost.example:1",
            "tls/127.0.0.1:1",
        ] {
            let refusal = links.check(endpoint).unwrap_err().to_string();
            assert!(refusal.contains("--credentials"), "{refusal}");
        }
        for endpoint in [
            "udp/127.0.0.1:1",
            "tcp/127.0.0.1",
            "tcp/127.0.0.1:1#bind=0.0.0.0:2",
        ] {
            assert!(links.check(endpoint).is_err(), "{endpoint}");
        }
    }
}
