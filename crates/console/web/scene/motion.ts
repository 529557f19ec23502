// Rovers report ten times a second. This lets them glide in between, and keeps where they have been.
import { distanceM, type Place } from "../control/geometry";
import { recall } from "../link/remembered";
import type { RoverState } from "../protocol";
import { mix } from "./numbers";

/** A rover where it is drawn. */
export interface Pose extends Place {
  headingRad: number;
  /** Of its body in 3D. */
  lengthM: number;
  rover: RoverState;
}

const GLIDE_MS = 90;
const TRAIL_POINTS = 150;

type Trails = Record<string, Place[] | undefined>;
const trails: Trails = recall<Trails>("trails", {}, () => trails);

/** The way that a rover came, oldest first. */
export const trailOf = (roverId: string) => trails[`rover/${roverId}`] ?? [];

export class Motion {
  poses: Pose[] = [];
  private lastMs = 0;

  constructor(private readonly siteSizeM: number) {}

  report(rovers: readonly RoverState[]): void {
    const known = new Map(this.poses.map((pose) => [pose.rover.id, pose]));
    this.poses = rovers.flatMap((rover) => {
      if (!rover.position) return [];
      const { xM, yM } = rover.position;
      this.extendTrail(rover.id, { xM, yM });
      return { xM, yM, headingRad: rover.headingRad, lengthM: 1, ...known.get(rover.id), rover };
    });
  }

  /** Moves each pose towards its report, and says whether any moved. */
  advance(frameMs: number): boolean {
    const share = 1 - Math.exp((this.lastMs - frameMs) / GLIDE_MS);
    this.lastMs = frameMs;
    let moved = false;
    for (const pose of this.poses) {
      const { position = pose, headingRad } = pose.rover;
      const turnRad = Math.atan2(Math.sin(headingRad - pose.headingRad), Math.cos(headingRad - pose.headingRad));
      if (distanceM(pose, position) < 0.005 && Math.abs(turnRad) < 0.005) continue;
      pose.xM = mix(pose.xM, position.xM, share);
      pose.yM = mix(pose.yM, position.yM, share);
      pose.headingRad += turnRad * share;
      moved = true;
    }
    return moved;
  }

  private extendTrail(roverId: string, place: Place): void {
    const trail = trailOf(roverId);
    const last = trail.at(-1);
    const stepM = last ? distanceM(last, place) : Infinity;
    // Across a jump, the way is unknown.
    if (stepM > this.siteSizeM / 8) trails[`rover/${roverId}`] = [place];
    else if (stepM > this.siteSizeM / 150 && trail.push(place) > TRAIL_POINTS) trail.shift();
  }
}
