// Each rover's unsent route, with its earlier versions. All windows of a station hold the same.
import { sharedNote, shareNote } from "../link/notes";
import { Activity, type RoverState } from "../protocol";
import { distanceM, passM, type Place } from "./geometry";

/** Versions are forgotten, oldest first, beyond this many waypoints in all. */
const WAYPOINTS_KEPT = 600;
/** A rover that has come to rest this near to the end of its path has arrived. */
const ARRIVED_M = 1;
/** A rover that was halted this near to a leg of its path was on that leg. */
const ON_LEG_M = 1;

export interface Version {
  /** Empty if the draft was discarded. Those that the rover has passed stay, so that indices hold. */
  waypoints: Place[];
  /** The planner made it, and nobody has changed it. */
  planned?: boolean;
  /** The path under way from which the draft was made. */
  basis?: Basis;
}

interface Basis {
  /** Where the rover was when the draft was made. */
  from?: Place;
  path: Place[];
  madeS: number;
}

const NONE: Version[] = [];
const plain = ({ xM, yM }: Place): Place => ({ xM, yM });
const same = (a: Place | undefined, b: Place | undefined) => a !== undefined && a.xM === b?.xM && a.yM === b.yM;

/** Oldest first. */
export const versionsOf = (roverId: string) => sharedNote(`draft/${roverId}`, NONE);

export function keep(roverId: string, versions: readonly Version[]): void {
  let total = 0;
  const tooOld = versions.findLastIndex(({ waypoints, basis }) => {
    total += waypoints.length + (basis?.path.length ?? 0) + 1;
    return total > WAYPOINTS_KEPT;
  });
  const kept = versions.slice(Math.min(tooOld + 1, versions.length - 1)).map(({ waypoints, planned, basis }) => ({
    planned,
    waypoints: waypoints.map(plain),
    basis: basis && { ...basis, from: basis.from && plain(basis.from), path: basis.path.map(plain) },
  }));
  shareNote(`draft/${roverId}`, kept.length > 0 ? kept : undefined);
}

/** How many waypoints of `path` the rover has passed, as far as its state tells. A stop drops the path, and then it does not. */
function seenPassed(rover: RoverState, path: readonly Place[]): number {
  let ahead = 0;
  while (same(rover.path.at(-1 - ahead), path.at(-1 - ahead))) ahead++;
  if (ahead > 0) return path.length - ahead;
  const [at, end] = [rover.position, path.at(-1)];
  return rover.activity === Activity.IDLE && at && end && distanceM(at, end) < ARRIVED_M ? path.length : 0;
}

/** The first leg, from leg `least` on, on which a halted rover stands. It tells what was passed while no window was open. */
function haltedOnLeg(rover: RoverState, { from, path, madeS }: Basis, least: number): number {
  const at = rover.position;
  const hadOtherOrder = (rover.lastMovingOrderS ?? -Infinity) > madeS;
  if (!at || !from || rover.path.length > 0 || hadOtherOrder) return least;
  const isOn = (to: Place, leg: number) => {
    const start = path[leg - 1] ?? from;
    return leg >= least && Math.min(distanceM(start, at), passM({ from: start, to }, at)) < ON_LEG_M;
  };
  return Math.max(least, path.findIndex(isOn));
}

function notedPassed(roverId: string, madeS: number): number {
  const [ofS, passed] = sharedNote<[number, number]>(`passed/${roverId}`, [NaN, 0]);
  return ofS === madeS ? passed : 0;
}

const passedOf = (rover: RoverState, basis: Basis) =>
  haltedOnLeg(rover, basis, Math.max(seenPassed(rover, basis.path), notedPassed(rover.id, basis.madeS)));

/** Keeps how far a rover has come on the path that its draft was made from, for when that path is dropped. */
export function noteProgress(rover: RoverState): void {
  const basis = versionsOf(rover.id).findLast((version) => version.basis)?.basis;
  if (!basis) return;
  const passed = passedOf(rover, basis);
  if (passed > notedPassed(rover.id, basis.madeS)) shareNote(`passed/${rover.id}`, [basis.madeS, passed]);
}

/** The index of the first waypoint that is still to be driven to. A moved one counts until the rover is past the next. */
export function firstAhead(rover: RoverState, { waypoints, basis }: Version): number {
  if (!basis) return 0;
  const passed = passedOf(rover, basis);
  return passed > 0 && !same(waypoints[passed - 1], basis.path[passed - 1]) ? passed - 1 : passed;
}
