// Pointer and keyboard on the stage.
import { signal } from "@preact/signals";
import { notify } from "../control/notice";
import { addWaypoint, liftWaypoint, mayPlan, type Place } from "../control/route";
import { select, selected } from "../control/selection";
import { mayCommand } from "../link/store";
import type { Target } from "./overlay";
import type { Painter } from "./painter";
import { clamp } from "./numbers";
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

const apart = (a: Pixel, b: Pixel) => Math.hypot(a.x - b.x, a.y - b.y);

/** Listens on `surface` until `until` is aborted. */
export function listenOnStage(surface: HTMLElement, { viewport, overlay }: Painter, until: AbortSignal): void {
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    surface.addEventListener(type, listener, { signal: until, passive: false });
  const pixelOf = (event: MouseEvent): Pixel => ({ x: event.offsetX, y: event.offsetY });

  /** The nearest thing under a pixel. A waypoint counts only if it may be moved. */
  const targetAt = (pixel: Pixel): Target | undefined =>
    overlay.targets
      .filter((target) => apart(target, pixel) <= target.radius && ("pose" in target || mayPlan.value))
      .sort((a, b) => apart(a, pixel) - apart(b, pixel))[0];

  const liftAt = (pixel: Pixel) => {
    const target = targetAt(pixel);
    return target && "waypoint" in target ? liftWaypoint(target.waypoint) : undefined;
  };

  function click(pixel: Pixel): void {
    const target = targetAt(pixel);
    if (target && "pose" in target) void select(target.pose.rover.id);
    else if (selected.value) addWaypoint(viewport.unproject(pixel));
    else if (mayCommand.value) notify("Select a rover first: click it, or press its number.");
  }

  function pan(from: Pixel, to: Pixel): void {
    following.value = false;
    shift(viewport.unproject(from), viewport.unproject(to));
  }

  let press: { last: Pixel; dragged: boolean; orbits: boolean; move?: (place: Place) => void } | undefined;
  on("pointerdown", (event) => {
    const orbits = event.button !== 0 || event.shiftKey;
    press = { last: pixelOf(event), dragged: false, orbits, move: orbits ? undefined : liftAt(pixelOf(event)) };
    crosshair.value = carried = undefined;
    surface.setPointerCapture(event.pointerId);
  });
  on("pointermove", (event) => {
    const pixel = pixelOf(event);
    surface.style.cursor = press?.dragged ? "grabbing" : targetAt(pixel) ? "pointer" : "";
    if (!press || (!press.dragged && apart(pixel, press.last) < CLICK_SLOP_PX)) return;
    const { last, move, orbits } = press;
    if (move) move(viewport.unproject(pixel));
    else if (orbits && viewport.solid)
      orbit((pixel.x - last.x) * ORBIT_RAD_PER_PX, (pixel.y - last.y) * ORBIT_RAD_PER_PX);
    else pan(last, pixel);
    press = { ...press, last: pixel, dragged: true };
  });
  on("pointerup", (event) => {
    if (press && !press.dragged && !press.orbits && !press.move) click(pixelOf(event));
    press = undefined;
  });
  on("pointercancel", () => (press = undefined));
  on("contextmenu", (event) => event.preventDefault());
  on("dblclick", (event) => {
    const target = targetAt(pixelOf(event));
    if (target && "pose" in target) focusOn(target.pose);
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
    } else if (event.key === "Enter" && crosshair.value) {
      const wasCarrying = Boolean(carried);
      carried = wasCarrying ? undefined : liftAt(here);
      if (!wasCarrying && !carried) click(here);
    } else return;
    event.preventDefault();
  });
}
