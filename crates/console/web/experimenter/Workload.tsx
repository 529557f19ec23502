// The workload index over time. A reading without an index breaks the line, so that a bad signal never looks like rest.
import { nowS, staleForS, workloads } from "../link/store";
import type { Workload as Reading } from "../protocol";
import { Card } from "../ui/Card";
import { Plot, type Scale } from "../ui/Plot";
import { decimal, sentence } from "../ui/words";

const SPAN_MIN = { least: 2, most: 15 };
/** Readings come every 2 s, a little after the end of their EEG. Any that lie further apart are not joined. */
const LONGEST_STEP_S = 6;
/** The axis always spans this, so that the noise of a calm stretch is not blown up. */
const LEAST_RANGE = [-2, 3] as const;

/** The runs of readings that follow each other and are all usable, or all unusable. */
function runsOf(readings: readonly Reading[]): Reading[][] {
  const runs: Reading[][] = [];
  for (const reading of readings) {
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last &&
      reading.timeS - last.timeS < LONGEST_STEP_S &&
      (last.index === undefined) === (reading.index === undefined);
    if (goesOn) runs.at(-1)?.push(reading);
    else runs.push([reading]);
  }
  return runs;
}

function Latest({ reading }: { reading: Reading }) {
  if (staleForS(reading.timeS + LONGEST_STEP_S) !== undefined) return <small>No recent reading</small>;
  if (reading.index === undefined) return <small title={sentence(reading.reason)}>Unusable: {reading.reason}</small>;
  return (
    <small>
      Now <b data-testid="workload">{decimal(reading.index, 1)}</b>
    </small>
  );
}

/** It takes no room at a station that has no workload model. */
export function Workload() {
  const [first, last] = [workloads.value[0], workloads.value.at(-1)];
  if (!first || !last) return null;
  const minutes = (timeS: number) => Math.min(0, (timeS - nowS.value) / 60);
  const sinceMin = Math.max(-SPAN_MIN.most, Math.min(-SPAN_MIN.least, minutes(first.timeS)));
  const readings = workloads.value.filter(({ timeS }) => minutes(timeS) >= sinceMin);
  const values = [...LEAST_RANGE, last.dprime, ...readings.flatMap(({ index }) => index ?? [])];
  const [low, high] = [Math.floor(Math.min(...values)), Math.ceil(Math.max(...values))];

  const drawRun = (run: Reading[], x: Scale, y: Scale) => {
    const places = run.map(({ timeS }) => x(minutes(timeS)));
    const [start] = run;
    if (start?.index !== undefined) {
      const line = run.map(({ index }, at) => `${places[at]?.toFixed(1)},${y(index ?? 0).toFixed(1)}`);
      return <path key={start.timeS} class="line round" d={`M${line[0]}L${line.join(" ")}`} />;
    }
    const left = x(Math.max(sinceMin, minutes((start?.timeS ?? 0) - 2)));
    return (
      <rect
        key={start?.timeS}
        class="unusable"
        x={left}
        y={y(high)}
        width={Math.max(...places) - left}
        height={y(low) - y(high)}
      >
        <title>{sentence(start?.reason ?? "")}</title>
      </rect>
    );
  };
  return (
    <Card title="Workload" class="workload" aside={<Latest reading={last} />}>
      <Plot
        label="The workload index over time"
        x={{ range: [sinceMin, 0], title: "minutes from now" }}
        y={{ range: [low, high], title: "index" }}
      >
        {(x, y) => [
          runsOf(readings).map((run) => drawRun(run, x, y)),
          last.dprime > 0 && <path key="work" class="line dashed" d={`M${x(sinceMin)} ${y(last.dprime)}H${x(0)}`} />,
        ]}
      </Plot>
      <ul class="legend">
        <li>0 Own rest</li>
        {last.dprime > 0 && <li>╌ Work in training</li>}
        <li>
          <i class="unusable" /> Unusable
        </li>
      </ul>
    </Card>
  );
}
