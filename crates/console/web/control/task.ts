// The task that the operator has before them.
import { computed } from "@preact/signals";
import { station } from "../link/store";
import { asks } from "../ui/tasks";
import { selectedId, selectedTaskId } from "./selection";

/** The selected rover's tasks that the operator or the autopilot has taken up, or else those that need no rover. */
export const tasksInHand = computed(() =>
  (station.value?.tasks ?? []).filter(
    (task) => task.roverId === selectedId.value && (task.acknowledgedS !== undefined || task.autopilot),
  ),
);

/** The task that was selected by itself, or else the selected rover's. A question that it asks beside its work comes first. */
export const currentTask = computed(() => {
  const tasks = tasksInHand.value;
  const chosen = tasks.find((task) => task.id === selectedTaskId.value);
  return chosen ?? (selectedId.value === "" ? undefined : (tasks.findLast(asks) ?? tasks[0]));
});
