//! Who gets in: the checks of origin, host, token and rate that each request passes.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
    time::{Duration, Instant},
};

use axum::{
    extract::{Request, State},
    middleware::Next,
    response::{IntoResponse, Response},
};
use http::{StatusCode, header, uri::Authority};
use tonic::Status;

use super::lock;
use crate::{
    Failure,
    bus::is_loopback,
    security::{Access, Credentials, Roster},
};

/// The most calls that one token, or all local callers, may make in a second. Stops are not counted.
const MAX_CALLS_PER_S: u32 = 2000;
/// How soon a revoked token is refused.
const ROSTER_PERIOD: Duration = Duration::from_secs(1);

pub(super) struct Guard {
    /// Without them, only this machine reaches the gateway, and it may do anything.
    credentials: Option<(Credentials, Mutex<(Roster, Instant)>)>,
    /// For each token's name, when its present second began and its calls since.
    calls: Mutex<HashMap<String, (Instant, u32)>>,
}

/// Whoever made a request, attached to it.
#[derive(Clone)]
pub(super) struct Caller {
    guard: Arc<Guard>,
    /// Absent for a caller inside this process.
    token: Option<String>,
}

impl Guard {
    pub(super) fn new(credentials: Option<Credentials>) -> Result<Arc<Self>, Failure> {
        let with_roster = |credentials: Credentials| {
            let roster = Mutex::new((credentials.roster()?, Instant::now()));
            Ok::<_, Failure>((credentials, roster))
        };
        Ok(Arc::new(Self {
            credentials: credentials.map(with_roster).transpose()?,
            calls: Mutex::default(),
        }))
    }

    /// Refuses a page of another origin, and a name that was pointed at this machine in order to
    /// become its origin. With TLS, the certificate does the latter.
    fn check_origin(&self, request: &Request) -> Result<(), &'static str> {
        let text_of = |name| {
            request
                .headers()
                .get(name)
                .map(|value| value.to_str().unwrap_or_default())
        };
        let host = text_of(header::HOST).or(request.uri().authority().map(Authority::as_str));
        let host: Authority = host
            .and_then(|host| host.parse().ok())
            .ok_or("the request names no host")?;
        if self.credentials.is_none() && (!is_loopback(host.host()) || host.as_str().contains('@'))
        {
            return Err("this gateway answers only to localhost and 127.0.0.1");
        }
        let scheme = if self.credentials.is_some() {
            "https"
        } else {
            "http"
        };
        match text_of(header::ORIGIN) {
            Some(origin) if origin != format!("{scheme}://{host}") => {
                Err("pages of another origin are refused")
            }
            _ => Ok(()),
        }
    }

    fn count_call(&self, name: String) -> Result<(), Status> {
        let now = Instant::now();
        let mut calls = lock(&self.calls);
        let (since, count) = calls.entry(name).or_insert((now, 0));
        if now.duration_since(*since).as_secs() >= 1 {
            (*since, *count) = (now, 0);
        }
        *count += 1;
        if *count > MAX_CALLS_PER_S {
            return Err(Status::resource_exhausted(format!(
                "at most {MAX_CALLS_PER_S} calls a second"
            )));
        }
        Ok(())
    }
}

impl Caller {
    pub(super) fn local(guard: &Arc<Guard>) -> Self {
        Self {
            guard: Arc::clone(guard),
            token: None,
        }
    }

    pub(super) fn of<T>(request: &tonic::Request<T>) -> Result<Self, Status> {
        let caller = request.extensions().get::<Self>().cloned();
        caller.ok_or_else(|| Status::unauthenticated("the request did not pass the guard"))
    }

    /// The caller's name and level, if that is at least `needed`.
    pub(super) fn admit(&self, needed: Access) -> Result<(String, Access), Status> {
        let (Some((credentials, cached)), Some(token)) = (&self.guard.credentials, &self.token)
        else {
            // No token can have the second name, so the simulated operator has limits of its own.
            let name = if self.token.is_some() {
                ""
            } else {
                "(this process)"
            };
            return Ok((name.into(), Access::Experimenter));
        };
        let (roster, read) = &mut *lock(cached);
        if read.elapsed() >= ROSTER_PERIOD {
            *read = Instant::now();
            match credentials.roster() {
                Ok(fresh) => *roster = fresh,
                Err(error) => tracing::warn!(%error, "keeping the last roster"),
            }
        }
        match roster.admit(token) {
            Some((name, access)) if access >= needed => Ok((name.into(), access)),
            Some((_, access)) => Err(Status::permission_denied(format!(
                "this needs the {needed} role, not {access}"
            ))),
            None => Err(Status::unauthenticated(
                "send a valid token as `authorization: Bearer TOKEN`",
            )),
        }
    }
}

/// Admits a call that needs this level and is within the caller's rate, and gives the caller's
/// name and level.
pub(super) fn require<T>(
    request: &tonic::Request<T>,
    needed: Access,
) -> Result<(String, Access), Status> {
    let caller = Caller::of(request)?;
    let (name, access) = caller.admit(needed)?;
    caller.guard.count_call(name.clone())?;
    Ok((name, access))
}

/// The middleware in front of every route.
pub(super) async fn screen(
    State(guard): State<Arc<Guard>>,
    mut request: Request,
    next: Next,
) -> Response {
    if let Err(reason) = guard.check_origin(&request) {
        return (StatusCode::FORBIDDEN, reason).into_response();
    }
    let authorization = request
        .headers()
        .get(header::AUTHORIZATION)
        .and_then(|value| value.to_str().ok());
    let token = authorization
        .and_then(|text| text.strip_prefix("Bearer "))
        .unwrap_or_default();
    let token = Some(token.trim().to_owned());
    request.extensions_mut().insert(Caller { guard, token });
    next.run(request).await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_forged_host_or_another_origin_is_refused() {
        let guard = Guard::new(None).unwrap();
        let admits = |host: &str, origin: Option<&str>| {
            let mut request = http::Request::builder().header("host", host);
            if let Some(origin) = origin {
                request = request.header("origin", origin);
            }
            guard
                .check_origin(&request.body(axum::body::Body::empty()).unwrap())
                .is_ok()
        };
        assert!(admits("127.0.0.1:80", None));
        assert!(admits("[::1]:80", None));
        assert!(admits("localhost:80", Some("http://localhost:80")));
        assert!(!admits("localhost:80", Some("http://localhost:81")));
        assert!(!admits("localhost:80", Some("null")));
        assert!(!admits(
            "rebound.example:80",
            Some("http://rebound.example:80")
        ));
        assert!(!admits("localhost.example", None));
        assert!(!admits("rebound.example@localhost", None));
    }

    #[test]
    fn one_callers_flood_is_refused_and_leaves_others_alone() {
        let guard = Guard::new(None).unwrap();
        let far_off = Instant::now() + Duration::from_secs(3600);
        lock(&guard.calls).insert("flood".into(), (far_off, MAX_CALLS_PER_S - 1));
        assert!(guard.count_call("flood".into()).is_ok());
        assert_eq!(
            guard.count_call("flood".into()).unwrap_err().code(),
            tonic::Code::ResourceExhausted
        );
        assert!(guard.count_call("calm".into()).is_ok());
    }
}
