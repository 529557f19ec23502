// How a task is put into words and pictures. Its name and steps come with it, so a new kind needs nothing here.
import { places } from "../link/store";
import { type Task, TaskKind, TaskPhase, type TaskStep } from "../protocol";
import { Icon, type IconName } from "./Icon";

/** The built-in kinds have a picture each. Their names serve where only a kind is given, as in a paradigm's figures. */
const BUILT_IN: Partial<Record<TaskKind, { name: string; icon: IconName }>> = {
  [TaskKind.SEND_MESSAGE]: { name: "Send message", icon: "send" },
  [TaskKind.GO_TO_LANDMARK]: { name: "Go to landmark", icon: "landmark" },
  [TaskKind.RECHARGE]: { name: "Recharge", icon: "recharge" },
};

type Outline = Pick<Task, "name" | "kind" | "landmark"> & Partial<Pick<Task, "place">>;

/** `asks` says that the task's question is what the operator is needed for. */
export function TaskIcon({ kind, place, asks }: { kind: TaskKind; place?: string; asks?: boolean }) {
  if (asks) return <Icon name="question" />;
  return <Icon name={place && kind !== TaskKind.RECHARGE ? "place" : (BUILT_IN[kind]?.icon ?? "task")} />;
}

export const stepOf = (task: Task | undefined) => task?.steps[task.stepsDone];
export const asks = (task: Task | undefined) => stepOf(task)?.kind.case === "answer";

/** Whether its message has been shown, and nobody has taken it up. */
export const awaitsAnswer = (task: Task) => task.showings > 0 && task.acknowledgedS === undefined && !task.autopilot;

export function describeTask({ name, kind, landmark, place }: Outline): string {
  const title = name || (BUILT_IN[kind]?.name ?? "Task");
  if (place && title === "Go to") return `${title} ${place}`;
  if (place) return title.toLowerCase().includes(place.toLowerCase()) ? title : `${title} · ${place}`;
  return landmark > 0 ? `${title} ${landmark}` : title;
}

/** A step in a word or two, and how it is done. `drives` says that a route gets it done. */
export function describeStep({ kind }: TaskStep): { name: string; how: string; drives?: boolean } {
  switch (kind.case) {
    case "reachLandmark":
      return { name: `Landmark ${kind.value}`, how: `Click a route to landmark ${kind.value}, then Go.`, drives: true };
    case "reachLander":
      return { name: "Lander", how: "Click a route to the lander, then Go.", drives: true };
    case "reachPlace": {
      const name = places.value[kind.value - 1]?.name ?? `Place ${kind.value}`;
      return { name, how: `Click ${name} for a route, then Go.`, drives: true };
    }
    case "answer":
      return { name: "Answer", how: "Answer its question." };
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
