import type { Traces } from "../protocol";
import { Plot, points, type Range } from "./Plot";

/** One channel over the time since an onset. */
export interface Wave {
  startS: number;
  sampleRateHz: number;
  microvolts: number[];
}

export interface Curve extends Wave {
  name: string;
  line: "strong" | "dashed" | "faint";
}

/** One channel of some traces, with times counted from `onsetS`. */
export function waveOf(traces: Traces | undefined, channel: string, onsetS = 0): Wave | undefined {
  const column = traces?.channels.indexOf(channel) ?? -1;
  if (!traces || column < 0) return undefined;
  const microvolts = traces.samples.filter((_, index) => index % traces.channels.length === column);
  return { startS: traces.startS - onsetS, sampleRateHz: traces.sampleRateHz, microvolts };
}

/** A range about zero that holds all of the waves. */
export function rangeOf(waves: readonly Wave[]): Range {
  const values = waves.flatMap((wave) => wave.microvolts).filter(isFinite);
  return [1.1 * values.reduce((a, b) => Math.min(a, b), -1), 1.1 * values.reduce((a, b) => Math.max(a, b), 1)];
}

/** Average responses, positive up, with a legend. Lines differ in dash and weight, not in colour. */
export function Erp({ curves }: { curves: readonly Curve[] }) {
  const timeMs = (wave: Wave, index: number) => 1000 * (wave.startS + index / wave.sampleRateHz);
  const range: Range = [
    Math.min(0, ...curves.map((curve) => timeMs(curve, 0))),
    Math.max(...curves.map((curve) => timeMs(curve, curve.microvolts.length))),
  ];
  return (
    <>
      <Plot label="Average response" x={{ range, title: "ms after onset" }} y={{ range: rangeOf(curves), title: "µV" }}>
        {(x, y) =>
          curves.map((curve) => (
            <polyline
              key={curve.line}
              class={`line ${curve.line}`}
              points={points(curve.microvolts, (index) => x(timeMs(curve, index)), y)}
            />
          ))
        }
      </Plot>
      <ul class="legend">
        {curves.map(({ name, line }) => (
          <li key={line}>
            <svg viewBox="0 0 20 10" aria-hidden="true">
              <path class={`line ${line}`} d="M0 5H20" />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </>
  );
}
