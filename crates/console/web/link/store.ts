// What the gateway has told this window. Only `apply` and the watch write it.
import { batch, computed, signal } from "@preact/signals";
import { Activity, Operator } from "../protocol";
import type * as wire from "../protocol";
import { clock } from "./clock";

const EVENTS_KEPT = 2000;
const EPOCHS_KEPT = 200;
/** Site seconds of EEG that the experimenter sees. */
export const TRACE_SPAN_S = 8;
/** A rover reports ten times a second. */
const STALE_AFTER_MS = 1500;

export type Link = "connecting" | "live" | "lost" | "needs-token" | "forbidden" | "too-many-windows";

export const link = signal<Link>("connecting");
export const welcome = signal<wire.Welcome>();
export const station = signal<wire.StationState>();
export const session = signal<wire.SessionState>();
/** In the order of the rover bar. */
export const rovers = signal<readonly wire.RoverState[]>([]);
export const events = signal<readonly wire.Event[]>([]);
export const alarms = signal<readonly wire.Alarm[]>([]);
export const nodes = signal<ReadonlyMap<string, wire.NodeHealth>>(new Map());
export const presenterId = signal("");
export const quality = signal<wire.SignalQuality>();
export const traces = signal<readonly wire.Traces[]>([]);
export const epochs = signal<readonly wire.ScoredEpoch[]>([]);
export const camera = signal<wire.CameraImage>();
/** Site time, once a second, for ages. */
export const nowS = signal(0);

const roversById = computed(() => new Map(rovers.value.map((rover) => [rover.id, rover])));
export const roverById = (id: string) => roversById.value.get(id);
export const simulatedRovers = computed(() => rovers.value.filter((rover) => rover.simulated).length);
/** Where all are simulated, the banner says so. Among real ones, each simulated rover needs a label of its own. */
export const fleetIsMixed = computed(() => simulatedRovers.value > 0 && simulatedRovers.value < rovers.value.length);

export const isLive = computed(() => link.value === "live");
/** The station has gone, as it does when its work is done. That is no cause for alarm. */
export const hasClosed = computed(
  () => link.value === "lost" && (session.value?.step ? session.value.over : station.value?.finished === true),
);
export const isExperimenter = computed(() => welcome.value?.role === "experimenter");
export const isOperator = computed(() => isExperimenter.value || welcome.value?.role === "operator");
export const isSimulatedOperator = computed(() => station.value?.operator === Operator.SIMULATED);
/** Stopping is open to every operator, whoever has the controls. */
export const mayStop = computed(() => isLive.value && isOperator.value);
export const mayCommand = computed(() => mayStop.value && !isSimulatedOperator.value);

/** The age of something that should be fresh, if it is not. */
export function staleForS(timeS: number): number | undefined {
  const ageS = nowS.value - timeS;
  return clock.realMs(ageS) > STALE_AFTER_MS ? ageS : undefined;
}

/** Takes in an update. One with a welcome replaces all that was known. */
export function apply(update: wire.Update): void {
  batch(() => {
    if (update.welcome) begin(update.welcome, update.timeS);
    if (update.station) station.value = update.station;
    if (update.session) session.value = update.session;
    if (update.rovers.length > 0) rovers.value = mergeRovers(update.rovers);
    if (update.events.length > 0) events.value = [...events.value, ...update.events].slice(-EVENTS_KEPT);
    if (update.epochs.length > 0) epochs.value = [...epochs.value, ...update.epochs].slice(-EPOCHS_KEPT);
    if (update.alarms.length + alarms.value.length > 0) alarms.value = update.alarms;
    if (update.nodes.length > 0) {
      const changed = update.nodes.map((node) => [node.heartbeat?.node ?? "", node] as const);
      nodes.value = new Map([...nodes.value, ...changed]);
    }
    if (update.traces.length > 0) {
      const oldestS = update.timeS - 2 * TRACE_SPAN_S;
      traces.value = [...traces.value.filter((block) => block.startS > oldestS), ...update.traces];
    }
    if (update.quality) quality.value = update.quality;
    if (update.camera) camera.value = update.camera;
    presenterId.value = update.presenterId;
    link.value = "live";
  });
}

function begin(greeting: wire.Welcome, timeS: number): void {
  void clock.greet(greeting.speed, timeS);
  nowS.value = timeS;
  welcome.value = greeting;
  station.value = session.value = quality.value = camera.value = undefined;
  rovers.value = events.value = epochs.value = traces.value = [];
  nodes.value = new Map();
}

function mergeRovers(changed: wire.RoverState[]): wire.RoverState[] {
  const merged = new Map(roversById.value);
  for (const rover of changed) merged.set(rover.id, rover);
  return [...merged.values()].filter((rover) => rover.activity !== Activity.LEFT).sort((a, b) => a.number - b.number);
}
