import { isPiloted, stoppedRoverIds } from "../control/autopilot";
import { cancelTask } from "../control/pacing";
import { offer } from "../control/route";
import { currentTask } from "../control/task";
import { mayCommand, me, station } from "../link/store";
import { Activity, type RoverState, type Task } from "../protocol";
import { Button } from "../ui/Button";
import { asks, describeStep, describeTask, stepOf, TaskIcon, whyWaiting } from "../ui/tasks";
import { sentence } from "../ui/words";

/** The task that the operator has taken up for a rover: its steps, and how to do the next one. */
export function CurrentTask({ rover }: { rover: RoverState }) {
  const task = currentTask.value;
  return (
    <div class="current-task">
      {task ? (
        <>
          <TaskIcon kind={task.kind} place={task.place} asks={asks(task)} />
          <div>
            <b>{describeTask(task)}</b>
            {task.steps.length > 1 && (
              <ol class="steps" aria-label="Steps">
                {task.steps.map((step, index) => (
                  <li key={index} aria-current={index === task.stepsDone ? "step" : undefined}>
                    {index < task.stepsDone && "✓ "}
                    {describeStep(step).name}
                  </li>
                ))}
              </ol>
            )}
            <small>{advice(task, rover)}</small>
          </div>
          {mayCommand.value && (
            <Button kind="quiet" icon="close" label="Give up this task" onClick={() => cancelTask(task)} />
          )}
        </>
      ) : (
        <small>{withoutTask(rover)}</small>
      )}
    </div>
  );
}

function withoutTask(rover: RoverState): string {
  if (!station.value) return "Its tasks are unknown";
  if (!me.value) return "No running task";
  return isPiloted(rover) ? "The autopilot is driving it." : "No running task at this station";
}

function advice(task: Task, rover: RoverState): string | undefined {
  const waiting = whyWaiting(task);
  if (waiting) return `Waiting: ${waiting}.`;
  if (task.autopilot) return autopilotAdvice(rover);
  // The autopilot has handed it over, or there is no route to offer.
  const cause = task.reason && `${sentence(task.reason)}. `;
  if (offer.value) return `${cause}Check the offered route, and press G.`;
  const step = stepOf(task);
  if (!step) return undefined;
  const { how, drives } = describeStep(step);
  return drives && rover.activity === Activity.FOLLOWING_PATH ? "Under way." : cause + how;
}

function autopilotAdvice(rover: RoverState): string {
  if (stoppedRoverIds.value.includes(rover.id)) return "The autopilot has it, and waits to be resumed.";
  const idleReason = station.value?.autopilot?.idleReason;
  return idleReason ? `The autopilot has it, and is idle: ${idleReason}.` : "The autopilot is doing it.";
}
