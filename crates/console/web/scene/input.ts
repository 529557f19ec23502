// Pointer and keyboard on the stage.
import { signal } from "@preact/signals";
import type { Place } from "../control/geometry";
import { notify } from "../control/notice";
import { addWaypoint, liftWaypoint, mayPlan } from "../control/route";
import { select, selected, selectedId } from "../control/selection";
import { mayCommand } from "../link/store";
import { planToPlace } from "./labels";
import type { Pose } from "./motion";
import type { Painter } from "./painter";
import { clamp } from "./numbers";
import { apart, meantAt, showingAt } from "./targets";
import { focusOn, following, orbit, type Pixel, shift, zoom } from "./view";

/** A press that moves less than this is a click. */
const CLICK_SLOP_PX = 5;
const ORBIT_RAD_PER_PX = 0.005;
const ARROWS: Record<string, Pixel | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The keyboard's pointer, while it is in use. */
export const crosshair = signal<Pixel>();

/** Listens on `surface` until `until` is aborted. */
export function listenOnStage(surface: HTMLElement, painter: Painter, until: AbortSignal): void {
  const { viewport, overlay } = painter;
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    surface.addEventListener(type, listener, { signal: until, passive: false });
  const pixelOf = (event: MouseEvent): Pixel => ({ x: event.offsetX, y: event.offsetY });

  const roverParts = () => overlay.targets.filter((target) => "pose" in target);
  const roverAt = (pixel: Pixel) => meantAt(roverParts(), pixel)?.pose;
  /** A waypoint counts only if it may be moved. */
  const targetAt = (pixel: Pixel) => meantAt(mayPlan.value ? overlay.targets : roverParts(), pixel);

  const liftAt = (pixel: Pixel) => {
    const target = targetAt(pixel);
    return target && "waypoint" in target ? liftWaypoint(target.waypoint) : undefined;
  };

  function click(pixel: Pixel, rover: Pose | undefined): void {
    const place = painter.placeAt(pixel);
    if (rover) void select(rover.rover.id);
    else if (place !== undefined) planToPlace(place);
    else if (selected.value) addWaypoint(viewport.unproject(pixel));
    else if (mayCommand.value) notify("Select a rover first: click it, or press its number.");
  }

  // A label fades over a rover, and a click on what shows through it is meant for the rover.
  surface.parentElement?.addEventListener(
    "click",
    (event) => {
      if (event.detail === 0 || !(event.target instanceof Element) || !event.target.closest(".labels")) return;
      const { left, top } = surface.getBoundingClientRect();
      const bodies = roverParts().filter((part) => "radius" in part);
      const id = showingAt(bodies, { x: event.clientX - left, y: event.clientY - top })?.pose.rover.id;
      if (id === undefined || id === selectedId.value) return;
      event.stopPropagation();
      void select(id);
    },
    { signal: until, capture: true },
  );

  function pan(from: Pixel, to: Pixel): void {
    following.value = false;
    shift(viewport.unproject(from), viewport.unproject(to));
  }

  /** `rover` is the one that was under the pointer as it went down, which may have driven on by the time it comes up. */
  let press:
    { last: Pixel; dragged: boolean; orbits: boolean; rover?: Pose; move?: (place: Place) => void } | undefined;
  /** What the last press is to do, if it turns out to be a click by itself. */
  let clicked: (() => void) | undefined;
  on("pointerdown", (event) => {
    const [last, orbits] = [pixelOf(event), event.button !== 0 || event.shiftKey];
    press = { last, dragged: false, orbits, rover: roverAt(last), move: orbits ? undefined : liftAt(last) };
    crosshair.value = carried = undefined;
    surface.setPointerCapture(event.pointerId);
  });
  on("pointermove", (event) => {
    const pixel = pixelOf(event);
    const [target, place] = press?.dragged ? [] : [targetAt(pixel), painter.placeAt(pixel)];
    surface.style.cursor = press?.dragged ? "grabbing" : target || place !== undefined ? "pointer" : "";
    surface.title = target ? "" : (place ?? "");
    if (!press || (!press.dragged && apart(pixel, press.last) < CLICK_SLOP_PX)) return;
    const { last, move, orbits } = press;
    if (move) move(viewport.unproject(pixel));
    else if (orbits && viewport.solid)
      orbit((pixel.x - last.x) * ORBIT_RAD_PER_PX, (pixel.y - last.y) * ORBIT_RAD_PER_PX);
    else pan(last, pixel);
    press = { ...press, last: pixel, dragged: true };
  });
  on("pointerup", () => {
    const { last, dragged, orbits, rover, move } = press ?? {};
    clicked = last && !dragged && !orbits && (rover || !move) ? () => click(last, rover) : undefined;
    press = undefined;
  });
  // The second click of a double click may have been meant for a button that has gone, such as Go.
  on("click", (event) => {
    if (event.detail <= 1) clicked?.();
    clicked = undefined;
  });
  on("pointercancel", () => (press = undefined));
  on("contextmenu", (event) => event.preventDefault());
  on("dblclick", (event) => {
    focusOn(roverAt(pixelOf(event)));
  });
  on("wheel", (event) => {
    event.preventDefault();
    const factor = Math.exp(clamp(event.deltaY, -100, 100) * 0.002);
    const [centre, pixel] = [{ x: surface.clientWidth / 2, y: surface.clientHeight / 2 }, pixelOf(event)];
    // The ground under the pointer stays there.
    const towards = { x: pixel.x + (centre.x - pixel.x) * factor, y: pixel.y + (centre.y - pixel.y) * factor };
    if (!following.value) pan(towards, centre);
    zoom(factor);
  });

  let carried: ((place: Place) => void) | undefined;
  on("blur", () => (crosshair.value = carried = undefined));
  on("keydown", (event) => {
    const { clientWidth: width, clientHeight: height } = surface;
    const here = crosshair.value ?? { x: width / 2, y: height / 2 };
    const arrow = ARROWS[event.key];
    const stepPx = height / (event.shiftKey ? 12 : event.repeat ? 50 : 80);
    if (arrow) {
      const there = { x: here.x + arrow.x * stepPx, y: here.y + arrow.y * stepPx };
      if (event.shiftKey) pan(there, here);
      else crosshair.value = { x: clamp(there.x, 0, width), y: clamp(there.y, 0, height) };
      carried?.(viewport.unproject(crosshair.value ?? here));
    } else if (event.key === "Enter" && crosshair.value && !event.repeat) {
      const wasCarrying = Boolean(carried);
      carried = wasCarrying ? undefined : liftAt(here);
      if (!wasCarrying && !carried) click(here, roverAt(here));
    } else return;
    event.preventDefault();
  });
}
