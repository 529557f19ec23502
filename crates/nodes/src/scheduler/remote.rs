//! `grpc:URL`: a policy in another process, behind the same trait as the built-in ones.
//!
//! Each answer is awaited, so that a run's decisions follow from its events alone. The wait has a
//! limit, and a policy that reached it is left alone long enough to keep the stalls short and rare.

use std::{
    collections::BTreeMap,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel},
    },
    time::{Duration, Instant},
};

use mindpace_pacing::{Connect, Policy, Situation};
use mindpace_wire::{Event, Observation, Pace, Proposal, event::What, policy_client::PolicyClient};
use tokio::{runtime::Handle, sync::mpsc, task::AbortHandle};
use tokio_stream::wrappers::ReceiverStream;

/// After an error, the policy is called again no sooner than this.
const REST_AFTER_ERROR: Duration = Duration::from_secs(1);
/// After a timeout it is left alone for this many times as long, so waiting takes under 5 %.
const REST_AFTER_TIMEOUT: u32 = 20;
const MAX_ANSWER_BYTES: usize = 64 * 1024;

/// Reaches policies through `runtime`, and waits up to `timeout` for each answer.
pub fn connect(runtime: Handle, timeout: Duration) -> Connect {
    let hung = Arc::default();
    Arc::new(move |url| {
        Box::new(Remote {
            url: url.into(),
            runtime: runtime.clone(),
            timeout,
            call: None,
            failure: None,
            hung: Arc::clone(&hung),
        })
    })
}

/// Why a policy is not being called, and until when.
#[derive(Clone)]
struct Rest {
    cause: String,
    until: Instant,
}

struct Remote {
    url: String,
    runtime: Handle,
    timeout: Duration,
    call: Option<Call>,
    failure: Option<Rest>,
    /// By URL. The runs of a sweep share it, so that they do not each wait for a policy that hangs.
    hung: Arc<Mutex<BTreeMap<String, Rest>>>,
}

impl Policy for Remote {
    fn observe(&mut self, event: &Event, pace: &Pace) -> Result<Proposal, String> {
        self.exchange(Observation {
            event: Some(event.clone()),
            pace: Some(*pace),
            ..Observation::default()
        })
    }

    fn consider(&mut self, situation: &Situation) -> Result<Proposal, String> {
        self.exchange(Observation {
            event: Some(situation.event.clone()),
            pace: Some(*situation.pace),
            queue: situation.queue.to_vec(),
            parameters: situation.parameters.clone(),
        })
    }
}

impl Remote {
    fn exchange(&mut self, observation: Observation) -> Result<Proposal, String> {
        let deadline = Instant::now() + self.timeout;
        let mut opening = Proposal::default();
        let call = match self.call.take() {
            Some(call) => call,
            None => {
                let rest = self
                    .failure
                    .clone()
                    .into_iter()
                    .chain(self.hung().get(&self.url).cloned());
                if let Some(rest) = rest.into_iter().find(|rest| Instant::now() < rest.until) {
                    return Err(rest.cause);
                }
                let call = Call::open(&self.url, &self.runtime);
                let mut start = observation.clone();
                if let Some(event) = &mut start.event
                    && !matches!(event.what, Some(What::PolicyStarted(_)))
                {
                    event.what = Some(What::PolicyStarted(format!("grpc:{}", self.url)));
                    opening = self.ask(&call, start, deadline)?;
                }
                call
            }
        };
        let proposal = self.ask(&call, observation, deadline)?;
        self.call = Some(call);
        Ok(overlaid(opening, proposal))
    }

    fn hung(&self) -> MutexGuard<'_, BTreeMap<String, Rest>> {
        self.hung.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn ask(
        &mut self,
        call: &Call,
        observation: Observation,
        deadline: Instant,
    ) -> Result<Proposal, String> {
        // If the call has ended, the answers say why.
        call.observations.try_send(observation).ok();
        let cause = match call
            .answers
            .recv_timeout(deadline.saturating_duration_since(Instant::now()))
        {
            Ok(Ok(proposal)) => return Ok(proposal),
            Ok(Err(cause)) => cause,
            Err(RecvTimeoutError::Disconnected) => "it ended the call".into(),
            Err(RecvTimeoutError::Timeout) => {
                let cause = format!("it gave no answer within {} s", self.timeout.as_secs_f64());
                let until = Instant::now() + self.timeout * REST_AFTER_TIMEOUT;
                let mut hung = self.hung();
                hung.retain(|_, rest| Instant::now() < rest.until);
                hung.insert(
                    self.url.clone(),
                    Rest {
                        cause: cause.clone(),
                        until,
                    },
                );
                cause
            }
        };
        self.failure = Some(Rest {
            cause: cause.clone(),
            until: Instant::now() + REST_AFTER_ERROR,
        });
        Err(cause)
    }
}

/// What two proposals come to, one after the other.
fn overlaid(earlier: Proposal, later: Proposal) -> Proposal {
    Proposal {
        wants_workload: earlier.wants_workload || later.wants_workload,
        next_task_id: later.next_task_id.or(earlier.next_task_id),
        wake_s: later.wake_s.or(earlier.wake_s),
        reminders: [&earlier.reminders[..], &later.reminders].concat(),
        assistance: [&earlier.assistance[..], &later.assistance].concat(),
        ..if later.interval_s.is_some() {
            later
        } else {
            earlier
        }
    }
}

/// One `Pace` call. Dropping it cancels the call.
struct Call {
    observations: mpsc::Sender<Observation>,
    answers: Receiver<Result<Proposal, String>>,
    task: AbortHandle,
}

impl Call {
    fn open(url: &str, runtime: &Handle) -> Self {
        let (observations, to_send) = mpsc::channel(2);
        let (answer, answers) = sync_channel(2);
        let url = url.to_owned();
        let task = runtime.spawn(async move {
            if let Err(cause) = relay(url, to_send, &answer).await {
                answer.try_send(Err(cause)).ok();
            }
        });
        Self {
            observations,
            answers,
            task: task.abort_handle(),
        }
    }
}

impl Drop for Call {
    fn drop(&mut self) {
        self.task.abort();
    }
}

async fn relay(
    url: String,
    observations: mpsc::Receiver<Observation>,
    answers: &SyncSender<Result<Proposal, String>>,
) -> Result<(), String> {
    let describe = |status: tonic::Status| format!("{:?}: {}", status.code(), status.message());
    let client = PolicyClient::connect(url.clone()).await;
    let client = client.map_err(|_| format!("nothing answers at {url}"))?;
    let mut client = client.max_decoding_message_size(MAX_ANSWER_BYTES);
    let response = client
        .pace(ReceiverStream::new(observations))
        .await
        .map_err(describe)?;
    let mut proposals = response.into_inner();
    while let Some(proposal) = proposals.message().await.map_err(describe)? {
        // A policy that answers more often than it is asked fills the channel, and is cut off.
        if answers.try_send(Ok(proposal)).is_err() {
            break;
        }
    }
    Ok(())
}
