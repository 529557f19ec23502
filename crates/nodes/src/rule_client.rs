//! `grpc:URL`: a dispatch rule in another process, behind the same trait as the built-in ones.
//!
//! One view is under way at a time. A live dispatcher goes on meanwhile, and takes the plan when it
//! has come. A simulation waits for it, so that its result follows from its seed alone.

use std::{
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel},
    },
    time::{Duration, Instant},
};

use mindpace_tasks::rules::{ConnectRule, DispatchRule, check_plan};
use mindpace_wire::{DispatchPlan, DispatchView, dispatch_rule_client::DispatchRuleClient};
use tokio::{runtime::Handle, sync::mpsc, task::AbortHandle};
use tokio_stream::wrappers::ReceiverStream;

/// After a failure, the rule is called again no sooner than this.
const REST: Duration = Duration::from_secs(2);
/// How often a live dispatcher looks for the plan, in real seconds.
const POLL_PERIOD_S: f64 = 0.005;
const MAX_PLAN_BYTES: usize = 256 << 10;
const MAX_CAUSE_CHARS: usize = 200;

/// Reaches rules through `runtime` for a live dispatcher, which is never kept waiting. A rule has
/// `timeout` for each answer, and `speed` is site seconds per real second.
pub fn connector(runtime: Handle, timeout: Duration, speed: f64) -> ConnectRule {
    remote(runtime, timeout, Some(POLL_PERIOD_S * speed))
}

/// Reaches rules through `runtime` in virtual time, and waits up to `timeout` for each answer.
pub fn waiting_connector(runtime: Handle, timeout: Duration) -> ConnectRule {
    remote(runtime, timeout, None)
}

fn remote(runtime: Handle, timeout: Duration, poll_period_s: Option<f64>) -> ConnectRule {
    Arc::new(move |url| {
        Box::new(RemoteRule {
            url: url.into(),
            runtime: runtime.clone(),
            timeout,
            poll_period_s,
            call: None,
            failure: None,
        })
    })
}

struct RemoteRule {
    url: String,
    runtime: Handle,
    timeout: Duration,
    /// In site seconds. None if each answer is awaited.
    poll_period_s: Option<f64>,
    call: Option<Call>,
    /// Why it last failed and when, until it has answered again.
    failure: Option<(String, Instant)>,
}

impl DispatchRule for RemoteRule {
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String> {
        if let Some((cause, _)) = self.failure.as_ref().filter(|it| it.1.elapsed() < REST) {
            return Err(cause.clone());
        }
        let open = || Call::open(&self.url, &self.runtime);
        let call = self.call.get_or_insert_with(open);
        let soon_s = self.poll_period_s.map(|period_s| view.time_s + period_s);
        match call.exchange(view, self.timeout, soon_s.is_none()) {
            Ok(Some((asked, mut plan))) => {
                self.failure = None;
                let is_current = asked.waiting == view.waiting && asked.stations == view.stations;
                if !is_current {
                    plan.wake_s = soon_s;
                }
                Ok(plan)
            }
            Ok(None) => match &self.failure {
                Some((cause, _)) => Err(cause.clone()),
                None => Ok(DispatchPlan {
                    wake_s: soon_s,
                    ..DispatchPlan::default()
                }),
            },
            Err(cause) => {
                let cause = String::from_iter(cause.chars().take(MAX_CAUSE_CHARS));
                (self.call, self.failure) = (None, Some((cause.clone(), Instant::now())));
                Err(cause)
            }
        }
    }
}

/// A plan with the time at which it came, or why the call has ended.
type Answer = Result<(DispatchPlan, Instant), String>;

/// One `Dispatch` call. Dropping it cancels the call.
struct Call {
    views: mpsc::Sender<DispatchView>,
    answers: Receiver<Answer>,
    /// The view that is under way, and when its time is up.
    asked: Option<(DispatchView, Instant)>,
    task: AbortHandle,
}

impl Call {
    fn open(url: &str, runtime: &Handle) -> Self {
        let (views, to_send) = mpsc::channel(1);
        let (sender, answers) = sync_channel(2);
        let relayed = relay(url.to_owned(), to_send, sender.clone());
        let task =
            runtime.spawn(async move { relayed.await.map_err(|it| sender.try_send(Err(it))) });
        Self {
            views,
            answers,
            asked: None,
            task: task.abort_handle(),
        }
    }

    /// Sends `view` unless an earlier one is under way. Gives that view and its plan once it has come.
    fn exchange(
        &mut self,
        view: &DispatchView,
        timeout: Duration,
        waits: bool,
    ) -> Result<Option<(DispatchView, DispatchPlan)>, String> {
        let (asked, due) = self.asked.take().unwrap_or_else(|| {
            // If the call has ended, the answers say why.
            self.views.try_send(view.clone()).ok();
            (view.clone(), Instant::now() + timeout)
        });
        let left = due.saturating_duration_since(Instant::now());
        match (self.answers).recv_timeout(if waits { left } else { Duration::ZERO }) {
            Ok(Ok((plan, came))) if came <= due => {
                check_plan(&asked, &plan)?;
                Ok(Some((asked, plan)))
            }
            Ok(Err(cause)) => Err(cause),
            Err(RecvTimeoutError::Disconnected) => Err("it ended the call".into()),
            Err(RecvTimeoutError::Timeout) if !waits && !left.is_zero() => {
                self.asked = Some((asked, due));
                Ok(None)
            }
            _ => Err(format!(
                "it gave no answer within {} s",
                timeout.as_secs_f64()
            )),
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
    views: mpsc::Receiver<DispatchView>,
    answers: SyncSender<Answer>,
) -> Result<(), String> {
    let failure = |status: tonic::Status| format!("{:?}: {}", status.code(), status.message());
    let Ok(client) = DispatchRuleClient::connect(url.clone()).await else {
        return Err(format!("nothing answers at {url}"));
    };
    let mut client = client.max_decoding_message_size(MAX_PLAN_BYTES);
    let call = client.dispatch(ReceiverStream::new(views)).await;
    let mut plans = call.map_err(failure)?.into_inner();
    // A rule that answers more often than it is asked fills the channel, and is cut off.
    while let Some(plan) = plans.message().await.map_err(failure)?
        && answers.try_send(Ok((plan, Instant::now()))).is_ok()
    {}
    Ok(())
}
