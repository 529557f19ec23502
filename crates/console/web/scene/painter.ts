// Draws the stage, but only in frames in which something has changed.
import { effect } from "@preact/signals";
import { distanceM, draft } from "../control/route";
import { selectedId } from "../control/selection";
import { nowS, rovers } from "../link/store";
import { sceneMustWait } from "../present/frames";
import type { Size } from "../ui/size";
import { sizeRovers } from "./crowding";
import type { Destination, Ground } from "./ground";
import { Motion } from "./motion";
import { Overlay, type Target } from "./overlay";
import { beaconHeightM } from "./terrain";
import { fit, following, look, type Pixel, redraw, view, viewRevision, type Viewport } from "./view";

/** From the point that a label marks to its centre. */
const LABEL_RISE_REM = 0.95;

export class Painter {
  readonly overlay: Overlay;
  private readonly motion: Motion;
  private readonly disposers: (() => void)[];
  private size: Size | undefined;
  private request: number;
  private drawn = { atMs: -Infinity, viewRevision: -1, rovers: 0 };
  private marksChanged = true;
  /** Each label, with its centre. */
  private placed: (Pixel & { label: HTMLElement })[] = [];

  /** `labels` holds one element for each of the ground's destinations. */
  constructor(
    readonly viewport: Viewport,
    private readonly ground: Ground,
    overlayCanvas: HTMLCanvasElement,
    private readonly labels: HTMLElement,
  ) {
    this.overlay = new Overlay(overlayCanvas, ground, viewport);
    this.motion = new Motion(ground.sizeM);
    this.disposers = [
      effect(() => this.motion.report(rovers.value)),
      ...[rovers, selectedId, draft, nowS].map((source) => source.subscribe(() => (this.marksChanged = true))),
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
      this.placeLabels(size);
    }
    if (viewMoved || roversMoved) {
      if (viewport.solid) sizeRovers(motion.poses, ground.destinations, size);
      viewport.draw(motion.poses, viewMoved);
      this.drawn = { atMs: frameMs, viewRevision: viewRevision.value, rovers: motion.poses.length };
    }
    if (viewMoved || roversMoved || this.marksChanged) {
      this.overlay.draw(size, motion.poses, this.placed);
      this.fadeLabelsOverRovers(size);
    }
    this.marksChanged = false;
  };

  private placeLabels(size: Size): void {
    this.placed = this.ground.destinations.flatMap((place, index) => {
      const label = this.labels.children[index];
      if (!(label instanceof HTMLElement)) return [];
      const at = this.anchorOf(place, size.rem);
      label.hidden = !at || at.x < 0 || at.x > size.width || at.y < 0 || at.y > size.height;
      if (!at) return [];
      label.style.translate = `${Math.round(at.x)}px ${Math.round(at.y)}px`;
      return { label, x: at.x, y: at.y - LABEL_RISE_REM * size.rem };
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

  private fadeLabelsOverRovers({ rem }: Size): void {
    for (const { label, x, y } of this.placed) {
      const covers = (at: Target) => "pose" in at && Math.abs(at.x - x) < 1.6 * rem && Math.abs(at.y - y) < rem;
      label.classList.toggle("covering", this.overlay.targets.some(covers));
    }
  }
}
