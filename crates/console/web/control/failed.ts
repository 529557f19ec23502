// Tasks that failed. Each is announced once, and stays listed until it is dismissed in any window.
import { computed } from "@preact/signals";
import { sharedNote, shareNote } from "../link/notes";
import { roverName, station } from "../link/store";
import type { Task } from "../protocol";
import { describeTask } from "../ui/tasks";
import { notify } from "./notice";

/** More than the scheduler lists. */
const DISMISSED_KEPT = 100;

/** An id alone may come again in the next run. */
const keyOf = (task: Task) => `${String(task.id)} ${task.endedS ?? 0}`;
const dismissed = computed(() => sharedNote<string[]>("dismissed-failures", []));

/** Newest first. */
export const failed = computed(() =>
  (station.value?.failedTasks ?? []).filter((task) => !dismissed.value.includes(keyOf(task))).reverse(),
);

export function dismissFailure(task: Task): void {
  shareNote("dismissed-failures", [...dismissed.value, keyOf(task)].slice(-DISMISSED_KEPT));
}

/** Tells of each new failure, also in the views that have no list of tasks. */
export function announceFailures(): void {
  let known: string[] | undefined;
  station.subscribe((state) => {
    if (!state) return;
    const task = state.failedTasks.findLast((task) => known?.includes(keyOf(task)) === false);
    known = state.failedTasks.map(keyOf);
    const whose = task?.roverId ? ` of ${roverName(task.roverId)}` : "";
    if (task) notify(`The task “${describeTask(task)}”${whose} failed: ${task.reason}.`, true);
  });
}
