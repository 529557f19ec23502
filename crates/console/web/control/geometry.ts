// Straight legs on the ground, and what lies in their way.
import type { Polygon } from "../protocol";

/** A place in the site frame. */
export interface Place {
  xM: number;
  yM: number;
}

export interface Leg {
  from: Place;
  to: Place;
}

export const distanceM = (a: Place, b: Place) => Math.hypot(a.xM - b.xM, a.yM - b.yM);

const along = ({ from, to }: Leg, share: number): Place => ({
  xM: from.xM + share * (to.xM - from.xM),
  yM: from.yM + share * (to.yM - from.yM),
});

/** How far along a leg, from 0 to 1, it comes nearest to a place. */
function nearestShare({ from, to }: Leg, place: Place): number {
  const [east, north] = [to.xM - from.xM, to.yM - from.yM];
  const share = ((place.xM - from.xM) * east + (place.yM - from.yM) * north) / (east ** 2 + north ** 2);
  return Math.min(1, Math.max(0, share || 0));
}

/** How near a leg comes to a place. A leg that only leads away from it does not count. */
export function passM(leg: Leg, place: Place): number {
  const share = nearestShare(leg, place);
  return share > 0 ? distanceM(place, along(leg, share)) : Infinity;
}

/** Positive if the place is to the left of the leg. */
const side = ({ from, to }: Leg, place: Place) =>
  (to.xM - from.xM) * (place.yM - from.yM) - (to.yM - from.yM) * (place.xM - from.xM);

const crosses = (leg: Leg, edge: Leg) =>
  side(leg, edge.from) > 0 !== side(leg, edge.to) > 0 && side(edge, leg.from) * side(edge, leg.to) <= 0;

/** The boundary or a keep-out zone. It bars the legs that the fleet's own `Fence` refuses. */
export class Outline {
  private readonly edges: Leg[];

  constructor(
    readonly polygon: Polygon,
    readonly keepsIn: boolean,
  ) {
    this.edges = polygon.corners.map((to, index) => ({ from: polygon.corners.at(index - 1) ?? to, to }));
  }

  bars(leg: Leg): boolean {
    if (this.edges.length < 3) return false;
    const crossings = this.edges.filter((edge) => crosses(leg, edge)).length;
    if (this.allows(leg.from)) return crossings > 0 || !this.allows(leg.to);
    // A rover that is where it should not be may leave, but may go no deeper.
    const startM = this.clearanceM(leg.from);
    return crossings > 1 || this.clearanceM(leg.to) < startM || this.clearanceM(along(leg, 0.5)) < startM;
  }

  private allows(place: Place): boolean {
    const isPassedBy = (edge: Leg) =>
      edge.from.yM > place.yM !== edge.to.yM > place.yM && side(edge, place) > 0 === edge.to.yM > edge.from.yM;
    return (this.edges.filter(isPassedBy).length % 2 === 1) === this.keepsIn;
  }

  private clearanceM(place: Place): number {
    const toEdgeM = (edge: Leg) => distanceM(place, along(edge, nearestShare(edge, place)));
    const nearestM = this.edges.reduce((least, edge) => Math.min(least, toEdgeM(edge)), Infinity);
    return this.allows(place) ? nearestM : -nearestM;
  }
}
