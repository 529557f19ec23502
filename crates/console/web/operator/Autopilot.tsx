import { useSignal } from "@preact/signals";
import { resumeAll, stoppedRoverIds } from "../control/autopilot";
import { select } from "../control/selection";
import { freshStation, mayIntervene, me, roverById, roverName, station } from "../link/store";
import { type Task, TaskPhase } from "../protocol";
import { isDispatching } from "../team/people";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { RoverMark } from "../ui/RoverMark";
import { describeTask } from "../ui/tasks";
import { count, sentence } from "../ui/words";

/** What the autopilot is doing, on a site that has one. Its tasks come and go, so they are listed only on request. */
export function Autopilot() {
  const isOpen = useSignal(false);
  if (!station.value?.autopilot) return null;
  const state = freshStation.value;
  const tasks = state?.tasks.filter((task) => task.autopilot) ?? [];
  const stopped = stoppedRoverIds.value.length;
  const idleReason = state?.autopilot?.idleReason;
  const isAtWork = (task: Task) =>
    task.phase === TaskPhase.RUNNING && !task.hindrance && !stoppedRoverIds.value.includes(task.roverId);
  const working = tasks.filter(isAtWork).length;
  const doing = [
    working > 0 && `Working on ${count(working, "task")}`,
    tasks.length > working && `${count(tasks.length - working, "task")} waiting`,
  ].filter(Boolean);
  const alone = doing.join(" · ") || "Nothing to do";
  // In a team its tasks are the dispatcher's, and no station lists them.
  const summary = !me.value ? alone : isDispatching.value ? "On, for the whole team" : "Unknown";
  const toggle = (
    <Button
      kind="quiet"
      icon={isOpen.value ? "down" : "up"}
      label={isOpen.value ? "Hide the autopilot's tasks" : "List the autopilot's tasks"}
      onClick={() => (isOpen.value = !isOpen.value)}
    />
  );
  return (
    <Card title="Autopilot" class={isOpen.value ? "autopilot open" : "autopilot"} aside={!me.value && toggle}>
      {isOpen.value && (
        <ul class="scrolls">
          {tasks.map((task) => (
            <li key={String(task.id)}>
              <button type="button" class="task" onClick={() => void select(task.roverId)}>
                <RoverMark rover={roverById(task.roverId)} />
                <span class="chip-text">
                  <b class="wraps">{describeTask(task)}</b>
                  <small class="wraps">
                    {roverName(task.roverId) || "Any rover"}
                    {!isAtWork(task) && ` · ${sentence(task.hindrance || "waiting")}`}
                  </small>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <p data-testid="autopilot">{!state ? "Unknown" : idleReason ? `Idle: ${idleReason}` : summary}</p>
      {stopped > 0 && (
        <Button icon="play" disabled={!mayIntervene.value} onClick={resumeAll}>
          Resume {count(stopped, "rover")}
        </Button>
      )}
    </Card>
  );
}
