// Everything that is marked over a viewport: zones, paths, waypoints and the rovers' tags.
import { distanceM, draft, type Place, rocksInTheWay, waypoints } from "../control/route";
import { selectedId } from "../control/selection";
import { fleetIsMixed, staleForS } from "../link/store";
import { inkOn, safeColour } from "../ui/RoverMark";
import { freshCanvas, type Size } from "../ui/size";
import { ACTIVITIES, isInTrouble, span } from "../ui/words";
import { spread } from "./crowding";
import type { Ground } from "./ground";
import { type Pose, trailOf } from "./motion";
import type { Pixel, Viewport } from "./view";

const [LIGHT, DARK, ALARM] = ["#f2f4f7", "#0d0f12", "#ff8a80"];
/** In a larger fleet, all trails together are a tangle, and only the selected rover's is drawn. */
const MAX_TRAILS = 12;
const TURN_RAD = 2 * Math.PI;
/** The radius of the number over a rover's body. */
const TAG_REM = 0.66;

/** Where a rover's number is drawn, and where the rover is. */
type Tag = Pixel & { pose: Pose; body: Pixel & { radius: number } };

/** Something that can be clicked, where it was last drawn. */
export type Target = Pixel & { radius: number } & ({ pose: Pose } | { waypoint: number });

export class Overlay {
  targets: Target[] = [];
  private pen!: CanvasRenderingContext2D;
  private rem = 14;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly ground: Ground,
    private readonly viewport: Viewport,
  ) {}

  draw(size: Size, poses: readonly Pose[], labels: readonly Pixel[]): void {
    this.pen = freshCanvas(this.canvas, size);
    this.rem = size.rem;
    this.targets = [];
    Object.assign(this.pen, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
    this.pen.font = `650 ${0.8 * size.rem}px Inter, sans-serif`;
    const chosen = poses.find((pose) => pose.rover.id === selectedId.value);
    const isSmallFleet = poses.length <= MAX_TRAILS;
    this.drawSite();
    for (const pose of poses) this.drawPaths(pose, pose === chosen, isSmallFleet || pose === chosen);
    if (chosen) this.drawSelection(chosen);
    const tags = poses.flatMap((pose) => this.tagOf(pose) ?? []);
    if (this.viewport.solid) {
      spread(tags, labels, 2.45 * TAG_REM * size.rem);
      this.uncover(tags);
      if (isSmallFleet) for (const tag of tags) this.drawLeader(tag);
    }
    for (const tag of tags) if (tag.pose !== chosen) this.drawRover(tag, false);
    for (const tag of tags) if (tag.pose === chosen) this.drawRover(tag, true);
    if (chosen)
      waypoints.value.forEach((place, index) => this.drawWaypoint(place, index, safeColour(chosen.rover.colour)));
  }

  private tagOf(pose: Pose): Tag | undefined {
    const at = this.viewport.project(pose, 0.3 * pose.lengthM);
    if (!at) return undefined;
    const body = { x: at.x, y: at.y, radius: 0.5 * pose.lengthM * at.pxPerM };
    const risePx = this.viewport.solid ? 1.2 * body.radius + 1.3 * TAG_REM * this.rem : 0;
    return { x: at.x, y: at.y - risePx, pose, body };
  }

  private drawSite(): void {
    const { pen, ground } = this;
    const closed = (corners: Place[]) => this.trace([...corners, ...corners.slice(0, 1)]);
    closed(ground.site.boundary?.corners ?? []);
    this.stroke("#ffffff59", 0.08);
    for (const zone of ground.site.keepOut) {
      closed(zone.corners);
      pen.fillStyle = "#0d0f1273";
      pen.fill();
      this.stroke("#f2f4f7b3", 0.1, [0.5, 0.35]);
      const mean = (axis: keyof Place) => zone.corners.reduce((sum, at) => sum + at[axis], 0) / zone.corners.length;
      const centre = this.viewport.project({ xM: mean("xM"), yM: mean("yM") });
      if (centre)
        this.caption(zone.name ? `Keep out: ${shorten(zone.name)}` : "Keep out", centre.x, centre.y, "#c9cfd7");
    }
    for (const place of ground.destinations) {
      this.trace(circle(place, place.radiusM));
      pen.fillStyle = "#ffffff14";
      pen.fill();
      this.stroke("#ffffff99", 0.08);
    }
  }

  private drawPaths(pose: Pose, isChosen: boolean, inDetail: boolean): void {
    const colour = safeColour(pose.rover.colour);
    if (inDetail) {
      this.trace([...trailOf(pose.rover.id).slice(0, -1), pose]);
      this.stroke(colour, 0.16, [0, 0.38]);
    }
    if (pose.rover.path.length === 0) return;
    this.trace([pose, ...pose.rover.path], inDetail ? undefined : 5);
    if (isChosen) this.stroke("#0d0f1280", 0.32);
    this.stroke(colour, isChosen ? 0.18 : 0.11);
  }

  private drawSelection(pose: Pose): void {
    if (draft.value) {
      this.trace([pose, ...draft.value]);
      this.stroke(LIGHT, 0.14, [0.5, 0.4]);
    }
    for (const { centre = pose, radiusM } of rocksInTheWay.value) {
      this.trace(circle(centre, radiusM + 1));
      this.stroke(ALARM, 0.16);
    }
    if (!this.viewport.solid) return;
    this.trace(circle(pose, 0.85 * pose.lengthM));
    this.stroke(LIGHT, 0.14);
  }

  /** Rubs out the lines where they would cross a rover's body. */
  private uncover(tags: readonly Tag[]): void {
    this.pen.globalCompositeOperation = "destination-out";
    for (const { body } of tags) this.disc(body, body.radius, DARK);
    this.pen.globalCompositeOperation = "source-over";
  }

  private drawLeader({ x, y, body, pose }: Tag): void {
    this.pen.beginPath();
    this.pen.moveTo(x, y);
    this.pen.lineTo(body.x, body.y - body.radius / 2);
    this.stroke(safeColour(pose.rover.colour), 0.08);
  }

  private drawRover(tag: Tag, isChosen: boolean): void {
    const { pen, rem, viewport } = this;
    const { pose, body } = tag;
    const { number, name, activity, timeS, simulated } = pose.rover;
    const colour = safeColour(pose.rover.colour);
    const radius = (viewport.solid ? TAG_REM : 0.8) * rem;
    if (!viewport.solid) {
      pen.beginPath();
      pen.arc(body.x, body.y, radius, 0.8 - pose.headingRad, TURN_RAD - 0.8 - pose.headingRad);
      pen.lineTo(body.x + 1.6 * radius * Math.cos(pose.headingRad), body.y - 1.6 * radius * Math.sin(pose.headingRad));
      pen.closePath();
      if (isChosen) this.stroke(LIGHT, 0.55);
      this.stroke(DARK, 0.25);
      pen.fillStyle = colour;
      pen.fill();
    } else {
      this.disc(tag, radius + 0.12 * rem, isChosen ? LIGHT : DARK);
      this.disc(tag, radius, colour);
      this.targets.push({ ...body, pose });
    }
    this.targets.push({ x: tag.x, y: tag.y, radius: 1.3 * radius, pose });
    pen.fillStyle = inkOn(colour);
    pen.fillText(String(number), tag.x, tag.y + 0.04 * rem);

    const ageS = staleForS(timeS);
    const words = [
      isChosen && shorten(name),
      simulated && fleetIsMixed.value && "Simulated",
      isInTrouble(activity) && ACTIVITIES[activity],
      ageS !== undefined && `${span(ageS)} old`,
    ].filter(Boolean);
    const above = tag.y - radius - (viewport.solid ? 0.75 : 1.2) * rem;
    if (words.length > 0) this.caption(words.join(" · "), tag.x, above, isInTrouble(activity) ? ALARM : LIGHT);
  }

  private drawWaypoint(place: Place, waypoint: number, colour: string): void {
    const at = this.viewport.project(place);
    if (!at) return;
    this.disc(at, 0.44 * this.rem, DARK);
    this.disc(at, 0.35 * this.rem, LIGHT);
    if (!draft.value) this.disc(at, 0.22 * this.rem, colour);
    this.targets.push({ x: at.x, y: at.y, radius: 0.7 * this.rem, waypoint });
  }

  /** Begins a line through the places. In 3D it is cut short enough to follow the ground. */
  private trace(places: readonly Place[], piecesASite = 30): void {
    const { pen, viewport } = this;
    const pieceM = viewport.solid ? this.ground.sizeM / piecesASite : Infinity;
    pen.beginPath();
    places.forEach((to, index) => {
      const from = places[index - 1] ?? to;
      const pieces = Math.min(60, Math.ceil(distanceM(from, to) / pieceM) || 1);
      for (let piece = 1; piece <= pieces; piece++) {
        const share = piece / pieces;
        const at = viewport.project({
          xM: from.xM + (to.xM - from.xM) * share,
          yM: from.yM + (to.yM - from.yM) * share,
        });
        if (at) pen.lineTo(at.x, at.y);
      }
    });
  }

  private stroke(colour: string, widthRem: number, dashesRem: number[] = []): void {
    this.pen.strokeStyle = colour;
    this.pen.lineWidth = widthRem * this.rem;
    this.pen.setLineDash(dashesRem.map((dash) => dash * this.rem));
    this.pen.stroke();
  }

  private disc({ x, y }: Pixel, radius: number, colour: string): void {
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, TURN_RAD);
    this.pen.fillStyle = colour;
    this.pen.fill();
  }

  private caption(text: string, x: number, y: number, colour: string): void {
    const { pen, rem } = this;
    const width = pen.measureText(text).width + 0.7 * rem;
    pen.beginPath();
    pen.roundRect(x - width / 2, y - 0.6 * rem, width, 1.2 * rem, 0.25 * rem);
    pen.fillStyle = "#0d0f12c4";
    pen.fill();
    pen.fillStyle = colour;
    pen.fillText(text, x, y + 0.04 * rem);
  }
}

const shorten = (name: string) => (name.length > 20 ? `${name.slice(0, 19)}…` : name);

function circle({ xM, yM }: Place, radiusM: number): Place[] {
  return Array.from({ length: 41 }, (_, step) => ({
    xM: xM + radiusM * Math.cos((step * TURN_RAD) / 40),
    yM: yM + radiusM * Math.sin((step * TURN_RAD) / 40),
  }));
}
