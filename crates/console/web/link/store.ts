// What the gateway has told this window. Only `apply` and the watch write it.
import { batch, computed, type Signal, signal } from "@preact/signals";
import { Activity, Operator } from "../protocol";
import type * as wire from "../protocol";
import { clock } from "./clock";

const EVENTS_KEPT = 2000;
const EPOCHS_KEPT = 200;
const WORKLOADS_KEPT = 900;
/** Site seconds of EEG that the experimenter sees. */
export const TRACE_SPAN_S = 8;
/** A rover reports ten times a second. */
const STALE_AFTER_MS = 1500;
/** Every rover takes a moment to come to rest. One that has not confirmed a stop after this long is an alarm. */
const STOPPING_MS = 1500;

export type Link = "connecting" | "live" | "lost" | "needs-token" | "forbidden" | "station-full" | "browser-full";

export const link = signal<Link>("connecting");
export const welcome = signal<wire.Welcome>();
export const station = signal<wire.StationState>();
export const session = signal<wire.SessionState>();
export const crew = signal<wire.Crew>();
export const team = signal<wire.TeamState>();
/** Who is at this station, if it is one of a team. */
export const me = computed(() => crew.value?.presences.find(({ station }) => station === welcome.value?.station));
/** In the order of the rover bar. */
export const rovers = signal<readonly wire.RoverState[]>([]);
export const events = signal<readonly wire.Event[]>([]);
export const alarms = signal<readonly wire.Alarm[]>([]);
/** What the gateway expects and has not heard, in words. While there is any, no alarm does not mean that all is well. */
export const unheard = signal<readonly string[]>([]);
/** The ids of the rovers that were told to stop, and should have confirmed it by now. */
export const unconfirmedStops = signal<readonly string[]>([]);
export const nodes = signal<ReadonlyMap<string, wire.NodeHealth>>(new Map());
/** By key. Read them through `sharedNote`. */
export const notes = signal<ReadonlyMap<string, wire.ConsoleNote>>(new Map());
export const presenterId = signal("");
export const quality = signal<wire.SignalQuality>();
export const traces = signal<readonly wire.Traces[]>([]);
export const epochs = signal<readonly wire.ScoredEpoch[]>([]);
export const workloads = signal<readonly wire.Workload[]>([]);
export const camera = signal<wire.CameraImage>();
/** Site time, once a second, for ages. */
export const nowS = signal(0);

const roversById = computed(() => new Map(rovers.value.map((rover) => [rover.id, rover])));
export const roverById = (id: string) => roversById.value.get(id);
export const roverName = (id: string) => roverById(id)?.name ?? id;
export const simulatedRovers = computed(() => rovers.value.filter((rover) => rover.simulated).length);
/** Where all are simulated, the banner says so. Among real ones, each simulated rover needs a label of its own. */
export const fleetIsMixed = computed(() => simulatedRovers.value > 0 && simulatedRovers.value < rovers.value.length);

export const hasEeg = computed(() => welcome.value?.eegSource !== "none");
/** The site's places with names. The 2016 experiment has none. */
export const places = computed(() => welcome.value?.site?.places ?? []);

export const isLive = computed(() => link.value === "live");
/** The station has gone, as it does when its work is done. That is no cause for alarm. */
export const hasClosed = computed(
  () => link.value === "lost" && (session.value?.step ? session.value.over : station.value?.finished === true),
);
export const isExperimenter = computed(() => welcome.value?.role === "experimenter");
export const isOperator = computed(() => isExperimenter.value || welcome.value?.role === "operator");
/** Until the gateway has said so, nobody is taken for a mere viewer: a stop must be at hand without a stream. */
export const isViewer = computed(() => welcome.value !== undefined && !isOperator.value);
export const isSimulatedOperator = computed(() => station.value?.operator === Operator.SIMULATED);
/** Pausing, cancelling and answering a session are open to every operator, whoever has the controls. */
export const mayIntervene = computed(() => isLive.value && isOperator.value);
/** Resuming the autopilot and changing the jobs. Where a team's station is a person's, they must have signed in. */
export const mayDirect = computed(() => mayIntervene.value && (me.value?.personId !== "" || isSimulatedOperator.value));
/** In a team, nobody works who is not signed in, or is on a break. */
const isOnDuty = computed(() => !me.value || (me.value.personId !== "" && !me.value.onBreak));
export const mayCommand = computed(() => mayIntervene.value && !isSimulatedOperator.value && isOnDuty.value);

/** A study holds the interval fixed, and its participant must neither see nor change it. */
export const paceIsFixed = computed(() => session.value?.paceIsFixed === true);
export const mayChangePace = computed(() => mayCommand.value && !paceIsFixed.value);

/** The age of something that should be fresh, if it is not. */
export function staleForS(timeS: number): number | undefined {
  const ageS = nowS.value - timeS;
  return clock.realMs(ageS) > STALE_AFTER_MS ? ageS : undefined;
}

/** The scheduler's state, unless that has stopped coming. */
export const freshStation = computed(() =>
  hasClosed.value || (station.value && staleForS(station.value.timeS) === undefined) ? station.value : undefined,
);

let latest: wire.Update | undefined;
/** For each rover whose stop is unconfirmed, the local time from which that is an alarm. */
let stopsDueMs = new Map<string, number>();

/** Takes in an update. One with a welcome replaces all that was known. */
export function apply(update: wire.Update): void {
  latest = update;
  batch(() => {
    if (update.welcome) begin(update.welcome, update.timeS);
    if (update.crew) takeCrew(update.crew);
    if (update.team) team.value = update.team;
    if (update.station) station.value = update.station;
    if (update.session) session.value = update.session;
    if (update.rovers.length > 0) rovers.value = mergeRovers(update.rovers);
    if (update.events.length > 0) events.value = [...events.value, ...update.events].slice(-EVENTS_KEPT);
    if (update.epochs.length > 0) epochs.value = [...epochs.value, ...update.epochs].slice(-EPOCHS_KEPT);
    if (update.workloads.length > 0) workloads.value = [...workloads.value, ...update.workloads].slice(-WORKLOADS_KEPT);
    if (update.alarms.length + alarms.value.length > 0) alarms.value = update.alarms;
    if (update.nodes.length > 0) {
      const changed = update.nodes.map((node) => [node.heartbeat?.node ?? "", node] as const);
      nodes.value = new Map([...nodes.value, ...changed]);
    }
    if (update.notes.length > 0)
      notes.value = new Map([...notes.value, ...update.notes.map((note) => [note.key, note] as const)]);
    if (update.traces.length > 0) {
      const oldestS = update.timeS - 2 * TRACE_SPAN_S;
      traces.value = [...traces.value.filter((block) => block.startS > oldestS), ...update.traces];
    }
    if (update.quality) quality.value = update.quality;
    if (update.camera) camera.value = update.camera;
    replace(unheard, update.unheard);
    noteUnconfirmedStops(update);
    presenterId.value = update.presenterId;
    link.value = "live";
  });
}

/** All that is known, as the first update of a stream would give it. */
export function snapshot(): wire.Update | undefined {
  return (
    latest && {
      ...latest,
      welcome: welcome.value,
      station: station.value,
      session: session.value,
      crew: crew.value,
      team: team.value,
      quality: quality.value,
      camera: camera.value,
      rovers: [...rovers.value],
      events: [...events.value],
      epochs: [...epochs.value],
      workloads: [...workloads.value],
      traces: [...traces.value],
      nodes: [...nodes.value.values()],
      notes: [...notes.value.values()],
    }
  );
}

/** The next person at a station sees nothing that rests on the last one's EEG. */
function takeCrew(next: wire.Crew): void {
  const before = me.value?.personId;
  crew.value = next;
  if (before === undefined || before === me.value?.personId) return;
  session.value = quality.value = undefined;
  epochs.value = traces.value = workloads.value = [];
  events.value = events.value.filter(({ what }) => what.case !== "verdict" && what.case !== "decision");
}

/** Spares the views a list that is the same as before. */
function replace(list: Signal<readonly string[]>, items: readonly string[]): void {
  if (JSON.stringify(list.value) !== JSON.stringify(items)) list.value = items;
}

function noteUnconfirmedStops({ unconfirmedStopRoverIds: ids, welcome: isFirst }: wire.Update): void {
  const nowMs = performance.now();
  // Nothing says how old the stops in a first update are.
  const dueMs = isFirst ? nowMs : nowMs + STOPPING_MS;
  stopsDueMs = new Map(ids.map((id) => [id, stopsDueMs.get(id) ?? dueMs]));
  const isDue = (id: string) => (stopsDueMs.get(id) ?? nowMs) <= nowMs;
  replace(unconfirmedStops, ids.filter(isDue));
}

// Without a link, no confirmation can be heard.
isLive.subscribe((live) => {
  if (!live) replace(unconfirmedStops, [...stopsDueMs.keys()]);
});

function begin(greeting: wire.Welcome, timeS: number): void {
  void clock.greet(greeting.speed, timeS);
  nowS.value = timeS;
  welcome.value = greeting;
  station.value = session.value = quality.value = camera.value = undefined;
  rovers.value = events.value = epochs.value = traces.value = workloads.value = [];
  crew.value = team.value = undefined;
  nodes.value = new Map();
  notes.value = new Map();
}

function mergeRovers(changed: wire.RoverState[]): wire.RoverState[] {
  const merged = new Map(roversById.value);
  for (const rover of changed) merged.set(rover.id, rover);
  return [...merged.values()].filter((rover) => rover.activity !== Activity.LEFT).sort((a, b) => a.number - b.number);
}
