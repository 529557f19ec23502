// What is marked on the ground and never moves: the boundary, zones and places. There can be thousands, so they are
// drawn only when the view changes, into a picture that the overlay copies.
import type { Place } from "../control/geometry";
import type { Size } from "../ui/size";
import type { Ground, NamedPlace } from "./ground";
import { clamp } from "./numbers";
import { type Box, circle, DARK, LIGHT, overlap, Pen, shorten, TURN_RAD } from "./pen";
import { type Pixel, view, type Viewport } from "./view";

/** On a site with more zones than this, a zone is named only where its name has room. */
const FEW_ZONES = 6;
/** With more places in view than this, their dots are smaller. */
const FEW_PLACES = 300;
const CHARGER_REM = 0.5;
/** The recharge icon's bolt, on its grid of 24. */
const BOLT = new Path2D("M13.5 2.5 5 13.5h6l-1 8 9-11.5h-6.5z");

/** A place that is in view. */
export interface Spot extends Pixel {
  place: NamedPlace;
  /** Of its area. */
  radiusPx: number;
  /** A click within this is a click on the place. */
  reachPx: number;
}

export class Markings {
  readonly picture = document.createElement("canvas");
  spots: Spot[] = [];

  constructor(
    private readonly ground: Ground,
    private readonly viewport: Viewport,
  ) {}

  /** Finds the places that are in view. */
  locate({ width, height, rem }: Size): void {
    this.spots = this.ground.places.flatMap((place) => {
      const at = this.viewport.project(place);
      if (!at || at.x < 0 || at.x > width || at.y < 0 || at.y > height) return [];
      const radiusPx = place.radiusM * at.pxPerM;
      const reachPx = clamp(radiusPx, (place.charger ? CHARGER_REM : 0.3) * rem, rem);
      return { x: at.x, y: at.y, place, radiusPx, reachPx };
    });
  }

  /** `labels` are where the labels of places stand. */
  draw(size: Size, labels: readonly Box[]): void {
    const pen = new Pen(this.picture, size, this.ground, this.viewport);
    const closed = (corners: Place[]) => pen.trace([...corners, ...corners.slice(0, 1)]);
    const { site, destinations } = this.ground;
    closed(site.boundary?.corners ?? []);
    pen.stroke("#ffffff59", 0.08);
    const isCrowded = site.keepOut.length > FEW_ZONES;
    for (const zone of site.keepOut) {
      closed(zone.corners);
      pen.fill("#0d0f1273");
      if (isCrowded) pen.stroke("#f2f4f759", 0.07, [0.3, 0.25]);
      else pen.stroke("#f2f4f7b3", 0.1, [0.5, 0.35]);
    }
    for (const place of destinations) {
      pen.trace(circle(place, place.radiusM));
      pen.fill("#ffffff14");
      pen.stroke("#ffffff99", 0.08);
    }
    this.drawPlaces(pen);
    this.nameZones(pen, isCrowded ? [...labels] : undefined);
  }

  /** With `taken`, a name is left out unless it fits within its zone and clear of other labels. */
  private nameZones(pen: Pen, taken: Box[] | undefined): void {
    for (const { name, corners } of this.ground.site.keepOut) {
      const mean = (axis: keyof Place) => corners.reduce((sum, at) => sum + at[axis], 0) / corners.length;
      const centre = this.viewport.project({ xM: mean("xM"), yM: mean("yM") });
      if (!centre) continue;
      const text = name ? `Keep out: ${shorten(name)}` : "Keep out";
      const box = pen.boxOf(text, centre);
      if (taken) {
        const pixels = corners.flatMap((corner) => this.viewport.project(corner) ?? []);
        const reach = (axis: keyof Pixel) => pixels.reduce((most, at) => Math.max(most, at[axis] - centre[axis]), 0);
        const fits = 2 * reach("x") > box.width && 2 * reach("y") > 1.5 * box.height;
        if (!fits || taken.some((other) => overlap(box, other, pen.rem / 2))) continue;
        taken.push(box);
      }
      pen.caption(text, box, "#c9cfd7");
    }
  }

  private drawPlaces(pen: Pen): void {
    const { context, rem } = pen;
    const flattening = this.viewport.solid ? Math.sin(view.elevationRad) : 1;
    for (const { x, y, radiusPx } of this.spots) {
      if (radiusPx < 0.5 * rem) continue;
      context.beginPath();
      context.ellipse(x, y, radiusPx, radiusPx * flattening, 0, 0, TURN_RAD);
      pen.fill("#ffffff14");
      pen.stroke("#ffffff73", 0.07);
    }
    const [dotRem, ink] = this.spots.length > FEW_PLACES ? [0.1, "#f2f4f799"] : [0.18, "#f2f4f7d9"];
    for (const spot of this.spots) pen.disc(spot, dotRem * rem, ink);
    for (const spot of this.spots.filter(({ place }) => place.charger)) {
      pen.disc(spot, CHARGER_REM * rem, DARK);
      pen.stroke("#ffffff99", 0.07);
      const scale = (1.5 * CHARGER_REM * rem) / 24;
      context.save();
      context.transform(scale, 0, 0, scale, spot.x - 12 * scale, spot.y - 12 * scale);
      context.fillStyle = LIGHT;
      context.fill(BOLT);
      context.restore();
    }
  }
}
