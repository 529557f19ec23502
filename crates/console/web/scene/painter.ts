// Draws the stage, but only in frames in which something has changed.
import { effect } from "@preact/signals";
import { distanceM } from "../control/geometry";
import { proposal } from "../control/route";
import { selectedId } from "../control/selection";
import { nowS, rovers } from "../link/store";
import { sceneMustWait } from "../present/frames";
import type { Size } from "../ui/size";
import { sizeRovers } from "./crowding";
import type { Destination, Ground } from "./ground";
import { labelPlaces, wantedPlaces } from "./labels";
import { Markings } from "./markings";
import { Motion } from "./motion";
import { Overlay } from "./overlay";
import { type Box, overlap } from "./pen";
import { apart } from "./targets";
import { beaconHeightM } from "./terrain";
import { fit, following, look, type Pixel, redraw, view, viewRevision, type Viewport } from "./view";

/** From the point that a label marks to its centre. */
const LABEL_RISE_REM = 0.95;
/** About the size of a destination's label. */
const LABEL_REM = { landmark: 2.6, lander: 5, height: 1.6 };

export class Painter {
  readonly overlay: Overlay;
  readonly markings: Markings;
  private readonly motion: Motion;
  private readonly disposers: (() => void)[];
  private size: Size | undefined;
  private request: number;
  private drawn = { atMs: -Infinity, viewRevision: -1, rovers: 0 };
  private marksChanged = true;
  private labelsChanged = true;
  private placed: (Box & { label: HTMLElement })[] = [];

  /** `labels` holds one element for each of the ground's destinations, and `placeLabels` is for those of its places. */
  constructor(
    readonly viewport: Viewport,
    private readonly ground: Ground,
    overlayCanvas: HTMLCanvasElement,
    private readonly labels: HTMLElement,
    private readonly placeLabels: HTMLElement,
  ) {
    this.overlay = new Overlay(overlayCanvas, ground, viewport);
    this.markings = new Markings(ground, viewport);
    this.motion = new Motion(ground.sizeM);
    this.disposers = [
      effect(() => this.motion.report(rovers.value)),
      ...[rovers, selectedId, proposal, nowS].map((source) => source.subscribe(() => (this.marksChanged = true))),
      wantedPlaces.subscribe(() => (this.labelsChanged = true)),
    ];
    this.request = requestAnimationFrame(this.onFrame);
  }

  resize(size: Size): void {
    this.size = size.width > 0 && size.height > 0 ? size : undefined;
    redraw();
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    for (const dispose of this.disposers) dispose();
    this.viewport.dispose();
  }

  private readonly onFrame = (frameMs: number): void => {
    this.request = requestAnimationFrame(this.onFrame);
    const { size, viewport, motion, ground } = this;
    if (!size || sceneMustWait() || frameMs - this.drawn.atMs < viewport.frameGapMs) return;
    const roversMoved = motion.advance(frameMs) || motion.poses.length !== this.drawn.rovers;
    const followed = following.value && motion.poses.find((pose) => pose.rover.id === selectedId.value);
    if (followed && distanceM(followed, view) > 0) look({ xM: followed.xM, yM: followed.yM });
    const viewMoved = viewRevision.value !== this.drawn.viewRevision;
    if (viewMoved) {
      if (view.fitted) fit(viewport, viewport.solid ? ground.workArea(motion.poses) : ground.outline, size);
      viewport.aim(size);
      this.markings.locate(size);
    }
    if (viewMoved || this.labelsChanged) {
      const destinations = this.labelDestinations(size);
      this.placed = [
        ...destinations,
        ...labelPlaces(this.placeLabels, this.markings.spots, destinations, size, viewport.solid),
      ];
      this.markings.draw(size, this.placed);
    }
    if (viewMoved || roversMoved) {
      if (viewport.solid) sizeRovers(motion.poses, ground, size);
      viewport.draw(motion.poses, viewMoved);
      this.drawn = { atMs: frameMs, viewRevision: viewRevision.value, rovers: motion.poses.length };
    }
    if (viewMoved || roversMoved || this.marksChanged || this.labelsChanged) {
      // Tags that dodged the labels of many places would never be at rest.
      const dodged = ground.places.length > 0 ? [] : this.placed;
      this.overlay.draw(size, motion.poses, dodged, this.markings.picture);
      this.fadeLabelsOverRovers(size);
    }
    this.marksChanged = this.labelsChanged = false;
  };

  private labelDestinations(size: Size) {
    return this.ground.destinations.flatMap((place, index) => {
      const label = this.labels.children[index];
      if (!(label instanceof HTMLElement)) return [];
      const at = this.anchorOf(place, size.rem);
      label.hidden = !at || at.x < 0 || at.x > size.width || at.y < 0 || at.y > size.height;
      if (!at) return [];
      label.style.translate = `${Math.round(at.x)}px ${Math.round(at.y)}px`;
      const width = (place.number > 0 ? LABEL_REM.landmark : LABEL_REM.lander) * size.rem;
      return { label, x: at.x, y: at.y - LABEL_RISE_REM * size.rem, width, height: LABEL_REM.height * size.rem };
    });
  }

  /** The point over which a destination's label stands. In 3D, the air over the lander is left to rovers' tags. */
  private anchorOf(place: Destination, rem: number): Pixel | undefined {
    if (!this.viewport.solid) return this.viewport.project({ xM: place.xM, yM: place.yM + place.radiusM });
    if (place.number > 0) return this.viewport.project(place, beaconHeightM(place));
    const at = this.viewport.project(place);
    const nearEdgePx = place.radiusM * (at?.pxPerM ?? 0) * Math.sin(view.elevationRad);
    return at && { x: at.x, y: at.y + nearEdgePx + 2.2 * LABEL_RISE_REM * rem };
  }

  /** The name of the place whose mark is at a pixel. */
  placeAt(pixel: Pixel): string | undefined {
    const near = this.markings.spots.filter((spot) => apart(spot, pixel) <= spot.reachPx);
    return near.sort((a, b) => apart(a, pixel) - apart(b, pixel))[0]?.place.name;
  }

  private fadeLabelsOverRovers({ rem }: Size): void {
    const rovers = this.overlay.targets.flatMap((target) =>
      "pose" in target && "radius" in target ? { x: target.x, y: target.y, width: 0, height: 0 } : [],
    );
    for (const box of this.placed) {
      box.label.classList.toggle(
        "covering",
        rovers.some((rover) => overlap(box, rover, 0.3 * rem)),
      );
    }
  }
}
