import { dismissFailure, failed } from "../control/failed";
import { kept, revealed } from "../control/missed";
import { select } from "../control/selection";
import { isViewer, nowS, roverById, roverName, station } from "../link/store";
import { type Task, TaskPhase } from "../protocol";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Icon } from "../ui/Icon";
import { RoverMark } from "../ui/RoverMark";
import { asks, describeTask, TaskIcon, whyWaiting } from "../ui/tasks";
import { span } from "../ui/words";
import { PopOut } from "./PopOut";

/** The tasks that the operator has answered, newest first, between unanswered ones that may be seen and failed ones. */
export function TaskList() {
  const answered = (station.value?.tasks ?? [])
    .filter((task) => task.acknowledgedS !== undefined && !task.autopilot)
    .sort((a, b) => (b.acknowledgedS ?? 0) - (a.acknowledgedS ?? 0));
  const tasks = [...revealed.value.toReversed(), ...answered];
  return (
    <Card title="Tasks" class="task-list" aside={<PopOut path="/tasks" name="the task list" />}>
      <ul class="scrolls">
        <KeptRows />
        {tasks.map((task) => (
          <TaskRow key={String(task.id)} task={task} />
        ))}
        {failed.value.map((task) => (
          <FailedRow key={`failed ${String(task.id)}`} task={task} />
        ))}
      </ul>
      {kept.value.length + tasks.length + failed.value.length === 0 && <Empty>{whyEmpty()}</Empty>}
    </Card>
  );
}

/** For the window that has the scene and no list. */
export const KeptMessages = () => (
  <ul class="unanswered scrolls" aria-label="Unanswered messages">
    <KeptRows />
  </ul>
);

/** Nothing in such a row changes while it stands, not even when its message comes again. */
const KeptRows = () => (
  <>
    {kept.value.map((task) => (
      <li key={String(task.id)}>
        <button type="button" class="task pending" onClick={() => selectTask(task)}>
          <Mark task={task} />
          <span class="chip-text">
            <b class="wraps">{titleOf(task)}</b>
            <small>
              <strong>{asks(task) && task.question?.urgent ? "Urgent" : "Unanswered"}</strong>
            </small>
            {task.roverId && <small>{roverName(task.roverId)}</small>}
          </span>
          {task.roverId ? <IconOf task={task} /> : <kbd aria-hidden="true">T</kbd>}
        </button>
      </li>
    ))}
  </>
);

const selectTask = (task: Task) => void select(task.roverId, task.id);
const titleOf = (task: Task) => (asks(task) && task.question?.text) || describeTask(task);
const IconOf = ({ task }: { task: Task }) => <TaskIcon kind={task.kind} place={task.place} asks={asks(task)} />;
const Mark = ({ task }: { task: Task }) =>
  task.roverId || !task.question ? <RoverMark rover={roverById(task.roverId)} /> : <Icon name="question" />;

function whyEmpty(): string {
  if (!station.value) return "The scheduler has not reported, so its tasks are unknown.";
  if (isViewer.value) return "The tasks that the operator takes up are listed here.";
  return "When a message appears, select its rover. The task is then listed here.";
}

function TaskRow({ task }: { task: Task }) {
  const running = task.phase === TaskPhase.RUNNING;
  const waiting = whyWaiting(task);
  return (
    <li>
      <button type="button" class={running ? "task" : "task pending"} onClick={() => selectTask(task)}>
        <Mark task={task} />
        <span class="chip-text">
          <b class="wraps">{titleOf(task)}</b>
          <small>
            {!running && !waiting && <strong>Missed · </strong>}
            {task.overdue && <strong>Overdue · </strong>}
            {span(nowS.value - (task.firstShownS ?? task.createdS))}
            {task.roverId && ` · ${roverName(task.roverId)}`}
          </small>
          {waiting && (
            <small class="wraps">
              <strong>Waiting:</strong> {waiting}
            </small>
          )}
        </span>
        {task.roverId && <IconOf task={task} />}
      </button>
    </li>
  );
}

function FailedRow({ task }: { task: Task }) {
  return (
    <li class="task failed">
      <RoverMark rover={roverById(task.roverId)} />
      <span class="chip-text">
        <b class="wraps">{describeTask(task)}</b>
        <small>
          {span(nowS.value - (task.endedS ?? 0))} ago · {roverName(task.roverId) || "any rover"}
        </small>
        <small class="wraps">
          <strong>Failed:</strong> {task.reason}
        </small>
      </span>
      <Button kind="quiet" icon="close" label="Dismiss" onClick={() => dismissFailure(task)} />
    </li>
  );
}
