// The pace as it really was. A policy may change its interval many times between two messages, so the chart shows
// the gaps that came of it, and the history beside it gives every reason.
import { computed } from "@preact/signals";
import { events, nowS, station } from "../link/store";
import { Outcome } from "../protocol";
import { Card, Empty } from "../ui/Card";
import { Plot, type Scale } from "../ui/Plot";
import { decimal, sentence } from "../ui/words";
import { VERDICTS } from "./Epochs";
import { paceHistory, type ShownMessage } from "./gaps";

const SPAN_MIN = { least: 2, most: 15 };
const REPEAT_SIGN = "◇";
const AWAITED_SIGN = "·";
/** Labels of changes take turns on this many lines, so that near ones can be read. */
const LABEL_LINES = 2;
/** The axis reaches this far beyond the longest gap, which leaves room for those labels. */
const HEADROOM = 1.45;

const history = computed(() => paceHistory(events.value));

const signOf = ({ isFirstShowing, outcome }: ShownMessage) =>
  isFirstShowing ? (outcome === undefined ? AWAITED_SIGN : VERDICTS[outcome].sign) : REPEAT_SIGN;

/** Each message at the height of the gap before it, marked with its verdict. */
export function Gaps() {
  const state = station.value;
  const minutes = (timeS: number) => (timeS - nowS.value) / 60;
  const sinceMin = Math.max(-SPAN_MIN.most, Math.min(-SPAN_MIN.least, minutes(events.value[0]?.timeS ?? nowS.value)));
  const within = (timeS: number) => Math.min(0, Math.max(sinceMin, minutes(timeS)));
  const messages = history.value.messages.flatMap(({ gapS, ...message }) =>
    gapS !== undefined && minutes(message.onsetS) >= sinceMin ? { ...message, gapS } : [],
  );
  const changes = history.value.entries.filter(({ label, timeS }) => label && minutes(timeS) >= sinceMin);
  // One long pause must not flatten the rest, so it is drawn at the top, with its length.
  const topS = Math.min(1.1 * (state?.maxIntervalS ?? 0), Math.max(10, ...messages.map(({ gapS }) => gapS)));
  const lastGapS = history.value.messages.at(-1)?.gapS;

  const drawChanges = (x: Scale, y: Scale, rem: number) =>
    changes.map(({ timeS, label, text }, index) => {
      const [at, top] = [x(within(timeS)), y(HEADROOM * topS)];
      const side = within(timeS) > sinceMin / 4 ? -1 : 1;
      return (
        <g key={index} data-testid="change">
          <title>{text}</title>
          <path class="line dashed" d={`M${at} ${y(0)}V${top}`} />
          <text
            x={at + side * 0.25 * rem}
            y={top + (0.5 + 0.8 * (index % LABEL_LINES)) * rem}
            text-anchor={side > 0 ? "start" : "end"}
          >
            {label}
          </text>
        </g>
      );
    });
  const drawMessages = (x: Scale, y: Scale, rem: number) =>
    messages.map((message) => {
      const { onsetS, gapS, reason } = message;
      const [at, height] = [x(within(onsetS)), y(Math.min(gapS, topS))];
      return (
        <g key={onsetS} data-testid="gap">
          <title>{`${decimal(gapS, 1)} s. ${reason}`}</title>
          <path class="line faint" d={`M${x(within(onsetS - gapS))} ${height}H${at}`} />
          <text class="mark" x={at} y={height + 0.25 * rem} text-anchor="middle">
            {signOf(message)}
          </text>
          {gapS > topS && (
            <text x={at - 0.5 * rem} y={height + 0.9 * rem} text-anchor="end">
              ↑ {Math.round(gapS)} s
            </text>
          )}
        </g>
      );
    });

  const aside = lastGapS !== undefined && (
    <small>
      Last <b data-testid="last-gap">{decimal(lastGapS, 1)} s</b>
    </small>
  );
  return (
    <Card title="Gaps between messages" class="gaps" aside={aside}>
      {state ? (
        <>
          <Plot
            label="The gap before each message"
            x={{ range: [sinceMin, 0], title: "minutes from now" }}
            y={{ range: [0, HEADROOM * topS], title: "seconds" }}
          >
            {(x, y, rem) => [drawChanges(x, y, rem), drawMessages(x, y, rem)]}
          </Plot>
          <ul class="legend">
            {[Outcome.DETECTED, Outcome.UNDETECTED, Outcome.UNUSABLE].map((outcome) => (
              <li key={outcome}>
                {VERDICTS[outcome].sign} {VERDICTS[outcome].word}
              </li>
            ))}
            <li>{REPEAT_SIGN} Repeat</li>
          </ul>
        </>
      ) : (
        <Empty>The scheduler has not reported.</Empty>
      )}
    </Card>
  );
}

const TIME_OF_DAY = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });

/** A component of its own, so that its many rows are made again only when there are new events. */
function Entries() {
  const rows = history.value.entries.map(({ timeS, kind, seconds, text }, index) => (
    <tr key={index} class={`${kind}-entry`}>
      <td>{TIME_OF_DAY.format(1000 * timeS)}</td>
      <td class="number">
        {seconds !== undefined && `${kind === "message" ? "after" : "set to"} ${decimal(seconds, 1)} s`}
      </td>
      <td class="wraps">{text}</td>
    </tr>
  ));
  return <tbody>{rows.reverse()}</tbody>;
}
const entries = <Entries />;

/** Every message, reason, overruling, policy switch and handover, newest first. */
export function Reasons() {
  const state = station.value;
  const aside = state && (
    <small title={sentence(state.reason)}>
      {state.fallback && <span class="trouble">Fallback · </span>}
      Interval now <b data-testid="interval">{Number(state.intervalS.toFixed(1))} s</b>
    </small>
  );
  return (
    <Card title="Reasons" class="reasons" aside={aside}>
      <div class="scrolls" tabIndex={0}>
        <table>{entries}</table>
      </div>
    </Card>
  );
}
