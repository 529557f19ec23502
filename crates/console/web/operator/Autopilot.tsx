import { computed, useSignal } from "@preact/signals";
import { isPiloted, resumeAll, stoppedRoverIds } from "../control/autopilot";
import { select } from "../control/selection";
import { useJobs } from "../jobs/page";
import { freshStation, mayDirect, me, roverById, roverName, rovers, station } from "../link/store";
import { JobPhase, type Task, TaskPhase } from "../protocol";
import { isDispatching } from "../team/people";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { RoverMark } from "../ui/RoverMark";
import { describeTask } from "../ui/tasks";
import { count, sentence } from "../ui/words";

const tasks = computed(() => freshStation.value?.tasks.filter((task) => task.autopilot) ?? []);
const isAtWork = (task: Task) =>
  task.phase === TaskPhase.RUNNING && !task.hindrance && !stoppedRoverIds.value.includes(task.roverId);

/** In a team its tasks are the dispatcher's and no station lists them, so the rovers tell what it does. */
const driven = computed(() => (freshStation.value ? rovers.value.filter(isPiloted) : []));

const summary = computed(() => {
  const state = freshStation.value;
  if (state?.autopilot?.idleReason) return `Idle: ${state.autopilot.idleReason}`;
  if (!state || (me.value && !isDispatching.value)) return "Unknown";
  const working = tasks.value.filter(isAtWork).length;
  const doing = me.value
    ? [driven.value.length > 0 && `Driving ${count(driven.value.length, "rover")} for the team`]
    : [
        working > 0 && `Working on ${count(working, "task")}`,
        tasks.value.length > working && `${count(tasks.value.length - working, "task")} waiting`,
      ];
  return doing.filter(Boolean).join(" · ") || whyAtRest(state.jobs?.waiting ?? 0);
});

/** A job becomes a task only once a rover is free for it, so there can be work without any task. */
function whyAtRest(waitingJobs: number): string {
  const stopped = stoppedRoverIds.value.length;
  if (stopped > 0) return `${count(stopped, "rover")} stopped`;
  if (me.value) return "No rover is on its way";
  return waitingJobs > 0 ? `${count(waitingJobs, "job")} waiting` : "Nothing to do";
}

/** What the autopilot is doing, on a site that has one. Its tasks come and go, so they are listed only on request. */
export function Autopilot() {
  const isOpen = useSignal(false);
  if (!station.value?.autopilot) return null;
  const stopped = stoppedRoverIds.value.length;
  const toggle = (
    <Button
      kind="quiet"
      icon={isOpen.value ? "down" : "up"}
      label={isOpen.value ? "Hide the autopilot's tasks" : "List the autopilot's tasks"}
      onClick={() => (isOpen.value = !isOpen.value)}
    />
  );
  return (
    <Card title="Autopilot" class={isOpen.value ? "autopilot open" : "autopilot"} aside={toggle}>
      {isOpen.value && <ul class="scrolls">{me.value ? <Drives /> : <Tasks />}</ul>}
      <p data-testid="autopilot">{summary.value}</p>
      {stopped > 0 && (
        <Button icon="play" disabled={!mayDirect.value} onClick={resumeAll}>
          Resume {count(stopped, "rover")}
        </Button>
      )}
    </Card>
  );
}

const Tasks = () => (
  <>
    {tasks.value.map((task) => (
      <Row
        key={String(task.id)}
        roverId={task.roverId}
        title={describeTask(task)}
        remark={isAtWork(task) ? "" : sentence(task.hindrance || "waiting")}
      />
    ))}
  </>
);

/** A drive to a charger is no job, and has no name. */
function Drives() {
  const { answer, failure } = useJobs({ search: "", phases: [JobPhase.RUNNING], late: false, offset: 0 });
  const jobs = failure ? [] : (answer?.list.jobs ?? []);
  return (
    <>
      {driven.value.map(({ id, lastOrder }) => (
        <Row key={id} roverId={id} title={jobs.find((job) => job.taskId === lastOrder?.taskId)?.name ?? "On its way"} />
      ))}
    </>
  );
}

function Row({ roverId, title, remark }: { roverId: string; title: string; remark?: string }) {
  return (
    <li>
      <button type="button" class="task" onClick={() => void select(roverId)}>
        <RoverMark rover={roverById(roverId)} />
        <span class="chip-text">
          <b class="wraps">{title}</b>
          <small class="wraps">
            {roverName(roverId) || "Any rover"}
            {remark && ` · ${remark}`}
          </small>
        </span>
      </button>
    </li>
  );
}
