// The route that the operator is laying out. Nothing moves until it is sent.
import { computed } from "@preact/signals";
import { remembered } from "../link/remembered";
import { can, order } from "./orders";
import { selected, selectedId } from "./selection";

/** A place in the site frame. */
export interface Place {
  xM: number;
  yM: number;
}

export const distanceM = (a: Place, b: Place) => Math.hypot(a.xM - b.xM, a.yM - b.yM);

const MAX_WAYPOINTS = 100;

/** By rover, each version of its draft, oldest first. A draft waits while the operator answers another message. */
const drafts = remembered<Record<string, Place[][] | undefined>>("drafts", {});
const key = () => `rover/${selectedId.value}`;
const versions = () => drafts.value[key()] ?? [];

/** The selected rover's unsent route. */
export const draft = computed(() => versions().at(-1));
export const mayPlan = computed(() => can(selected.value, "followPath"));
/** The waypoints that can be moved: the draft's, or else those that the rover has ahead. */
export const waypoints = computed<readonly Place[]>(() => draft.value ?? selected.value?.path ?? []);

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
