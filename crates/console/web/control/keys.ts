import { signal } from "@preact/signals";
import { boardIsOpen, toggleBoard } from "../jobs/board";
import { mayChangePace, mayCommand, rovers } from "../link/store";
import { Overrule } from "../protocol";
import { focusOn, following, orbit, ORBIT_STEP_RAD, showAll, toggleMode, zoomIn, zoomOut } from "../scene/view";
import { DRIVE_KEYS, press, release } from "./drive";
import { notify } from "./notice";
import { finishNumber, forgetNumber, typeDigit } from "./number";
import { overrule, togglePause } from "./pacing";
import { ANSWER_KEYS, answerByKey, takeUpQuestion } from "./questions";
import { discard, go, undo } from "./route";
import { select, selected } from "./selection";
import { stop, stopAll } from "./stops";

/** A key that is held repeats within this time. */
const FIRST_REPEAT_MS = 700;

export const helpIsOpen = signal(false);
/** The field in which rovers and places are found, in the views that have it. */
export const FINDER_ID = "finder";

/** Letters go by what is printed on the key; driving and digits go by position, so that any layout works. */
const LETTERS: Record<string, (() => unknown) | undefined> = {
  x: () => selected.value && stop(selected.value),
  // The board hides the route.
  g: () => (boardIsOpen.value ? notify("Close the board with B to see the route.") : go()),
  z: undo,
  delete: discard,
  f: () => (following.value = !following.value),
  c: () => focusOn(selected.value?.position),
  m: toggleMode,
  q: () => orbit(-ORBIT_STEP_RAD, 0),
  e: () => orbit(ORBIT_STEP_RAD, 0),
  h: showAll,
  "+": zoomIn,
  "=": zoomIn,
  "-": zoomOut,
  p: () => mayCommand.value && togglePause(),
  n: () => mayChangePace.value && overrule(Overrule.NEXT_NOW),
  t: takeUpQuestion,
  b: toggleBoard,
  "/": () => document.getElementById(FINDER_ID)?.focus(),
  ...Object.fromEntries(ANSWER_KEYS.map((key, index) => [key, () => answerByKey(index)])),
  "?": () => (helpIsOpen.value = !helpIsOpen.value),
  "[": () => selectNeighbour(-1),
  "]": () => selectNeighbour(1),
};

function selectNeighbour(step: number): void {
  const fleet = rovers.value;
  const index = fleet.findIndex((rover) => rover === selected.value);
  const neighbour = fleet.at((index + step) % fleet.length);
  if (neighbour) void select(neighbour.id);
}

/** The keys that were seen going down, and not yet coming up. */
const down = new Set<string>();
let focusedMs = -Infinity;

/**
 * A browser may take the first repeat after the focus returns for a press. So a key that was down when the focus went
 * does not count for a moment, unless it was seen coming up.
 */
const mayBeRepeat = (event: KeyboardEvent) => down.has(event.code) && event.timeStamp - focusedMs < FIRST_REPEAT_MS;

function onKeyDown(event: KeyboardEvent): void {
  const typing = event.target instanceof Element && event.target.closest("input, select, textarea");
  const chord = event.metaKey || (event.ctrlKey !== event.altKey && !event.getModifierState("AltGraph"));
  if (typing || chord || event.repeat) return;
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1];
  const letter = LETTERS[event.key.toLowerCase()];
  const direction = DRIVE_KEYS.find((key) => key === event.code);
  if (digit && !letter) typeDigit(digit);
  else if (event.key === "Backspace") forgetNumber();
  else if (event.key === "Enter" && finishNumber()) event.preventDefault();
  // What follows a number is meant for that rover.
  if (direction || letter) finishNumber();
  if (direction) {
    if (!mayBeRepeat(event)) press(direction, event.timeStamp);
  } else if (letter) {
    // A key that moves the focus into a field must not be typed there.
    event.preventDefault();
    letter();
  }
}

/** A menu that the browser draws itself takes the press of Escape to close, and the page sees only the release. */
function listenToEscape(): void {
  let sawPress = false;
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    forgetNumber();
    const isPress = event.type === "keydown";
    if (!sawPress || (isPress && !event.repeat)) void stopAll();
    sawPress = isPress;
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, { capture: true });
  addEventListener("blur", () => (sawPress = false));
}

/** Escape stops the fleet in every view, whatever has the focus. `working` says when the other keys apply. */
export function listenToKeys(working: () => boolean): void {
  listenToEscape();
  addEventListener("focus", () => (focusedMs = performance.now()));
  addEventListener("keydown", (event) => {
    if (working()) onKeyDown(event);
    down.add(event.code);
  });
  addEventListener("keyup", (event) => {
    down.delete(event.code);
    // macOS sends no keyup for a letter while Command is down.
    for (const key of DRIVE_KEYS) if (key === event.code || event.key === "Meta") release(key);
  });
}
