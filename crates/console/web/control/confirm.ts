import { signal } from "@preact/signals";
import { stops } from "./stops";

/** What the operator is being asked to confirm. */
export const toConfirm = signal<{ question: string; verb: string; action: () => unknown }>();

/** Does `action` only once the operator has pressed a button that says `verb`. */
export function confirm(question: string, verb: string, action: () => unknown): void {
  toConfirm.value = { question, verb, action };
}

stops.addEventListener("stop", () => (toConfirm.value = undefined));
