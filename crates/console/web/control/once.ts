// One press does one thing, and none undoes a stop that came while it was held.
import { notify } from "./notice";
import { selected } from "./selection";
import { stops } from "./stops";

/**
 * Ignores the second click of a double click, and the repeats of a held Enter, on every button that is not marked
 * `data-repeats`. By then the button may be another one: the first click can put a new button under the pointer.
 */
export function countPressesOnce(): void {
  const ignore = (event: Event) => {
    if (!(event.target instanceof Element) || !event.target.closest("button:not([data-repeats])")) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", (event) => event.detail > 1 && ignore(event), { capture: true });
  addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && ignore(event), { capture: true });
}

/**
 * A button acts when the mouse or the space bar comes up. One that is marked `data-moves` sets the selected rover
 * moving, so it does nothing if a stop from any window, or another selection, has come since the press began.
 */
export function dropOvertakenPresses(): void {
  let ownStops = 0;
  let atPress: string | undefined;
  const situation = () => JSON.stringify([ownStops, selected.value?.id, selected.value?.lastStopS]);
  const begin = () => (atPress = situation());
  const finish = (event: Event) => {
    const isOvertaken = atPress !== undefined && atPress !== situation();
    atPress = undefined;
    if (!isOvertaken || !(event.target instanceof Element) || !event.target.closest("[data-moves]")) return;
    event.stopPropagation();
    notify("Nothing was sent: a stop or another selection came while the button was held.");
  };
  stops.addEventListener("stop", () => ownStops++);
  addEventListener("pointerdown", begin, { capture: true });
  addEventListener("keydown", ({ key, repeat }) => !repeat && [" ", "Enter"].includes(key) && begin(), {
    capture: true,
  });
  addEventListener("click", finish, { capture: true });
}
