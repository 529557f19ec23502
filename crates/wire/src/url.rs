//! The addresses of servers, as people type them after `grpc:`.

/// The `http://HOST:PORT` that `typed` stands for, with or without its scheme, if it is well formed.
pub fn server_url(typed: &str) -> Option<String> {
    let address = typed.strip_prefix("http://").unwrap_or(typed);
    let address = address.strip_prefix("//").unwrap_or(address);
    let address = address.trim_end_matches('/');
    let (host, port) = address.rsplit_once(':')?;
    let allowed = |c: char| c.is_ascii_alphanumeric() || "-._:[]".contains(c);
    (!host.is_empty() && host.chars().all(allowed) && port.parse::<u16>().is_ok())
        .then(|| format!("http://{address}"))
}
