import { revealed } from "../control/missed";
import { select } from "../control/selection";
import { nowS, roverById, station } from "../link/store";
import { type Task, TaskPhase } from "../protocol";
import { Card, Empty } from "../ui/Card";
import { TaskIcon } from "../ui/Icon";
import { RoverMark } from "../ui/RoverMark";
import { describeTask, span } from "../ui/words";
import { PopOut } from "./PopOut";

/** The tasks that the operator has answered, newest first, under any missed ones that they asked to see. */
export function TaskList() {
  const running = (station.value?.tasks ?? [])
    .filter((task) => task.phase === TaskPhase.RUNNING)
    .sort((a, b) => (b.acknowledgedS ?? 0) - (a.acknowledgedS ?? 0));
  const tasks = [...revealed.value.toReversed(), ...running];
  return (
    <Card title="Tasks" class="task-list" aside={<PopOut path="/tasks" name="the task list" />}>
      <ul class="scrolls">
        {tasks.map((task) => (
          <TaskRow key={String(task.id)} task={task} />
        ))}
      </ul>
      {tasks.length === 0 && <Empty>When a message appears, select its rover. The task is then listed here.</Empty>}
    </Card>
  );
}

function TaskRow({ task }: { task: Task }) {
  const rover = roverById(task.roverId);
  const missed = task.phase !== TaskPhase.RUNNING;
  return (
    <li>
      <button type="button" class={missed ? "task missed" : "task"} onClick={() => void select(task.roverId)}>
        <RoverMark rover={rover} />
        <span class="chip-text">
          <b>{describeTask(task.kind, task.landmark)}</b>
          <small>
            {missed && <strong>Missed · </strong>}
            {task.overdue && <strong>Overdue · </strong>}
            {span(nowS.value - (task.firstShownS ?? task.createdS))} · {rover?.name ?? task.roverId}
          </small>
        </span>
        <TaskIcon kind={task.kind} />
      </button>
    </li>
  );
}
