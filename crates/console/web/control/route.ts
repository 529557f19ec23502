// The route that the operator is laying out, or is offered. Nothing moves until it is sent.
import type { MessageInitShape } from "@bufbuild/protobuf";
import { computed, effect, signal, untracked } from "@preact/signals";
import { clock } from "../link/clock";
import { gateway } from "../link/gateway";
import { mayCommand, roverById, rovers, welcome } from "../link/store";
import { Activity, type PlanRouteRequestSchema } from "../protocol";
import { firstAhead, keep, noteProgress, type Version, versionsOf } from "./drafts";
import { distanceM, Outline, passM, type Place } from "./geometry";
import { attempt, clearNotice, notify } from "./notice";
import { can, order } from "./orders";
import { selected, selectedId } from "./selection";
import { tasksInHand } from "./task";

/** The most that can be clicked. A planned route may have more. */
const MAX_WAYPOINTS = 100;
/** Half a simulated rover's width, and a little for its steering. */
const CLEARANCE_M = 0.7;
/** Just under that half, since the planner passes as closely as it must. */
const PLANNED_CLEARANCE_M = 0.49;
const PLANNING_MS = 10_000;

/** A draft waits while the operator answers another message. */
const versions = computed(() => versionsOf(selectedId.value));
const passed = computed(() => {
  const [rover, version] = [selected.value, versions.value.at(-1)];
  return rover && version ? firstAhead(rover, version) : 0;
});

/** The selected rover's unsent route, without the waypoints that it has passed meanwhile. */
export const draft = computed(() => {
  const ahead = versions.value.at(-1)?.waypoints.slice(passed.value);
  return ahead?.length ? ahead : undefined;
});

/** The offer that was approved last, for the moment until the rover's state shows it. */
const approved = signal<{ roverId: string; lastCommandedS: number | undefined }>();
// After a restart the rover's time of its last order can be the same again, and would hide its next offer.
effect(() => {
  const last = approved.value;
  const rover = last && roverById(last.roverId);
  if (last && (!rover || rover.lastCommandedS !== last.lastCommandedS)) approved.value = undefined;
});

/** The route that comes with the selected rover's task, unless there is a draft or the rover is on its way. */
export const offer = computed(() => {
  const [rover, task] = [selected.value, tasksInHand.value.find((task) => task.route.length > 0 && !task.autopilot)];
  if (!rover || !task || draft.value) return undefined;
  const isTaken = approved.value?.roverId === rover.id && approved.value.lastCommandedS === rover.lastCommandedS;
  return isTaken || rover.activity === Activity.FOLLOWING_PATH ? undefined : task.route;
});

/** What Go would send. */
export const proposal = computed<readonly Place[] | undefined>(() => draft.value ?? offer.value);
export const mayPlan = computed(() => can(selected.value, "followPath"));
/** The waypoints that can be moved: the proposal's, or else those that the rover has ahead. */
export const waypoints = computed<readonly Place[]>(() => proposal.value ?? selected.value?.path ?? []);

/** The proposal's straight legs, the first from where the rover is. */
export const legs = computed(() => {
  const route = proposal.value ?? [];
  return route.map((to, index) => ({ from: route[index - 1] ?? selected.value?.position ?? to, to }));
});

/** The rocks on which the draft would get the rover stuck. From afar they are easy to overlook. */
export const rocksInTheWay = computed(() => {
  const clearanceM = offer.value || versions.value.at(-1)?.planned ? PLANNED_CLEARANCE_M : CLEARANCE_M;
  return (welcome.value?.site?.rocks ?? []).filter(
    ({ centre, radiusM }) => centre && legs.value.some((leg) => passM(leg, centre) < radiusM + clearanceM),
  );
});

const outlines = computed(() => {
  const site = welcome.value?.site;
  const zones = site?.keepOut.map((zone) => new Outline(zone, false)) ?? [];
  return site?.boundary ? [new Outline(site.boundary, true), ...zones] : zones;
});

/** The legs for which the rover would refuse the route, each with its number and what bars it. */
export const barredLegs = computed(() =>
  legs.value.flatMap((leg, index) => {
    const outline = outlines.value.find((outline) => outline.bars(leg));
    return outline ? { ...leg, number: index + 1, outline } : [];
  }),
);

/** What an edit starts from: the draft, or else the offer, or else the path under way. */
function editable(): Version {
  const version = versions.value.at(-1);
  if (draft.value && version) return { waypoints: version.waypoints, basis: version.basis };
  if (offer.value) return { waypoints: offer.value };
  const path = selected.value?.path ?? [];
  return { waypoints: path, basis: { from: selected.value?.position, path, madeS: clock.siteTimeS() } };
}

/** Starts a new route, or lengthens the draft. */
export function addWaypoint(place: Place): void {
  const version = draft.value ? editable() : { waypoints: [] };
  const last = draft.value?.at(-1);
  if (!mayPlan.value || (last && distanceM(last, place) === 0)) return;
  if (legs.value.length >= MAX_WAYPOINTS && draft.value) notify(`A draft has at most ${MAX_WAYPOINTS} waypoints.`);
  else keep(selectedId.value, [...versions.value, { ...version, waypoints: [...version.waypoints, place] }]);
}

/** Begins a move of one of `waypoints`, which is undone as one step. Gives the function that moves it. */
export function liftWaypoint(shownIndex: number): (place: Place) => void {
  const [roverId, before, version] = [selectedId.value, versions.value, editable()];
  const index = shownIndex + (draft.value ? passed.value : 0);
  return (place) => {
    if (index >= version.waypoints.length) return;
    keep(roverId, [...before, { ...version, waypoints: version.waypoints.with(index, place) }]);
  };
}

/** The route that is being planned. */
let planning: { roverId: string; call: AbortController } | undefined;

/** Has a route planned for the selected rover, which becomes its draft. `name` is the goal's. */
export async function planTo(name: string, goal: MessageInitShape<typeof PlanRouteRequestSchema>["goal"]) {
  const roverId = selectedId.value;
  if (!mayPlan.value) return;
  planning?.call.abort();
  const own = (planning = { roverId, call: new AbortController() });
  notify(`Planning a route to ${name}…`);
  const call = gateway.planRoute({ roverId, goal }, { timeoutMs: PLANNING_MS, signal: own.call.signal });
  const isPlanned = await attempt(`The route to ${name}`, call);
  if (planning === own) planning = undefined;
  if (!isPlanned) return;
  clearNotice();
  keep(roverId, [...versionsOf(roverId), { waypoints: (await call).waypoints, planned: true }]);
}

export function undo(): void {
  if (mayCommand.value && versions.value.length > 0) keep(selectedId.value, versions.value.slice(0, -1));
}

/** It can be undone. */
export function discard(): void {
  if (!mayCommand.value || !draft.value) return;
  keep(selectedId.value, [...versions.value, { waypoints: [] }]);
  notify("The draft is discarded. Z brings it back.");
}

export async function go(): Promise<void> {
  const [rover, route, sent] = [selected.value, proposal.value, versions.value];
  // The route that shows until then is not the one that was asked for.
  if (rover && planning?.roverId === rover.id) {
    notify("Nothing was sent: the route is still being planned.");
    return;
  }
  if (!rover || !route || !mayPlan.value) return;
  if (!(await order(rover, { case: "followPath", value: { waypoints: [...route] } }))) return;
  approved.value = { roverId: rover.id, lastCommandedS: rover.lastCommandedS };
  if (sent.length > 0 && versionsOf(rover.id) === sent) keep(rover.id, []);
}

/** Follows each rover along the path that its draft was made from. */
export function followProgress(): void {
  effect(() => {
    const fleet = mayCommand.value ? rovers.value : [];
    untracked(() => fleet.forEach(noteProgress));
  });
}
