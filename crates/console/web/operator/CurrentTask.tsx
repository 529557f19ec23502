import { cancelTask } from "../control/pacing";
import { mayCommand, station } from "../link/store";
import { Activity, type RoverState, type Task } from "../protocol";
import { Button } from "../ui/Button";
import { describeStep, describeTask, TaskIcon, whyWaiting } from "../ui/tasks";

/** The task that the operator has taken up for a rover: its steps, and how to do the next one. */
export function CurrentTask({ rover }: { rover: RoverState }) {
  const task = station.value?.tasks.find((task) => task.roverId === rover.id && task.acknowledgedS !== undefined);
  return (
    <div class="current-task">
      {task ? (
        <>
          <TaskIcon kind={task.kind} />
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
            <Button kind="quiet" icon="close" label="Give up this task" onClick={() => cancelTask(task.id)} />
          )}
        </>
      ) : (
        <small>{station.value ? "No running task" : "Its tasks are unknown"}</small>
      )}
    </div>
  );
}

function advice(task: Task, rover: RoverState): string | undefined {
  const waiting = whyWaiting(task);
  if (waiting) return `Waiting: ${waiting}.`;
  const step = task.steps[task.stepsDone];
  if (!step) return undefined;
  const { how, drives } = describeStep(step);
  return drives && rover.activity === Activity.FOLLOWING_PATH ? "Under way." : how;
}
