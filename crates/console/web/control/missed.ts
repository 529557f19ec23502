// Messages that were not answered. It goes by the station's state, so that every window and a reloaded one agree.
import { computed, effect, signal } from "@preact/signals";
import { clock } from "../link/clock";
import { BRIEFLY, gateway } from "../link/gateway";
import { events, station, welcome } from "../link/store";
import { ShowingKind } from "../protocol";
import { awaitsAnswer } from "../ui/tasks";
import { attempt, notify } from "./notice";

/** In the order in which they were first shown. */
export const unanswered = computed(() =>
  (station.value?.tasks.filter(awaitsAnswer) ?? []).sort((a, b) => (a.firstShownS ?? 0) - (b.firstShownS ?? 0)),
);

/** The site time at which the first showing of a task leaves the screen, if the last message is one. */
const firstShowingEndsS = computed(() => {
  const showing = station.value?.showing;
  const isFirst = showing?.kind === ShowingKind.FIRST;
  return isFirst && showing.onsetS !== undefined ? showing.onsetS + showing.durationS : undefined;
});
const endedS = signal<number>();
effect(() => {
  const endS = firstShowingEndsS.value;
  if (endS === undefined) return undefined;
  const timer = setTimeout(() => (endedS.value = endS), clock.localMs(endS) - performance.now());
  return () => clearTimeout(timer);
});

/**
 * The unanswered tasks that stay in view: all if the scenario says so, and always those that no rover in the bar can
 * answer. Each joins as its first message goes, so that nothing else changes while that evokes its response.
 */
export const kept = computed(() => {
  const onScreen = firstShowingEndsS.value !== undefined && firstShowingEndsS.value !== endedS.value;
  const newcomer = onScreen ? station.value?.showing?.taskId : undefined;
  const keepsAll = welcome.value?.console?.keepUnanswered === true;
  return unanswered.value.filter((task) => (keepsAll || !task.roverId) && task.id !== newcomer);
});

const revealedS = computed(() => events.value.findLast(({ what }) => what.case === "revealedMissed")?.timeS);

/** The unanswered tasks that had been shown when the operator last asked. */
export const revealed = computed(() => {
  const askedS = welcome.value?.console?.unknownButton ? revealedS.value : undefined;
  return unanswered.value.filter(
    (task) => askedS !== undefined && (task.firstShownS ?? Infinity) <= askedS && !kept.value.includes(task),
  );
});

export async function revealMissed(): Promise<void> {
  const logged = await attempt("Showing missed tasks", gateway.revealMissed({}, BRIEFLY));
  if (logged && unanswered.value.length === 0) notify("You have missed nothing.");
}
