// Keeps rovers apart on screen where they gather, as they do at the lander.
import { distanceM } from "../control/geometry";
import { Activity } from "../protocol";
import type { Size } from "../ui/size";
import type { Ground } from "./ground";
import type { Pose } from "./motion";
import { clamp } from "./numbers";
import { type Pixel, view } from "./view";

const LIFE_SIZE_M = 1;
/** Among places, which lie closer together than landmarks do, rovers are drawn smaller. */
const LARGEST_REM = { amongLandmarks: 2.5, amongPlaces: 1.6 };
/** The work grows with the square of the fleet, and so many are a crowd wherever they are. */
const MAX_SIZED = 50;
const MAX_SPREAD = 24;
const SPREAD_ROUNDS = 12;

/**
 * From afar a rover is drawn larger than life, so that it can be recognised and clicked, but less so beside a
 * neighbour or what stands at a destination.
 */
export function sizeRovers(poses: readonly Pose[], { destinations, places }: Ground, size: Size): void {
  const largestRem = places.length > 0 ? LARGEST_REM.amongPlaces : LARGEST_REM.amongLandmarks;
  const largestM = Math.max(LIFE_SIZE_M, (largestRem * size.rem * view.spanM) / size.height);
  const neighbours = poses.length > MAX_SIZED ? [] : [...poses, ...destinations];
  for (const pose of poses) {
    // What a rover is stuck on must show.
    let nearestM = neighbours.length > 0 && pose.rover.activity !== Activity.STUCK ? Infinity : 0;
    for (const other of neighbours) if (other !== pose) nearestM = Math.min(nearestM, distanceM(pose, other));
    pose.lengthM = clamp(0.8 * nearestM, Math.max(LIFE_SIZE_M, largestM / 2), largestM);
  }
}

/** Pushes tags apart until they are `gapPx` from each other, and a little more from the `fixed` ones. */
export function spread(tags: Pixel[], fixed: readonly Pixel[], gapPx: number): void {
  if (tags.length > MAX_SPREAD) return;
  const push = (tag: Pixel, from: Pixel, wantedPx: number, share: number) => {
    const [x, y] = [tag.x - from.x || 0.01, tag.y - from.y];
    const stretch = share * Math.max(0, wantedPx / Math.hypot(x, y) - 1);
    tag.x += x * stretch;
    tag.y += y * stretch;
  };
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    for (const tag of tags) {
      for (const other of tags) if (other !== tag) push(tag, other, gapPx, 0.4);
      for (const label of fixed) push(tag, label, 1.35 * gapPx, 1);
    }
  }
}
