// Who is where in a team, in the words that the console uses.
import { computed } from "@preact/signals";
import { crew, isLive, me, team, welcome } from "../link/store";
import type { Presence, RoverState, TeamStation } from "../protocol";

/** The team as its dispatcher sees it, unless that is not known to be true any more. */
export const freshTeam = computed(() => (isLive.value && !team.value?.silent ? team.value : undefined));
/** Without a dispatcher in charge, no task and no rover changes hands. */
export const isDispatching = computed(() => freshTeam.value?.inCharge === true);

export const presenceAt = (station: string): Presence | undefined =>
  crew.value?.presences.find((presence) => presence.station === station);

/** The person at a station, or the station itself if no name is known. */
export const whoIsAt = (station: string) => presenceAt(station)?.name || `Station ${station}`;

export const isHere = (station: string) => station === welcome.value?.station;

/** The other stations that can be given work. */
export const colleagues = computed(
  () => freshTeam.value?.stations.filter(({ station, available }) => available && !isHere(station)) ?? [],
);

/** Who has a rover, for a few words beside its name. Empty if nobody has. */
export function holderOf(rover: RoverState): string {
  const station = rover.lease?.station ?? "";
  if (station === "") return "";
  return isHere(station) && me.value?.name ? "You" : whoIsAt(station);
}

export interface Standing {
  word: "Available" | "Busy" | "Away" | "Unknown";
  detail: string;
  /** Since when, if that is known. */
  sinceS?: number;
}

/** Whether a station can be given work. `seen` is absent while the dispatcher is not heard. */
export function standingOf(station: string, seen: TeamStation | undefined): Standing {
  const presence = isLive.value ? presenceAt(station) : undefined;
  if (presence && !seen?.simulated) {
    if (presence.onBreak) return { word: "Away", detail: "On a break", sinceS: presence.sinceS };
    if (seen && presence.personId === "") return { word: "Away", detail: "Nobody is signed in" };
  }
  if (!seen) return { word: "Unknown", detail: "The dispatcher is not heard" };
  if (!seen.heard) return { word: "Unknown", detail: "The station is not heard" };
  if (!seen.available) return { word: "Away", detail: seen.absence };
  if (seen.tasksInHand > 0) return { word: "Busy", detail: "Working on a task" };
  if (seen.unanswered > 0) return { word: "Busy", detail: "Has a message to answer" };
  return { word: "Available", detail: "" };
}
