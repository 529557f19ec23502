import { batch, computed, effect, signal } from "@preact/signals";
import { BRIEFLY, gateway } from "../link/gateway";
import { events, mayCommand, roverById, station } from "../link/store";
import { attempt } from "./notice";

/** Long enough for states that were sent before a selection to have arrived. */
const SETTLE_MS = 500;

/** The station's selection. This window's own shows at once, ahead of the gateway's answer. */
export const selectedId = signal("");
export const selected = computed(() => roverById(selectedId.value));

/** The task that was selected by itself, as one without a rover is. Otherwise 0. */
export const selectedTaskId = signal(0n);
/** Counts the selections that were made in this window. */
export const ownSelections = signal(0);

const lastSelection = computed(() => {
  const what = events.value.findLast(({ what }) => what.case === "selected")?.what;
  return what?.case === "selected" ? what.value : undefined;
});

let unanswered = 0;
let answeredMs = -Infinity;
/** Someone who may only look has picked a rover, and no longer follows the station's selection. */
let browsing = false;

effect(() => {
  const state = station.value;
  if (mayCommand.value) browsing = false;
  if (state && !browsing && unanswered === 0 && performance.now() - answeredMs > SETTLE_MS) {
    selectedId.value = state.selectedRoverId;
    selectedTaskId.value = lastSelection.value?.taskId ?? 0n;
  }
});

let onsetReport: Promise<unknown> | undefined;

/** A selection that overtook the report of a message's onset would not answer that message. */
export function holdSelectionsFor(report: Promise<unknown>): void {
  onsetReport = report;
}

/** Selects a rover, which acknowledges its task. `taskId` names a task that has no rover, or one among several. */
export async function select(roverId: string, taskId = 0n): Promise<void> {
  batch(() => {
    selectedId.value = roverId;
    selectedTaskId.value = taskId;
    ownSelections.value++;
  });
  browsing = !mayCommand.value;
  if (browsing) return;
  unanswered++;
  await onsetReport;
  await attempt("The selection", gateway.selectRover({ roverId, taskId }, BRIEFLY));
  unanswered--;
  answeredMs = performance.now();
}
