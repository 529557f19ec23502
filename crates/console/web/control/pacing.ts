import { BRIEFLY, gateway } from "../link/gateway";
import { roverName, station } from "../link/store";
import { type Operator, Overrule, type Task } from "../protocol";
import { describeTask } from "../ui/tasks";
import { confirm } from "./confirm";
import { attempt } from "./notice";

export const overrule = (how: Overrule) =>
  void attempt("The change of pace", gateway.overrulePacing({ overrule: how }, BRIEFLY));

export const togglePause = () => overrule(station.value?.paused ? Overrule.RESUME : Overrule.PAUSE);

export const handOver = (operator: Operator) => void attempt("The handover", gateway.handOver({ operator }, BRIEFLY));

/** Nothing brings a cancelled task back, so the operator is asked first. */
export function cancelTask(task: Task): void {
  const whose = task.roverId ? ` of ${roverName(task.roverId)}` : "";
  // It may go to a colleague meanwhile, and in another run its id is another task's.
  const isStillHere = () =>
    station.value?.tasks.some(({ id, createdS }) => id === task.id && createdS === task.createdS) === true;
  confirm(
    `Give up the task “${describeTask(task)}”${whose}? This cannot be undone.`,
    "Give up",
    () => attempt("The cancellation", gateway.cancelTask({ taskId: task.id }, BRIEFLY)),
    isStillHere,
  );
}
