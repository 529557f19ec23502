// Over HTTP/1.1 a browser opens six connections to a gateway, for all of its windows together, and further calls
// wait. This keeps streams and slow calls from ever standing in the way of a stop.
import { Code, ConnectError, type Interceptor } from "@connectrpc/connect";

/** The other three connections are for calls. */
const MAX_STREAMS = 3;
/** A call that has taken this long is waiting for a node that does not answer. */
export const SLOW_CALL_MS = 200;

const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
/** With TLS the gateway speaks HTTP/2, where one connection carries everything. */
const areScarce = !["h2", "h3"].includes(page?.nextHopProtocol ?? "");

/** Runs `stream` on one of the connections that streams may have. Gives nothing if they are all taken. */
export async function withStreamConnection<T>(stream: () => Promise<T>): Promise<T | undefined> {
  if (!areScarce) return stream();
  for (let slot = 0; slot < MAX_STREAMS; slot++) {
    const ran = await navigator.locks.request(
      `stream-${slot}`,
      { ifAvailable: true },
      async (lock) => lock && { result: await stream() },
    );
    if (ran) return ran.result;
  }
  return undefined;
}

/** This window's unanswered calls, with the local time at which each began. */
const unanswered = new Map<AbortController, number>();

/** Lets `makeWayForStop` end a call. */
export const yieldToStops: Interceptor = (next) => async (request) => {
  if (request.stream || request.signal.aborted) return next(request);
  const call = new AbortController();
  request.signal.addEventListener("abort", () => call.abort(request.signal.reason));
  unanswered.set(call, performance.now());
  try {
    return await next({ ...request, signal: call.signal });
  } finally {
    unanswered.delete(call);
  }
};

function endSlowCalls(): void {
  for (const [call, beganMs] of unanswered) {
    if (performance.now() - beganMs < SLOW_CALL_MS) continue;
    call.abort(new ConnectError("it gave way to a stop", Code.Unavailable));
  }
}

const otherWindows = new BroadcastChannel("make-way");
otherWindows.onmessage = endSlowCalls;

/** Frees the connections that slow calls hold, in every window of this browser. */
export function makeWayForStop(): void {
  if (!areScarce) return;
  endSlowCalls();
  otherWindows.postMessage(null);
}
