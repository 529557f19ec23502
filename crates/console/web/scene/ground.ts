// The shape of the site, for both viewports.
import type { Place } from "../control/geometry";
import type { Circle, MapImage, Site } from "../protocol";
import { clamp, mix } from "./numbers";

export interface Bounds {
  west: number;
  south: number;
  widthM: number;
  heightM: number;
}

/** A landmark or the lander. */
export interface Destination extends Place {
  radiusM: number;
  /** The landmark's number, or 0 for the lander. */
  number: number;
}

export interface NamedPlace extends Place {
  name: string;
  radiusM: number;
  charger: boolean;
  /** Of two labels that lack room, the lower stays. It is scattered, so that labels spread over the whole site. */
  precedence: number;
}

const ORIGIN = { xM: 0, yM: 0 };

export class Ground {
  readonly destinations: Destination[];
  readonly places: NamedPlace[];
  /** The corners of the box around the places, if there are any. */
  private readonly placesBox: Place[];
  /** What a view of the whole site must show. */
  readonly outline: Place[];
  readonly bounds: Bounds;
  private readonly meanHeightM: number;

  constructor(readonly site: Site) {
    const destination = (circle: Circle, number: number) => {
      const { xM, yM } = circle.centre ?? ORIGIN;
      return { xM, yM, radiusM: circle.radiusM, number };
    };
    this.destinations = site.landmarks.map((circle, index) => destination(circle, index + 1));
    if (site.lander) this.destinations.push(destination(site.lander, 0));
    this.places = site.places.map(({ name, area, charger }, index) => {
      const { xM, yM } = area?.centre ?? ORIGIN;
      return { name, xM, yM, radiusM: area?.radiusM ?? 0, charger, precedence: scatter(index, 0) };
    });
    this.placesBox = this.places.length > 0 ? corners(boundsOf(this.places)) : [];
    const known = [
      ...this.placesBox,
      ...(site.boundary?.corners ?? (site.map ? corners(mapBounds(site.map)) : [])),
      ...this.destinations.flatMap((place) => around(place, site.boundary ? place.radiusM : 3 * place.radiusM)),
    ];
    this.outline = known.length > 0 ? known : around(ORIGIN, 25);
    this.bounds = boundsOf(this.outline);
    const heights = site.terrain?.heightsM ?? [];
    this.meanHeightM = heights.reduce((sum, height) => sum + height, 0) / (heights.length || 1);
  }

  get sizeM(): number {
    return Math.max(this.bounds.widthM, this.bounds.heightM);
  }

  /** The ground around the destinations and `rovers`, which is where the work is. */
  workArea(rovers: readonly Place[]): Place[] {
    if (this.destinations.length + this.places.length < 2) return this.outline;
    const marginM = this.sizeM / (this.places.length > 0 ? 25 : 10);
    return [...this.destinations, ...this.placesBox, ...rovers].flatMap((place) => around(place, marginM));
  }

  /** Bilinear within the height map. Beyond it, where nothing is known, the ground levels out. */
  heightAt(xM: number, yM: number): number {
    const terrain = this.site.terrain;
    if (!terrain || terrain.columns < 2 || terrain.heightsM.length < 2 * terrain.columns) return 0;
    const { columns, heightsM, spacingM } = terrain;
    const origin = terrain.origin ?? ORIGIN;
    const rows = Math.floor(heightsM.length / columns);
    const [u, v] = [(xM - origin.xM) / spacingM, (yM - origin.yM) / spacingM];
    const [east, north] = [clamp(u, 0, columns - 1), clamp(v, 0, rows - 1)];
    const [column, row] = [Math.min(Math.floor(east), columns - 2), Math.min(Math.floor(north), rows - 2)];
    const along = (at: number) => mix(heightsM[at] ?? 0, heightsM[at + 1] ?? 0, east - column);
    const heightM = mix(along(row * columns + column), along((row + 1) * columns + column), north - row);
    if (u === east && v === north) return heightM;
    return mix(this.meanHeightM, heightM, Math.exp((-8 * Math.hypot(u - east, v - north)) / columns));
  }

  /** The rise per metre towards the east and towards the north, over a step. */
  slopeAt(xM: number, yM: number, stepM: number): [number, number] {
    return [
      (this.heightAt(xM + stepM, yM) - this.heightAt(xM - stepM, yM)) / (2 * stepM),
      (this.heightAt(xM, yM + stepM) - this.heightAt(xM, yM - stepM)) / (2 * stepM),
    ];
  }

  /** The site's map image, once decoded. A picture that cannot be decoded is left out. */
  async picture(flipped: boolean): Promise<{ image: ImageBitmap; bounds: Bounds } | undefined> {
    const map = this.site.map;
    if (!map) return undefined;
    const blob = new Blob([map.data.slice()], { type: map.mediaType });
    return createImageBitmap(blob, flipped ? { imageOrientation: "flipY" } : {}).then(
      (image) => ({ image, bounds: mapBounds(map) }),
      () => undefined,
    );
  }
}

function boundsOf(places: readonly Place[]): Bounds {
  const [xs, ys] = [places.map((place) => place.xM), places.map((place) => place.yM)];
  const [least, most] = [(a: number, b: number) => Math.min(a, b), (a: number, b: number) => Math.max(a, b)];
  const [west, south] = [xs.reduce(least), ys.reduce(least)];
  return { west, south, widthM: xs.reduce(most) - west || 1, heightM: ys.reduce(most) - south || 1 };
}

function mapBounds({ origin, widthM, heightM }: MapImage): Bounds {
  return { west: origin?.xM ?? 0, south: origin?.yM ?? 0, widthM, heightM };
}

const around = ({ xM, yM }: Place, reachM: number) =>
  corners({ west: xM - reachM, south: yM - reachM, widthM: 2 * reachM, heightM: 2 * reachM });

function corners({ west, south, widthM, heightM }: Bounds): Place[] {
  return [west, west + widthM].flatMap((xM) => [south, south + heightM].map((yM) => ({ xM, yM })));
}

/** A fixed number from 0 to 1 for each pair of integers, for texture that is the same in every window. */
export function scatter(a: number, b: number): number {
  let bits = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b + 0x9e37, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}
