// The route that the operator is laying out. Nothing moves until it is sent.
import { computed } from "@preact/signals";
import { remembered } from "../link/remembered";
import { welcome } from "../link/store";
import { can, order } from "./orders";
import { selected, selectedId } from "./selection";

/** A place in the site frame. */
export interface Place {
  xM: number;
  yM: number;
}

export const distanceM = (a: Place, b: Place) => Math.hypot(a.xM - b.xM, a.yM - b.yM);

const MAX_WAYPOINTS = 100;
/** Half a simulated rover's width, and a little for its steering. */
const CLEARANCE_M = 0.7;

/** By rover, each version of its draft, oldest first. A draft waits while the operator answers another message. */
const drafts = remembered<Record<string, Place[][] | undefined>>("drafts", {});
const key = () => `rover/${selectedId.value}`;
const versions = () => drafts.value[key()] ?? [];

/** The selected rover's unsent route. */
export const draft = computed(() => versions().at(-1));
export const mayPlan = computed(() => can(selected.value, "followPath"));
/** The waypoints that can be moved: the draft's, or else those that the rover has ahead. */
export const waypoints = computed<readonly Place[]>(() => draft.value ?? selected.value?.path ?? []);

/** The draft's straight legs, the first from where the rover is. */
export const legs = computed(() => {
  const route = draft.value ?? [];
  return route.map((to, index) => ({ from: route[index - 1] ?? selected.value?.position ?? to, to }));
});

/** The rocks on which the draft would get the rover stuck. From afar they are easy to overlook. */
export const rocksInTheWay = computed(() =>
  (welcome.value?.site?.rocks ?? []).filter(
    ({ centre, radiusM }) =>
      centre && legs.value.some(({ from, to }) => passM(from, to, centre) < radiusM + CLEARANCE_M),
  ),
);

/** How near a leg comes to a place. A leg that only leads away from it does not count. */
function passM(from: Place, to: Place, place: Place): number {
  const [east, north] = [to.xM - from.xM, to.yM - from.yM];
  const share = Math.min(1, ((place.xM - from.xM) * east + (place.yM - from.yM) * north) / (east ** 2 + north ** 2));
  return share > 0 ? distanceM(place, { xM: from.xM + share * east, yM: from.yM + share * north }) : Infinity;
}

function keep(history: Place[][] | undefined, draftKey = key()): void {
  drafts.value = { ...drafts.value, [draftKey]: history?.slice(-MAX_WAYPOINTS) };
}

/** Starts a new route, or lengthens the draft. */
export function addWaypoint(place: Place): void {
  const route = draft.value ?? [];
  const last = route.at(-1);
  if (!mayPlan.value || route.length >= MAX_WAYPOINTS || (last && distanceM(last, place) === 0)) return;
  keep([...versions(), [...route, { xM: place.xM, yM: place.yM }]]);
}

/** Begins a move, which is undone as one step. Gives the function that moves the waypoint. */
export function liftWaypoint(index: number): (place: Place) => void {
  const [before, route, draftKey] = [versions(), waypoints.value, key()];
  return (place) => {
    if (index < route.length) keep([...before, route.with(index, place)], draftKey);
  };
}

export const undo = () => keep(versions().slice(0, -1));
export const discard = () => keep(undefined);

export async function go(): Promise<void> {
  const [rover, route, draftKey] = [selected.value, draft.value, key()];
  if (!rover || !route || !mayPlan.value) return;
  const taken = await order(rover, { case: "followPath", value: { waypoints: route } });
  if (taken && drafts.value[draftKey]?.at(-1) === route) keep(undefined, draftKey);
}
