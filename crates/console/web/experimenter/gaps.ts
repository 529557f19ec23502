// What the station's events say about the pace: the gap that each message really came after, and all that led to it.
import { type Event, Operator, Outcome, Overrule, type Showing, ShowingKind, TaskOrigin } from "../protocol";
import { sentence } from "../ui/words";

/** A message that reached the screen. */
export interface ShownMessage {
  onsetS: number;
  /** From the onset before. Absent for the first message, and where events are missing in between. */
  gapS?: number;
  isFirstShowing: boolean;
  outcome?: Outcome;
  /** The policy's last word before the message was released. */
  reason: string;
}

/** One line of the history. */
export interface Entry {
  timeS: number;
  kind: "message" | "reason" | "change";
  /** The gap before a message, or the interval that a reason was given for. */
  seconds?: number;
  text: string;
  /** For a change of policy, operator or pause: a word or two to mark it on a chart. */
  label?: string;
}

export interface PaceHistory {
  messages: ShownMessage[];
  /** Oldest first. */
  entries: Entry[];
}

/** A shorter delay is the usual time that a message takes to reach the screen. */
const NOTABLE_DELAY_S = 2;

const OVERRULES: Partial<Record<Overrule, Pick<Entry, "text" | "label">>> = {
  [Overrule.PAUSE]: { text: "Paused", label: "Pause" },
  [Overrule.RESUME]: { text: "Resumed", label: "Resume" },
  [Overrule.SLOWER]: { text: "The operator pressed Slower" },
  [Overrule.NEXT_NOW]: { text: "The operator asked for the next task" },
};

const SHOWINGS: Partial<Record<ShowingKind, string>> = {
  [ShowingKind.REPEAT]: "repeat",
  [ShowingKind.WARNING]: "warning",
};

function changeIn({ what }: Event): Pick<Entry, "text" | "label"> | undefined {
  if (what.case === "policyStarted") return { text: `Policy ${what.value} took charge`, label: what.value };
  if (what.case === "overruled") return OVERRULES[what.value];
  if (what.case !== "handedOver") return undefined;
  return what.value === Operator.SIMULATED
    ? { text: "The simulated operator took the controls", label: "Simulated" }
    : { text: "The person took the controls", label: "Person" };
}

/** Says what a message was, and what made it later than the policy had planned. */
function describe(showing: Showing, onsetS: number, wasJustCreated: boolean): string {
  const delayS = onsetS - showing.releasedS;
  return [
    `Message ${String(showing.id)}`,
    SHOWINGS[showing.kind],
    wasJustCreated && "as soon as its task came",
    delayS > NOTABLE_DELAY_S && `drawn ${Math.round(delayS)} s after its release`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function paceHistory(events: readonly Event[]): PaceHistory {
  const messages = new Map<bigint, ShownMessage>();
  const history: PaceHistory = { messages: [], entries: [] };
  const createdS = new Map<bigint, number>();
  let lastOnsetS: number | undefined;
  let [reason, reasonAtRelease] = ["", ""];
  events.forEach((event, index) => {
    const { timeS, what, sequence } = event;
    if (index > 0 && sequence - 1n !== events[index - 1]?.sequence) {
      history.entries.push({ timeS, kind: "change", text: "Events are missing here", label: "Missing" });
      lastOnsetS = undefined;
    }
    const change = changeIn(event);
    if (change) history.entries.push({ timeS, kind: "change", ...change });
    // A random task is drawn when its slot comes, so it is never what a message waited for.
    if (what.case === "created" && what.value.origin !== TaskOrigin.RANDOM) createdS.set(what.value.id, timeS);
    if (what.case === "released") reasonAtRelease = reason;
    if (what.case === "decision") {
      reason = what.value.fallback ? `Fixed interval: ${what.value.reason}` : sentence(what.value.reason);
      history.entries.push({ timeS, kind: "reason", seconds: what.value.intervalS, text: reason });
    }
    if (what.case === "shown") {
      const showing = what.value;
      const onsetS = showing.onsetS ?? timeS;
      const gapS = lastOnsetS === undefined ? undefined : onsetS - lastOnsetS;
      const message = { onsetS, gapS, isFirstShowing: showing.kind === ShowingKind.FIRST, reason: reasonAtRelease };
      messages.set(showing.id, message);
      history.messages.push(message);
      const text = describe(showing, onsetS, createdS.get(showing.taskId) === showing.releasedS);
      history.entries.push({ timeS: onsetS, kind: "message", seconds: gapS, text });
      lastOnsetS = onsetS;
    }
    const judged = what.case === "verdict" && messages.get(what.value.showingId);
    if (judged) judged.outcome = what.value.outcome;
  });
  return history;
}
