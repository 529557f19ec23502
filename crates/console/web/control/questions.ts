// Questions, and the operator's answers.
import { computed, signal } from "@preact/signals";
import { gateway } from "../link/gateway";
import { mayCommand, station } from "../link/store";
import type { Task } from "../protocol";
import { asks } from "../ui/tasks";
import { unanswered } from "./missed";
import { attempt, notify } from "./notice";
import { select } from "./selection";
import { currentTask } from "./task";

/** The keys of the answers, in their order. Digits would answer a question when a rover was meant. */
export const ANSWER_KEYS = ["j", "k", "l", "u", "i", "o", "r", "v", "y"];
/** The field in which an answer is typed. */
export const ANSWER_FIELD_ID = "answer";
const TIMEOUT_MS = 5000;

/** The task whose question is before the operator. */
export const asking = computed(() => (asks(currentTask.value) ? currentTask.value : undefined));
/** The task whose question this window shows, and since which local time. Keys answer only what can be seen. */
export const shownQuestion = signal<{ taskId: bigint; sinceMs: number }>();
/** Nobody reads a question this quickly, so a key that comes sooner was meant for the one before. */
const READING_MS = 250;
/** The tasks whose answer is on its way. */
export const answering = signal<readonly bigint[]>([]);

/** Selects the question without a rover that was shown last, or else goes to the next one that is open. */
export function takeUpQuestion(): void {
  const state = station.value;
  const open = state?.tasks.filter((task) => !task.roverId && task.acknowledgedS !== undefined) ?? [];
  // A message that has just been drawn is not yet counted among its task's showings.
  const announced = state?.tasks.find((task) => task.id === state.showing?.taskId && task.acknowledgedS === undefined);
  const task =
    (announced?.roverId === "" ? announced : undefined) ??
    unanswered.value.find(({ roverId }) => !roverId) ??
    open[(open.findIndex(({ id }) => id === currentTask.value?.id) + 1) % open.length];
  if (task) void select("", task.id);
}

export function answerByKey(index: number): void {
  const [task, shown] = [asking.value, shownQuestion.value];
  if (!task?.question || shown?.taskId !== task.id || performance.now() - shown.sinceMs < READING_MS) return;
  const option = task.question.options[index];
  if (option !== undefined) void answer(task, option);
  else if (index === 0) document.getElementById(ANSWER_FIELD_ID)?.focus();
}

/** Resolves to whether the station has taken the answer. */
export async function answer({ id: taskId }: Task, text: string): Promise<boolean> {
  if (!mayCommand.value || answering.value.includes(taskId)) return false;
  answering.value = [...answering.value, taskId];
  const taken = await attempt("The answer", gateway.answerQuestion({ taskId, text }, { timeoutMs: TIMEOUT_MS }));
  answering.value = answering.value.filter((other) => other !== taskId);
  if (taken) notify(`Answered: ${text}`);
  return taken;
}
