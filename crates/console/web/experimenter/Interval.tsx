import { events, nowS, station } from "../link/store";
import { Outcome } from "../protocol";
import { Card, Empty } from "../ui/Card";
import { Plot } from "../ui/Plot";
import { sentence } from "../ui/words";
import { VERDICTS } from "./Epochs";

const SPAN_MIN = { least: 2, most: 30 };

/** The interval over time, with each verdict marked on the interval that it found. */
export function Interval() {
  const state = station.value;
  const minutes = (timeS: number) => (timeS - nowS.value) / 60;
  const sinceMin = Math.max(-SPAN_MIN.most, Math.min(-SPAN_MIN.least, minutes(events.value[0]?.timeS ?? nowS.value)));
  const within = (timeS: number) => Math.min(0, Math.max(sinceMin, minutes(timeS)));
  const steps: { atMin: number; intervalS: number }[] = [];
  const marks: { atMin: number; intervalS: number; outcome: Outcome }[] = [];
  for (const { timeS, what } of events.value) {
    if (what.case === "decision") steps.push({ atMin: within(timeS), intervalS: what.value.intervalS });
    if (what.case === "verdict" && minutes(timeS) >= sinceMin) {
      const intervalS = steps.at(-1)?.intervalS;
      if (intervalS !== undefined) marks.push({ atMin: within(timeS), intervalS, outcome: what.value.outcome });
    }
  }
  const legend = [Outcome.DETECTED, Outcome.UNDETECTED, Outcome.UNUSABLE].map((outcome) => (
    <small key={outcome}>
      {VERDICTS[outcome].sign} {VERDICTS[outcome].word}
    </small>
  ));
  return (
    <Card title="Interval" class="interval" aside={legend}>
      {state ? (
        <>
          <Plot
            label="The interval over time"
            x={{ range: [sinceMin, 0], title: "minutes from now" }}
            y={{ range: [0, 1.1 * state.maxIntervalS], title: "seconds" }}
          >
            {(x, y, rem) => (
              <>
                <path
                  class="line strong"
                  d={`M${x(steps[0]?.atMin ?? sinceMin)} ${y(steps[0]?.intervalS ?? state.intervalS)}${steps.map((step) => `H${x(step.atMin)}V${y(step.intervalS)}`).join("")}H${x(0)}`}
                />
                {marks.map(({ atMin, intervalS, outcome }, index) => (
                  <text key={index} class="mark" x={x(atMin)} y={y(intervalS) - 0.35 * rem} text-anchor="middle">
                    {VERDICTS[outcome].sign}
                  </text>
                ))}
              </>
            )}
          </Plot>
          <p class="reason" title={state.reason}>
            <b data-testid="interval">{Number(state.intervalS.toFixed(1))} s</b>{" "}
            {state.fallback ? <span class="trouble">Fixed interval: {state.fallback}</span> : sentence(state.reason)}
          </p>
        </>
      ) : (
        <Empty>The scheduler has not reported.</Empty>
      )}
    </Card>
  );
}
