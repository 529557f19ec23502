// What a click on the stage is meant for.
import type { Pose } from "./motion";
import type { Box } from "./pen";
import type { Pixel } from "./view";

/** A part of something that can be clicked, where it was last drawn. A click within `slack` beyond it may count too. */
export type Target = (Box | (Pixel & { radius: number })) & { slack: number } & ({ pose: Pose } | { waypoint: number });

export const apart = (a: Pixel, b: Pixel) => Math.hypot(a.x - b.x, a.y - b.y);

/** How far a pixel lies outside a target, and at most 0 if it lies on it. */
function outsidePx(target: Target, pixel: Pixel): number {
  if ("radius" in target) return apart(target, pixel) - target.radius;
  return Math.max(Math.abs(pixel.x - target.x) - target.width / 2, Math.abs(pixel.y - target.y) - target.height / 2);
}

/** Of targets in the order of their drawing, the one that shows at a pixel. */
export const showingAt = <T extends Target>(targets: readonly T[], pixel: Pixel) =>
  targets.findLast((target) => outsidePx(target, pixel) <= 0);

/** The target that shows at a pixel, or else the one that was missed most narrowly. */
export function meantAt<T extends Target>(targets: readonly T[], pixel: Pixel): T | undefined {
  const near = targets.filter((target) => outsidePx(target, pixel) <= target.slack);
  return showingAt(near, pixel) ?? near.reverse().sort((a, b) => outsidePx(a, pixel) - outsidePx(b, pixel))[0];
}
