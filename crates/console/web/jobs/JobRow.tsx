import { useComputed } from "@preact/signals";
import { confirm } from "../control/confirm";
import { attempt } from "../control/notice";
import { gateway } from "../link/gateway";
import { isOperator, mayDirect, nowS, roverName } from "../link/store";
import { type Job, JobPhase } from "../protocol";
import { Button } from "../ui/Button";
import { sentence } from "../ui/words";
import { siteTime } from "./times";

const TIMEOUT_MS = 5000;

const PHASES: Record<JobPhase, string> = {
  [JobPhase.UNSPECIFIED]: "Unknown",
  [JobPhase.WAITING]: "Waiting",
  // Its rover may be standing still, so it is not said to run.
  [JobPhase.RUNNING]: "Started",
  [JobPhase.DONE]: "Done",
  [JobPhase.FAILED]: "Failed",
  [JobPhase.CANCELLED]: "Cancelled",
};

function cancel({ id, name, every }: Job): void {
  confirm(`Cancel the job “${name}”${every ? ", and its repeats" : ""}? This cannot be undone.`, "Cancel the job", () =>
    attempt("The cancellation", gateway.cancelJob({ id }, { timeoutMs: TIMEOUT_MS })),
  );
}

export function JobRow({ job }: { job: Job }) {
  const isOpen = job.phase === JobPhase.WAITING || job.phase === JobPhase.RUNNING;
  const isLate = job.dueS !== undefined && (job.endedS ?? nowS.value) > job.dueS && job.phase !== JobPhase.CANCELLED;
  const roverId = job.taskRoverId || job.roverId;
  const particulars = [
    job.place,
    job.kind,
    job.every && `every ${job.every}`,
    job.priority && `priority ${job.priority}`,
  ];
  const startS = job.phase === JobPhase.WAITING ? job.startS : undefined;
  return (
    <tr>
      <td title={job.id}>
        <b>{job.name}</b>
        <small>{particulars.filter(Boolean).join(" · ")}</small>
      </td>
      <td>{roverId ? <RoverName key={roverId} id={roverId} /> : <small>{isOpen && job.place ? "Any" : "–"}</small>}</td>
      <td>
        {job.dueS === undefined ? <small>–</small> : siteTime(job.dueS)}
        {isLate && <small class="trouble">Late</small>}
      </td>
      <td>
        <span class={job.phase === JobPhase.FAILED ? "trouble" : ""}>{PHASES[job.phase]}</span>
        {job.endedS !== undefined && <span class="soft"> · {siteTime(job.endedS)}</span>}
        {startS !== undefined && startS > nowS.value && <span class="soft"> · starts {siteTime(startS)}</span>}
        {job.reason && <small>{sentence(job.reason)}</small>}
        {job.answer && (
          <small>
            {job.question?.text} <b>{job.answer.text}</b>
          </small>
        )}
      </td>
      <td>
        {isOpen && isOperator.value && (
          <Button
            kind="quiet"
            icon="close"
            label={`Cancel ${job.name}`}
            disabled={!mayDirect.value}
            onClick={() => cancel(job)}
          />
        )}
      </td>
    </tr>
  );
}

/** By itself, so that a row is not drawn again whenever a rover moves. */
const RoverName = ({ id }: { id: string }) => <>{useComputed(() => roverName(id)).value}</>;
