// How a task is put into words and pictures. Its name and steps come with it, so a new kind needs nothing here.
import { type Task, TaskKind, TaskPhase, type TaskStep } from "../protocol";
import { Icon, type IconName } from "./Icon";

/** The built-in kinds have a picture each. Their names serve where only a kind is given, as in a paradigm's figures. */
const BUILT_IN: Partial<Record<TaskKind, { name: string; icon: IconName }>> = {
  [TaskKind.SEND_MESSAGE]: { name: "Send message", icon: "send" },
  [TaskKind.GO_TO_LANDMARK]: { name: "Go to landmark", icon: "landmark" },
  [TaskKind.RECHARGE]: { name: "Recharge", icon: "recharge" },
};

export const TaskIcon = ({ kind }: { kind: TaskKind }) => <Icon name={BUILT_IN[kind]?.icon ?? "task"} />;

export function describeTask({ name, kind, landmark }: Pick<Task, "name" | "kind" | "landmark">): string {
  const title = name || (BUILT_IN[kind]?.name ?? "Task");
  return landmark > 0 ? `${title} ${landmark}` : title;
}

/** A step in a word or two, and how it is done. `drives` says that a route gets it done. */
export function describeStep({ kind }: TaskStep): { name: string; how: string; drives?: boolean } {
  switch (kind.case) {
    case "reachLandmark":
      return { name: `Landmark ${kind.value}`, how: `Click a route to landmark ${kind.value}, then Go.`, drives: true };
    case "reachLander":
      return { name: "Lander", how: "Click a route to the lander, then Go.", drives: true };
    case "sendMessage":
      return { name: "Send message", how: "Press Send message." };
    case "recharge":
      return { name: "Recharge", how: "Select the rover again, and press Recharge." };
    case undefined:
      return { name: "Unknown step", how: "This console does not know the step." };
  }
}

/** Why an open task is not being worked on, if that is not the operator's doing. */
export function whyWaiting(task: Task): string | undefined {
  if (task.hindrance) return task.hindrance;
  return task.phase !== TaskPhase.RUNNING && task.acknowledgedS !== undefined
    ? "its message will come again"
    : undefined;
}
