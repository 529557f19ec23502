// The grey button's work. It goes by the station's events, so that every window and a reloaded one agree.
import { computed } from "@preact/signals";
import { BRIEFLY, gateway } from "../link/gateway";
import { events, station, welcome } from "../link/store";
import { attempt, notify } from "./notice";

const unanswered = computed(
  () => station.value?.tasks.filter((task) => task.showings > 0 && task.acknowledgedS === undefined) ?? [],
);

const revealedS = computed(() => events.value.findLast(({ what }) => what.case === "revealedMissed")?.timeS);

/** The unanswered tasks that had been shown when the operator last asked. */
export const revealed = computed(() => {
  const askedS = welcome.value?.console?.unknownButton ? revealedS.value : undefined;
  return unanswered.value.filter((task) => askedS !== undefined && (task.firstShownS ?? Infinity) <= askedS);
});

export async function revealMissed(): Promise<void> {
  const logged = await attempt("Showing missed tasks", gateway.revealMissed({}, BRIEFLY));
  if (logged && unanswered.value.length === 0) notify("You have missed nothing.");
}
