// Stops. One is tried whatever the link seems to be, is repeated until the gateway has it, and is called done only
// when the gateway says that the rovers stand still.
import { Code, ConnectError } from "@connectrpc/connect";
import { computed, effect } from "@preact/signals";
import { makeWayForStop, SLOW_CALL_MS } from "../link/connections";
import { pause, stopGateway } from "../link/gateway";
import { remembered } from "../link/remembered";
import { isLive, isViewer, unconfirmedStops } from "../link/store";
import { clearNotice, notify } from "./notice";

/** The gateway answers within 2 s. */
const TIMEOUT_MS = 4000;
const RETRY_MS = 300;

interface Target {
  /** The rover's id, or empty for all of them. */
  id: string;
  name: string;
}

interface OpenStop extends Target {
  /** A try has failed to reach the gateway. */
  unsent?: boolean;
  /** The gateway's answer, if that was no confirmation. Such a stop is not tried again from here. */
  failure?: { text: string; unconfirmed: boolean };
}

const ALL: Target = { id: "", name: "all rovers" };

/** Dispatches `stop` when the operator stops any rover, so that orders and hand driving end with it. */
export const stops = new EventTarget();

/** This window's stops that have not come to a good end, at most one for each target. */
const open = remembered<OpenStop[]>("stops", []);
const calls = new Map<string, AbortController>();

export const unsentStops = computed(() => open.value.filter((stop) => stop.unsent));
export const failedStops = computed(() => open.value.filter((stop) => stop.failure));

const covers = (target: Target, id: string) => target.id === ALL.id || target.id === id;

function record(target: Target, state: Omit<OpenStop, keyof Target> | undefined): void {
  const others = open.value.filter((other) => other.id !== target.id);
  open.value = state ? [...others, { id: target.id, name: target.name, ...state }] : others;
}

export const dismissStop = (target: Target) => record(target, undefined);
export const stopAll = () => stop(ALL);

export async function stop(target: Target): Promise<void> {
  if (isViewer.value) {
    notify("A viewer cannot stop rovers.", true);
    return;
  }
  stops.dispatchEvent(new Event("stop"));
  const unsent = unsentStops.value.some((older) => covers(target, older.id));
  open.value = open.value.filter((older) => !covers(target, older.id));
  const call = supersede(target);
  record(target, { unsent });
  notify(`Stopping ${target.name}…`);
  for (;;) {
    const error = await send(target, call.signal);
    if (calls.get(target.id) !== call) return;
    if (!error || cameFromGateway(error)) {
      calls.delete(target.id);
      conclude(target, error);
      return;
    }
    clearNotice();
    record(target, { unsent: true });
    await pause(RETRY_MS);
    if (calls.get(target.id) !== call) return;
  }
}

/** Takes the place of the stops that this one covers. Their calls get a moment to leave before they are ended. */
function supersede(target: Target): AbortController {
  for (const [id, call] of calls) {
    if (!covers(target, id)) continue;
    calls.delete(id);
    setTimeout(() => call.abort(), SLOW_CALL_MS);
  }
  const call = new AbortController();
  calls.set(target.id, call);
  return call;
}

async function send({ id }: Target, signal: AbortSignal): Promise<ConnectError | undefined> {
  const options = { timeoutMs: TIMEOUT_MS, signal };
  makeWayForStop();
  // The calls that began just before this one have shown by then whether they are slow.
  const again = setTimeout(makeWayForStop, SLOW_CALL_MS);
  try {
    if (id === ALL.id) await stopGateway.stopAll({}, options);
    else await stopGateway.commandRover({ roverId: id, order: { kind: { case: "stop", value: {} } } }, options);
    return undefined;
  } catch (thrown) {
    return ConnectError.from(thrown);
  } finally {
    clearTimeout(again);
  }
}

/** A broken link, a timeout and a proxy's error page give codes too, but no gRPC status. */
const cameFromGateway = (error: ConnectError) => error.metadata.has("grpc-status");

/** Whether the gateway's own list, which every window shows, already tells of this stop. */
const isListed = (target: Target) => isLive.value && unconfirmedStops.value.some((id) => covers(target, id));

function conclude(target: Target, error: ConnectError | undefined): void {
  if (!error) {
    record(target, undefined);
    notify(target.id === ALL.id ? "All rovers stopped." : `${target.name} stopped.`);
    return;
  }
  clearNotice();
  const unconfirmed = error.code === Code.Unavailable;
  const text = `The stop of ${target.name} ${unconfirmed ? "was not confirmed" : "failed"}: ${error.rawMessage}`;
  record(target, { failure: { text, unconfirmed } });
}

/** Takes up the stops that a reload interrupted, and keeps what is said of failed ones true. */
export function followStops(): void {
  for (const older of open.value) if (!older.failure) void stop(older);
  // The gateway's list knows when a rover confirms after all, so it takes over from an answer that is growing old.
  effect(() => {
    for (const failed of failedStops.value) if (failed.failure?.unconfirmed && isListed(failed)) dismissStop(failed);
  });
}
