// The labels of named places. Only as many stand as have room, so that more of them appear as the view closes in.
import { computed, signal } from "@preact/signals";
import { render } from "preact";
import { notify } from "../control/notice";
import { planTo } from "../control/route";
import { selected } from "../control/selection";
import { currentTask } from "../control/task";
import { mayCommand } from "../link/store";
import { Icon } from "../ui/Icon";
import type { Size } from "../ui/size";
import type { Spot } from "./markings";
import { type Box, overlap, shorten } from "./pen";

const MAX_LABELS = 60;
const FEW_PLACES = 60;
const MAX_CHARACTERS = 24;
/** As the style sheet makes a label, with a little to spare. */
const LABEL_REM = { character: 0.48, padding: 0.9, icon: 1.1, height: 1.3 };
/** The free room around a label, on a site with few places and on one with many. */
const GAP_REM = { few: 0.25, many: 1.6 };

/** The corner that the tools of the view take. */
const TOOLS_REM = { width: 3, height: 14.5 };

/** The place that the operator has searched for. */
export const soughtPlace = signal("");
const taskPlace = computed(() => currentTask.value?.place ?? "");
/** The places that are labelled before all others, and stand out. */
export const wantedPlaces = computed(() => [taskPlace.value, soughtPlace.value]);

export function planToPlace(name: string): void {
  if (selected.value) void planTo(name, { case: "place", value: name });
  else if (mayCommand.value) notify(`Select a rover first, for a route to ${name}.`);
}

/** Puts labels into `holder`, clear of those in `others`, and gives each with its box. */
export function labelPlaces(
  holder: HTMLElement,
  spots: readonly Spot[],
  others: readonly Box[],
  size: Size,
  solid: boolean,
) {
  const { rem } = size;
  const isWanted = ({ place }: Spot) => wantedPlaces.peek().includes(place.name);
  const rank = (spot: Spot) => (isWanted(spot) ? 0 : spot.place.charger ? 1 : 2);
  const areFew = spots.length <= FEW_PLACES;
  const gapPx = rem * (areFew ? GAP_REM.few : GAP_REM.many);
  const marks = areFew ? spots.map(({ x, y }) => ({ x, y, width: 0.6 * rem, height: 0.6 * rem })) : [];
  const taken = [
    ...others,
    ...marks,
    { x: size.width, y: 0, width: 2 * TOOLS_REM.width * rem, height: 2 * TOOLS_REM.height * rem },
  ];
  const chosen: (Box & { spot: Spot })[] = [];
  const hasRoom = (box: Box) =>
    Math.min(box.x, size.width - box.x) > box.width / 2 &&
    Math.min(box.y, size.height - box.y) > box.height / 2 &&
    !chosen.some((other) => overlap(box, other, gapPx)) &&
    !taken.some((other) => overlap(box, other));
  for (const spot of spots.toSorted((a, b) => rank(a) - rank(b) || a.place.precedence - b.place.precedence)) {
    if (chosen.length === MAX_LABELS) break;
    const { x, y, place, reachPx } = spot;
    const iconRem = place.charger || isWanted(spot) ? LABEL_REM.icon : 0;
    const width =
      rem * (LABEL_REM.character * Math.min(place.name.length, MAX_CHARACTERS) + LABEL_REM.padding + iconRem);
    // In 3D, the air over a place is left to the rover that stands there, and its number.
    const usual = { x, y: y + (solid ? 1 : -1) * (reachPx + 0.75 * rem), width, height: LABEL_REM.height * rem };
    // Among many marks, only a label in the usual position can be told to belong to its own.
    const beside = areFew ? [1, -1].map((side) => ({ ...usual, x: x + side * (reachPx + width / 2 + 1), y })) : [];
    const box = [usual, ...beside].find(hasRoom) ?? (isWanted(spot) ? usual : undefined);
    if (box) chosen.push({ ...box, spot });
  }
  render(
    chosen.map(({ spot, x, y }) => (
      <button
        key={spot.place.name}
        type="button"
        class={isWanted(spot) ? "named wanted" : "named"}
        style={{ translate: `${Math.round(x)}px ${Math.round(y)}px` }}
        aria-label={spot.place.name}
        title={spot.place.charger ? `${spot.place.name}, a charger` : spot.place.name}
        onClick={() => planToPlace(spot.place.name)}
      >
        {(spot.place.charger || isWanted(spot)) && <Icon name={spot.place.charger ? "recharge" : "place"} />}
        {shorten(spot.place.name, MAX_CHARACTERS)}
      </button>
    )),
    holder,
  );
  return chosen.flatMap((box, index) => {
    const label = holder.children[index];
    return label instanceof HTMLElement ? { ...box, label } : [];
  });
}
