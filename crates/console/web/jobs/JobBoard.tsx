import { computed, signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { freshStation, isOperator, mayDirect } from "../link/store";
import { PopOut } from "../operator/PopOut";
import { type JobCounts, JobPhase } from "../protocol";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { importFile, outcome } from "./adding";
import { toggleBoard } from "./board";
import { formIsOpen, JobForm } from "./JobForm";
import { JobRow } from "./JobRow";
import { PAGE_SIZE, useJobs } from "./page";
import { timeZone } from "./times";

interface Tab {
  name: string;
  phases: JobPhase[];
  late?: boolean;
  count: (jobs: JobCounts) => number;
}

const OPEN = [JobPhase.WAITING, JobPhase.RUNNING];
const ALL: Tab = { name: "All", phases: [], count: (n) => n.waiting + n.running + n.done + n.failed + n.cancelled };
const TABS: Tab[] = [
  ALL,
  { name: "Open", phases: OPEN, count: (n) => n.waiting + n.running },
  { name: "Late", phases: OPEN, late: true, count: (n) => n.late },
  { name: "Failed", phases: [JobPhase.FAILED], count: (n) => n.failed },
  { name: "Done", phases: [JobPhase.DONE], count: (n) => n.done },
];

/** The board is as it was left when it opens again. */
const shown = signal({ tab: ALL, search: "", offset: 0 });
const show = (change: Partial<typeof shown.value>) => (shown.value = { ...shown.value, offset: 0, ...change });

const number = (n: number) => n.toLocaleString("en-GB");

export const JobsView = () => (
  <main class="column">
    <JobBoard />
  </main>
);

export function JobBoard() {
  const aside = location.pathname !== "/jobs" && (
    <>
      <PopOut path="/jobs" name="the board" />
      <Button kind="quiet" icon="close" label="Close the board" shortcut="B" onClick={toggleBoard} />
    </>
  );
  return (
    <Card title="Jobs" class="job-board" aside={aside}>
      <div class="board-tools">
        <input
          type="search"
          aria-label="Search the jobs"
          placeholder="Search by name, place or rover"
          value={shown.value.search}
          onInput={(event) => {
            formIsOpen.value = false;
            show({ search: event.currentTarget.value });
          }}
        />
        {isOperator.value && <Adding />}
      </div>
      {outcome.value && (
        <div class={outcome.value.failed ? "outcome failed" : "outcome"}>
          <p class="scrolls" aria-live="polite" data-testid="outcome">
            {outcome.value.text}
          </p>
          {!outcome.value.busy && (
            <Button kind="quiet" icon="close" label="Dismiss" onClick={() => (outcome.value = undefined)} />
          )}
        </div>
      )}
      {formIsOpen.value ? <JobForm /> : <Jobs />}
    </Card>
  );
}

function Adding() {
  const chooser = useRef<HTMLInputElement>(null);
  const disabled = !mayDirect.value || outcome.value?.busy;
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const file = input.files?.[0];
    // A file that was mended and is chosen again must count as a change.
    if (file) void importFile(file).then(() => (input.value = ""));
    formIsOpen.value = false;
  };
  return (
    <>
      <input ref={chooser} type="file" aria-label="Job list" hidden disabled={disabled} onChange={take} />
      <Button icon="upload" disabled={disabled} onClick={() => chooser.current?.click()}>
        Import a list
      </Button>
      <Button icon="plus" pressed={formIsOpen.value} onClick={() => (formIsOpen.value = !formIsOpen.value)}>
        Add a job
      </Button>
    </>
  );
}

/** Each tab's count, as text, so that the board is drawn again only when one changes. */
const counts = computed(() => {
  const state = freshStation.value;
  return TABS.map(({ count }) => (state ? number(state.jobs ? count(state.jobs) : 0) : "–")).join(" ");
});

function Jobs() {
  const { tab, search, offset } = shown.value;
  const { answer, failure } = useJobs({ search, offset, phases: tab.phases, late: tab.late ?? false });
  const { jobs = [], matching = 0 } = answer?.list ?? {};
  const first = answer?.wanted.offset ?? 0;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => list.current?.scrollTo(0, 0), [tab, search, offset]);
  // The jobs of the last page can end, or leave the filter.
  useEffect(() => {
    if (first === offset && offset > 0 && offset >= matching)
      show({ offset: Math.max(0, Math.ceil(matching / PAGE_SIZE) - 1) * PAGE_SIZE });
  }, [answer]);
  const isFiltered = answer !== undefined && (answer.wanted.search !== "" || answer.wanted.phases.length > 0);
  return (
    <>
      <div class="board-tools">
        <div class="segmented" role="group" aria-label="Which jobs">
          {TABS.map((it, index) => (
            <Button key={it.name} pressed={it === tab} onClick={() => show({ tab: it })}>
              {it.name} <span class="number">{counts.value.split(" ")[index]}</span>
            </Button>
          ))}
        </div>
        <span class="spacer" />
        {jobs.length > 0 && (
          <small class="number" data-testid="page">
            {number(first + 1)}–{number(first + jobs.length)} of {number(matching)}
          </small>
        )}
        <div class="segmented">
          <Button
            icon="left"
            label="Previous page"
            repeats
            disabled={offset === 0}
            onClick={() => show({ offset: offset - PAGE_SIZE })}
          />
          <Button
            icon="right"
            label="Next page"
            repeats
            disabled={offset + PAGE_SIZE >= matching}
            onClick={() => show({ offset: offset + PAGE_SIZE })}
          />
        </div>
      </div>
      {failure && <small class="trouble">{failure}</small>}
      <div class={failure ? "scrolls outdated" : "scrolls"} ref={list} hidden={jobs.length === 0}>
        <table>
          <thead>
            <tr>
              <th>Job</th>
              <th>Rover</th>
              <th>Due ({timeZone.value})</th>
              <th>State</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {jobs.map((job) => (
              <JobRow key={job.id} job={job} />
            ))}
          </tbody>
        </table>
      </div>
      {jobs.length === 0 && !failure && (
        <Empty>
          {!answer
            ? "Asking for the jobs…"
            : isFiltered
              ? "No job matches."
              : "There are no jobs yet. A list is a CSV file with a column “name”, and “place” or “question”."}
        </Empty>
      )}
    </>
  );
}
