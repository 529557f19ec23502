// Everything that moves over a viewport: paths, waypoints and the rovers' tags.
import type { Place } from "../control/geometry";
import { barredLegs, proposal, rocksInTheWay, waypoints } from "../control/route";
import { selectedId } from "../control/selection";
import { fleetIsMixed, roverById, staleForS } from "../link/store";
import { inkOn, safeColour } from "../ui/RoverMark";
import type { Size } from "../ui/size";
import { ACTIVITIES, isInTrouble, span } from "../ui/words";
import { spread } from "./crowding";
import type { Ground } from "./ground";
import { type Pose, trailOf } from "./motion";
import { ALARM, circle, DARK, LIGHT, Pen, shorten, TURN_RAD } from "./pen";
import { apart, type Target } from "./targets";
import type { Pixel, Viewport } from "./view";

/** In a larger fleet, or among places, all trails together are a tangle, and only the selected rover's is drawn. */
const MAX_TRAILS = 12;
/** The radius of the number over a rover's body. */
const TAG_REM = 0.66;
const WAYPOINT_REM = 0.52;

/** Where a rover's number is drawn, and where the rover is. */
type Tag = Pixel & { pose: Pose; body: Pixel & { radius: number; pxPerM: number } };

export class Overlay {
  /** In the order of their drawing, so that a later one hides an earlier one. */
  targets: Target[] = [];
  private pen!: Pen;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly ground: Ground,
    private readonly viewport: Viewport,
  ) {}

  /** `markings` is the picture of what never moves. */
  draw(size: Size, poses: readonly Pose[], labels: readonly Pixel[], markings: HTMLCanvasElement): void {
    this.pen = new Pen(this.canvas, size, this.ground, this.viewport);
    this.targets = [];
    const chosen = poses.find((pose) => pose.rover.id === selectedId.value);
    const isSmallFleet = poses.length <= MAX_TRAILS;
    const hasTrails = isSmallFleet && this.ground.places.length === 0;
    this.pen.context.drawImage(markings, 0, 0, markings.width / devicePixelRatio, markings.height / devicePixelRatio);
    for (const pose of poses) this.drawPaths(pose, pose === chosen, hasTrails || pose === chosen);
    if (chosen) this.drawSelection(chosen);
    const tags = poses.flatMap((pose) => this.tagOf(pose) ?? []);
    for (const tag of tags) this.drawTraffic(tag, poses);
    if (this.viewport.solid) {
      spread(tags, labels, 2.45 * TAG_REM * size.rem);
      this.uncover(tags);
      if (isSmallFleet) for (const tag of tags) this.drawLeader(tag);
    }
    for (const tag of tags) if (tag.pose !== chosen) this.drawRover(tag, false);
    for (const tag of tags) if (tag.pose === chosen) this.drawRover(tag, true);
    if (chosen) this.drawWaypoints(waypoints.value, safeColour(chosen.rover.colour));
  }

  private tagOf(pose: Pose): Tag | undefined {
    const at = this.viewport.project(pose, 0.3 * pose.lengthM);
    if (!at) return undefined;
    const body = { ...at, radius: 0.5 * pose.lengthM * at.pxPerM };
    const risePx = this.viewport.solid ? 1.2 * body.radius + 1.3 * TAG_REM * this.pen.rem : 0;
    return { x: at.x, y: at.y - risePx, pose, body };
  }

  private drawPaths(pose: Pose, isChosen: boolean, inDetail: boolean): void {
    const { pen } = this;
    const colour = safeColour(pose.rover.colour);
    if (inDetail) {
      pen.trace([...trailOf(pose.rover.id).slice(0, -1), pose]);
      pen.stroke(colour, 0.16, [0, 0.38]);
    }
    if (pose.rover.path.length === 0) return;
    pen.trace([pose, ...pose.rover.path], inDetail ? undefined : 5);
    if (isChosen) pen.stroke("#0d0f1280", 0.32);
    pen.stroke(colour, isChosen ? 0.18 : 0.11);
  }

  private drawSelection(pose: Pose): void {
    const { pen } = this;
    if (proposal.value) {
      pen.trace([pose, ...proposal.value]);
      pen.stroke(LIGHT, 0.14, [0.5, 0.4]);
    }
    for (const { from, to } of barredLegs.value) {
      pen.trace([from, to]);
      pen.stroke(DARK, 0.34);
      pen.stroke(ALARM, 0.22, [0.5, 0.4]);
    }
    for (const { centre = pose, radiusM } of rocksInTheWay.value) {
      pen.trace(circle(centre, radiusM + 1));
      pen.stroke(ALARM, 0.16);
    }
    if (!this.viewport.solid) return;
    pen.trace(circle(pose, 0.85 * pose.lengthM));
    pen.stroke(LIGHT, 0.14);
  }

  /** The room that a rover keeps, once that is larger than its picture, and a line to the rover that it waits for. */
  private drawTraffic({ pose, body }: Tag, poses: readonly Pose[]): void {
    const { pen } = this;
    const { radiusM = 0, waitingForRoverId, colour } = pose.rover;
    if (radiusM * body.pxPerM > (this.viewport.solid ? 0.9 * body.radius : 0.8 * pen.rem)) {
      pen.trace(circle(pose, radiusM));
      pen.fill(`${safeColour(colour)}26`);
      pen.stroke(safeColour(colour), 0.08);
    }
    const other = waitingForRoverId && poses.find(({ rover }) => rover.id === waitingForRoverId);
    if (!other) return;
    pen.trace([pose, other]);
    pen.stroke(LIGHT, 0.1, [0.15, 0.25]);
  }

  /** Rubs out the lines where they would cross a rover's body. Of two bodies, the nearer takes a click. */
  private uncover(tags: readonly Tag[]): void {
    const { pen } = this;
    pen.context.globalCompositeOperation = "destination-out";
    for (const { body, pose } of tags.toSorted((a, b) => a.body.pxPerM - b.body.pxPerM)) {
      const { x, y, radius } = body;
      pen.disc(body, radius, DARK);
      this.targets.push({ x, y, radius: 0.75 * radius, slack: 0.6 * radius, pose });
      // Its mast, and the line up to its number.
      this.targets.push({ x, y: y - radius, radius: 0, slack: 0.6 * radius + 0.3 * pen.rem, pose });
    }
    pen.context.globalCompositeOperation = "source-over";
  }

  private drawLeader({ x, y, body, pose }: Tag): void {
    const { context } = this.pen;
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(body.x, body.y - body.radius / 2);
    this.pen.stroke(safeColour(pose.rover.colour), 0.08);
  }

  private drawRover(tag: Tag, isChosen: boolean): void {
    const { pen, viewport } = this;
    const { context, rem } = pen;
    const { pose, x, y } = tag;
    const colour = safeColour(pose.rover.colour);
    const radius = (viewport.solid ? TAG_REM : 0.8) * rem;
    const rimPx = (isChosen && !viewport.solid ? 0.275 : 0.12) * rem;
    if (!viewport.solid) {
      const ahead = (radii: number) => ({
        x: x + radii * radius * Math.cos(pose.headingRad),
        y: y - radii * radius * Math.sin(pose.headingRad),
      });
      const nose = ahead(1.6);
      context.beginPath();
      context.arc(x, y, radius, 0.8 - pose.headingRad, TURN_RAD - 0.8 - pose.headingRad);
      context.lineTo(nose.x, nose.y);
      context.closePath();
      if (isChosen) pen.stroke(LIGHT, 0.55);
      pen.stroke(DARK, 0.25);
      pen.fill(colour);
      this.targets.push({ ...ahead(1.15), radius: 0.33 * radius + rimPx, slack: 0.3 * rem, pose });
    } else {
      pen.disc(tag, radius + rimPx, isChosen ? LIGHT : DARK);
      pen.disc(tag, radius, colour);
    }
    this.targets.push({ x, y, radius: radius + rimPx, slack: 0.2 * rem, pose });
    pen.write(String(pose.rover.number), tag, inkOn(colour));

    const words = describe(pose, isChosen);
    if (!words) return;
    const box = pen.boxOf(words, { x, y: y - radius - (viewport.solid ? 0.75 : 1.2) * rem });
    pen.caption(words, box, isInTrouble(pose.rover.activity) ? ALARM : LIGHT);
    this.targets.push({ ...box, slack: 0, pose });
  }

  /** They are square, so that none is taken for a rover's number. One that would lie under the next is left out. */
  private drawWaypoints(route: readonly Place[], colour: string): void {
    const { pen } = this;
    const radius = WAYPOINT_REM * pen.rem;
    const [paper, rim] = proposal.value ? [LIGHT, DARK] : [DARK, colour];
    const pixels = route.map((place) => this.viewport.project(place));
    pen.setFont(0.66);
    pixels.forEach((at, waypoint) => {
      const next = pixels[waypoint + 1];
      if (!at || (next && apart(at, next) < radius)) return;
      pen.context.beginPath();
      pen.context.roundRect(at.x - radius, at.y - radius, 2 * radius, 2 * radius, 0.15 * pen.rem);
      pen.fill(paper);
      pen.stroke(rim, 0.12);
      pen.write(String(waypoint + 1), at, inkOn(paper));
      this.targets.push({ x: at.x, y: at.y, radius: radius + 0.09 * pen.rem, slack: 0.15 * pen.rem, waypoint });
    });
  }
}

/** What stands over a rover, if anything. */
function describe({ rover }: Pose, isChosen: boolean): string {
  const { name, activity, timeS, simulated, waitingForRoverId } = rover;
  const ageS = staleForS(timeS);
  const other = roverById(waitingForRoverId);
  return [
    isChosen && shorten(name),
    simulated && fleetIsMixed.value && "Simulated",
    isInTrouble(activity) && ACTIVITIES[activity],
    other && (isChosen || rover.standoffSinceS !== undefined) && `Waits for ${other.number}`,
    ageS !== undefined && `${span(ageS)} old`,
  ]
    .filter(Boolean)
    .join(" · ");
}
