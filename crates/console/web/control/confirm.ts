import { computed, effect, signal } from "@preact/signals";
import { me } from "../link/store";
import { stops } from "./stops";

/** What the operator is being asked to confirm. */
export const toConfirm = signal<{ question: string; verb: string; action: () => unknown; applies: () => boolean }>();

const withdraw = () => (toConfirm.value = undefined);

/** Does `action` only once the operator has pressed a button that says `verb`. The question lasts while it `applies`. */
export function confirm(question: string, verb: string, action: () => unknown, applies = () => true): void {
  toConfirm.value = { question, verb, action, applies };
}

stops.addEventListener("stop", withdraw);
// The next person at the station must not inherit it.
computed(() => me.value?.personId).subscribe(withdraw);
effect(() => {
  if (toConfirm.value?.applies() === false) withdraw();
});
