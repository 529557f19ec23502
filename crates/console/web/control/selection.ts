import { computed, effect, signal } from "@preact/signals";
import { BRIEFLY, gateway } from "../link/gateway";
import { mayCommand, roverById, station } from "../link/store";
import { attempt } from "./notice";

/** Long enough for states that were sent before a selection to have arrived. */
const SETTLE_MS = 500;

/** The station's selection. This window's own shows at once, ahead of the gateway's answer. */
export const selectedId = signal("");
export const selected = computed(() => roverById(selectedId.value));

let unanswered = 0;
let answeredMs = -Infinity;
/** Someone who may only look has picked a rover, and no longer follows the station's selection. */
let browsing = false;

effect(() => {
  const state = station.value;
  if (mayCommand.value) browsing = false;
  if (state && !browsing && unanswered === 0 && performance.now() - answeredMs > SETTLE_MS) {
    selectedId.value = state.selectedRoverId;
  }
});

let onsetReport: Promise<unknown> | undefined;

/** A selection that overtook the report of a message's onset would not answer that message. */
export function holdSelectionsFor(report: Promise<unknown>): void {
  onsetReport = report;
}

/** Selects a rover, which acknowledges its task. */
export async function select(roverId: string): Promise<void> {
  selectedId.value = roverId;
  browsing = !mayCommand.value;
  if (browsing) return;
  unanswered++;
  await onsetReport;
  await attempt("The selection", gateway.selectRover({ roverId }, BRIEFLY));
  unanswered--;
  answeredMs = performance.now();
}
