//! The connection to a vehicle's MQTT broker.

use std::{env, path::Path, sync::Arc, time::Duration};

use bytes::Bytes;
use mindpace_fleet::settings::Vda5050Settings;
use rumqttc::{
    AsyncClient, Event, MqttOptions, Outgoing, Packet, QoS, SubscribeReasonCode, TlsConfiguration,
    Transport,
};
use rustls::{
    ClientConfig, RootCertStore,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
};

use super::Failure;
use crate::{
    ConnectError,
    link::{Inbox, Outbox},
};

const KEEP_ALIVE: Duration = Duration::from_secs(5);
const RETRY_DELAY: Duration = Duration::from_millis(500);
/// A state lists every instant action since the last order, whoever sent it.
const MAX_MESSAGE_BYTES: usize = 16 << 20;
const QUEUED_REQUESTS: usize = 32;
/// The standard asks for QoS 1 on `connection`, and QoS 0 on all else.
const TOPICS: [(&str, QoS); 4] = [
    ("connection", QoS::AtLeastOnce),
    ("state", QoS::AtMostOnce),
    ("visualization", QoS::AtMostOnce),
    ("factsheet", QoS::AtMostOnce),
];

pub(super) enum Incoming {
    State(Bytes),
    Visualization(Bytes),
    Connection(Bytes),
    Factsheet(Bytes),
    /// The broker has let us in, and the vehicle's state is awaited on this topic.
    Up(String),
    /// The broker is out of reach, for this reason.
    Down(String),
}

/// The last level of a topic, and a payload.
pub(super) type Publication = (&'static str, String);

pub(super) struct Broker {
    options: MqttOptions,
    address: String,
    /// The vehicle's topics, up to their last level.
    prefix: String,
}

impl Broker {
    /// Reads the password and the certificates, so that a fault in them shows at the start.
    pub(super) fn new(settings: &Vda5050Settings, client_id: &str) -> Result<Self, ConnectError> {
        let (host, port, _) = settings.address()?;
        let mut options = MqttOptions::new(client_id, host, port);
        options
            .set_keep_alive(KEEP_ALIVE)
            .set_max_packet_size(MAX_MESSAGE_BYTES, MAX_MESSAGE_BYTES);
        if let Some(username) = &settings.username {
            options.set_credentials(username, password(settings)?);
        }
        if let Some(ca_file) = &settings.ca_file {
            let tls = TlsConfiguration::Rustls(Arc::new(tls(ca_file, settings)?));
            options.set_transport(Transport::Tls(tls));
        }
        Ok(Self {
            options,
            address: settings.broker.clone(),
            prefix: format!(
                "{}/v2/{}/{}/",
                settings.interface, settings.manufacturer, settings.serial_number
            ),
        })
    }

    pub(super) async fn run(self, inbox: Inbox<Incoming>, mut outbox: Outbox<Publication>) {
        while let Err(error) = self.carry(&inbox, &mut outbox).await {
            inbox.put(Incoming::Down(format!(
                "its broker {} is out of reach ({error})",
                self.address
            )));
            if outbox
                .discard_during(tokio::time::sleep(RETRY_DELAY))
                .await
                .is_none()
            {
                return;
            }
        }
    }

    /// One connection, with a client of its own, so that nothing queued outlives it. It ends well
    /// only when the adapter has gone.
    async fn carry(
        &self,
        inbox: &Inbox<Incoming>,
        outbox: &mut Outbox<Publication>,
    ) -> Result<(), Failure> {
        let (client, mut events) = AsyncClient::new(self.options.clone(), QUEUED_REQUESTS);
        events.network_options.set_tcp_nodelay(true);
        let Some(accepted) = outbox.discard_during(events.poll()).await else {
            return Ok(());
        };
        accepted?;
        inbox.put(Incoming::Up(format!("{}state", self.prefix)));
        for (level, quality) in TOPICS {
            client.try_subscribe(format!("{}{level}", self.prefix), quality)?;
        }

        let send = async {
            while let Some((level, payload)) = outbox.next().await {
                client
                    .publish(
                        format!("{}{level}", self.prefix),
                        QoS::AtMostOnce,
                        false,
                        payload,
                    )
                    .await?;
            }
            Ok::<_, Failure>(client.disconnect().await?)
        };
        let receive = async {
            let mut answers = 0;
            loop {
                match events.poll().await? {
                    Event::Incoming(Packet::Publish(message)) => {
                        match message.topic.strip_prefix(&self.prefix) {
                            Some("connection") => inbox.put(Incoming::Connection(message.payload)),
                            // An empty message only clears a retained one.
                            Some("factsheet") if !message.payload.is_empty() => {
                                inbox.put(Incoming::Factsheet(message.payload))
                            }
                            // A retained state may be of any age.
                            Some("state") if !message.retain => {
                                inbox.put(Incoming::State(message.payload))
                            }
                            Some("visualization") if !message.retain => {
                                inbox.put(Incoming::Visualization(message.payload))
                            }
                            _ => {}
                        }
                    }
                    Event::Incoming(Packet::SubAck(answer)) => {
                        // Answers come in order, and we can do without the last, the factsheet.
                        answers += 1;
                        if answers < TOPICS.len()
                            && answer.return_codes.contains(&SubscribeReasonCode::Failure)
                        {
                            return Err(format!("it does not let us read {}", self.prefix).into());
                        }
                    }
                    Event::Outgoing(Outgoing::Disconnect) => return Ok(()),
                    _ => {}
                }
            }
        };
        tokio::try_join!(send, receive).map(drop)
    }
}

fn password(settings: &Vda5050Settings) -> Result<String, ConnectError> {
    Ok(match (&settings.password_file, &settings.password_env) {
        (Some(path), _) => {
            let text = mindpace_text::read_to_string(path).map_err(ConnectError::PasswordFile)?;
            text.trim_end_matches(['\r', '\n']).to_owned()
        }
        (_, Some(name)) => env::var(name).map_err(|_| ConnectError::PasswordUnset(name.clone()))?,
        _ => String::new(),
    })
}

fn tls(ca_file: &Path, settings: &Vda5050Settings) -> Result<ClientConfig, ConnectError> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(certificates("ca_file", ca_file)?);
    #[allow(
        deprecated,
        reason = "Zenoh uses ring too, and the other provider needs cmake"
    )]
    let builder =
        ClientConfig::builder_with_provider(Arc::new(rustls::crypto::ring::default_provider()));
    let builder = builder
        .with_safe_default_protocol_versions()
        .map_err(ConnectError::tls)?
        .with_root_certificates(roots);
    let (Some(certificate_file), Some(key_file)) = (&settings.certificate_file, &settings.key_file)
    else {
        return Ok(builder.with_no_client_auth());
    };
    let key = PrivateKeyDer::from_pem_file(key_file);
    let key = key.map_err(|error| ConnectError::file("vda5050.key_file", key_file, error))?;
    builder
        .with_client_auth_cert(certificates("certificate_file", certificate_file)?, key)
        .map_err(ConnectError::tls)
}

fn certificates(key: &str, path: &Path) -> Result<Vec<CertificateDer<'static>>, ConnectError> {
    let problem = match CertificateDer::pem_file_iter(path)
        .and_then(Iterator::collect::<Result<Vec<_>, _>>)
    {
        Ok(certificates) if !certificates.is_empty() => return Ok(certificates),
        Ok(_) => "it holds no PEM certificate".to_owned(),
        Err(error) => error.to_string(),
    };
    Err(ConnectError::file(format!("vda5050.{key}"), path, problem))
}
