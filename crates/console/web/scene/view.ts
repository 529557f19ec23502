// Where this window looks. The 3D scene and the map share it.
import { signal } from "@preact/signals";
import type { Place } from "../control/geometry";
import { recall, remembered } from "../link/remembered";
import type { Size } from "../ui/size";
import type { Pose } from "./motion";
import { clamp } from "./numbers";

/** A place on the stage, in CSS pixels. */
export interface Pixel {
  x: number;
  y: number;
}

/** One way of drawing the site. Whatever is marked over it, and all input, goes through its projection. */
export interface Viewport {
  /** Whether it draws rovers as bodies. If not, the overlay's marks stand for them. */
  readonly solid: boolean;
  /** The least time from its last frame to its next. */
  readonly frameGapMs: number;
  /** Brings the projection up to date with `view`. */
  aim(size: Size): void;
  draw(poses: readonly Pose[], viewMoved: boolean): void;
  /** Where a point `liftM` above the ground shows, and the scale there. Nothing if it is behind the viewer. */
  project(place: Place, liftM?: number): (Pixel & { pxPerM: number }) | undefined;
  /** The ground under a pixel. */
  unproject(pixel: Pixel): Place;
  dispose(): void;
}

interface View extends Place {
  /** The height of the picture at the point looked at. */
  spanM: number;
  /** Clockwise from looking north. */
  azimuthRad: number;
  elevationRad: number;
  /** It shows everything, and goes on doing so when the window changes. */
  fitted: boolean;
}

const HOME: View = { xM: 0, yM: 0, spanM: 100, azimuthRad: 0, elevationRad: 0.74, fitted: true };
const SPAN_M = { min: 3, max: 50_000, close: 40 };
/** From low enough to see a slope to just short of straight down, where north is undefined. */
const ELEVATION_RAD = { min: 0.4, max: 1.55 };

export const view: Readonly<View> = recall("view", { ...HOME }, (): View => view);
/** Counts the changes of `view`. */
export const viewRevision = signal(0);
export const mode = remembered<"3d" | "map">("mode", "3d");
export const following = remembered("following", false);

export function look(change: Partial<View>): void {
  Object.assign(view, { fitted: false }, change);
  redraw();
}

/** Has the stage drawn anew, as after a change of the view. */
export function redraw(): void {
  viewRevision.value = viewRevision.peek() + 1;
}

export const zoom = (factor: number) => look({ spanM: clamp(view.spanM * factor, SPAN_M.min, SPAN_M.max) });
export const zoomIn = () => zoom(1 / 1.4);
export const zoomOut = () => zoom(1.4);

export const ORBIT_STEP_RAD = Math.PI / 8;

export function orbit(byAzimuthRad: number, byElevationRad: number): void {
  const elevationRad = clamp(view.elevationRad + byElevationRad, ELEVATION_RAD.min, ELEVATION_RAD.max);
  look({ azimuthRad: view.azimuthRad + byAzimuthRad, elevationRad });
}

/** Moves the view so that the ground at `held` comes to lie where `under` is. */
export const shift = (held: Place, under: Place) =>
  look({ xM: view.xM + held.xM - under.xM, yM: view.yM + held.yM - under.yM });

export function focusOn(place: Place | undefined): void {
  if (place) look({ xM: place.xM, yM: place.yM, spanM: Math.min(view.spanM, SPAN_M.close) });
}

export function showAll(): void {
  following.value = false;
  look(HOME);
}

export const toggleMode = () => (mode.value = mode.value === "3d" ? "map" : "3d");

/** Centres the places and makes them fill the stage. Perspective has no closed form for it, so it takes rounds. */
export function fit(viewport: Viewport, places: readonly Place[], size: Size): void {
  const extent = (values: number[]) => [Math.min(...values), Math.max(...values)] as const;
  const [[west, east], [south, north]] = [extent(places.map((p) => p.xM)), extent(places.map((p) => p.yM))];
  look({ xM: (west + east) / 2, yM: (south + north) / 2, spanM: Math.max(east - west, north - south, SPAN_M.min) });
  for (let round = 0; round < 10; round++) {
    viewport.aim(size);
    const pixels = places.flatMap((place) => viewport.project(place) ?? []);
    const [[left, right], [top, bottom]] = [extent(pixels.map((p) => p.x)), extent(pixels.map((p) => p.y))];
    look(viewport.unproject({ x: (left + right) / 2, y: (top + bottom) / 2 }));
    zoom(Math.max((right - left) / (0.96 * size.width), (bottom - top) / (0.92 * size.height)) ** 0.6);
  }
  look({ fitted: true });
}
