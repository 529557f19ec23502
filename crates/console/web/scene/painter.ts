// Draws the stage, but only in frames in which something has changed.
import { effect } from "@preact/signals";
import { distanceM, draft } from "../control/route";
import { selectedId } from "../control/selection";
import { nowS, rovers } from "../link/store";
import { sceneMustWait } from "../present/frames";
import type { Size } from "../ui/size";
import type { Ground } from "./ground";
import { Motion } from "./motion";
import { Overlay } from "./overlay";
import { standingHeightM } from "./terrain";
import { fit, following, look, view, viewRevision, type Viewport } from "./view";

export class Painter {
  readonly overlay: Overlay;
  private readonly motion: Motion;
  private readonly disposers: (() => void)[];
  private size: Size | undefined;
  private request: number;
  private drawn = { atMs: -Infinity, viewRevision: -1, rovers: 0 };
  private marksChanged = true;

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
    look(view);
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    for (const dispose of this.disposers) dispose();
    this.viewport.dispose();
  }

  private readonly onFrame = (frameMs: number): void => {
    this.request = requestAnimationFrame(this.onFrame);
    const { size, viewport, motion } = this;
    if (!size || sceneMustWait() || frameMs - this.drawn.atMs < viewport.frameGapMs) return;
    const roversMoved = motion.advance(frameMs) || motion.poses.length !== this.drawn.rovers;
    const followed = following.value && motion.poses.find((pose) => pose.rover.id === selectedId.value);
    if (followed && distanceM(followed, view) > 0) look({ xM: followed.xM, yM: followed.yM });
    const viewMoved = viewRevision.value !== this.drawn.viewRevision;
    if (viewMoved) {
      if (view.fitted) fit(viewport, this.ground.outline, size);
      viewport.aim(size);
      this.placeLabels(size);
    }
    if (viewMoved || roversMoved) {
      viewport.draw(motion.poses, viewMoved);
      this.drawn = { atMs: frameMs, viewRevision: viewRevision.value, rovers: motion.poses.length };
    }
    if (viewMoved || roversMoved || this.marksChanged) this.overlay.draw(size, motion.poses);
    this.marksChanged = false;
  };

  private placeLabels(size: Size): void {
    this.ground.destinations.forEach((place, index) => {
      const label = this.labels.children[index];
      if (!(label instanceof HTMLElement)) return;
      const at = this.viewport.solid
        ? this.viewport.project(place, standingHeightM(place))
        : this.viewport.project({ xM: place.xM, yM: place.yM + place.radiusM });
      label.hidden = !at || at.x < 0 || at.x > size.width || at.y < 0 || at.y > size.height;
      if (at) label.style.translate = `${Math.round(at.x)}px ${Math.round(at.y)}px`;
    });
  }
}
