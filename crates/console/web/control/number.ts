// Selecting a rover by its number. A selection answers a message, so none is made while more digits may follow.
import { signal } from "@preact/signals";
import { rovers } from "../link/store";
import { notify } from "./notice";
import { ownSelections, select } from "./selection";

/** How long a number that could go on waits for its next digit. */
const NEXT_DIGIT_MS = 1200;

/** The digits of a number that is not yet complete. */
export const typedNumber = signal("");
let timer = 0;

export function typeDigit(digit: string): void {
  const typed = typedNumber.value === "" && digit === "0" ? "10" : typedNumber.value + digit;
  const mayGoOn = rovers.value.some(({ number }) => String(number).startsWith(typed) && String(number) !== typed);
  const isZeroKey = typedNumber.value === "" && digit === "0";
  forgetNumber();
  typedNumber.value = typed;
  if (mayGoOn && !isZeroKey) timer = setTimeout(finishNumber, NEXT_DIGIT_MS);
  else finishNumber();
}

/** Selects the rover whose number was being typed, and says whether one was. */
export function finishNumber(): boolean {
  const typed = typedNumber.value;
  forgetNumber();
  if (typed === "") return false;
  const rover = rovers.value.find(({ number }) => number === Number(typed));
  if (rover) void select(rover.id);
  else notify(`There is no rover ${typed}.`);
  return true;
}

export function forgetNumber(): void {
  clearTimeout(timer);
  typedNumber.value = "";
}

// A rover that was clicked meanwhile stays selected.
ownSelections.subscribe(forgetNumber);
