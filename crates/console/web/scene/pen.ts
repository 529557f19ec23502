// The strokes from which the marks over a viewport are made.
import { distanceM, type Place } from "../control/geometry";
import { freshCanvas, type Size } from "../ui/size";
import type { Ground } from "./ground";
import type { Pixel, Viewport } from "./view";

export const [LIGHT, DARK, ALARM] = ["#f2f4f7", "#0d0f12", "#ff8a80"];
export const TURN_RAD = 2 * Math.PI;

/** A rectangle on the stage, by its centre. */
export interface Box extends Pixel {
  width: number;
  height: number;
}

/** Whether two boxes come closer than `gapPx`. */
export const overlap = (a: Box, b: Box, gapPx = 0) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gapPx && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gapPx;

export const shorten = (name: string, most = 20) => (name.length > most ? `${name.slice(0, most - 1)}…` : name);

export function circle({ xM, yM }: Place, radiusM: number): Place[] {
  return Array.from({ length: 41 }, (_, step) => ({
    xM: xM + radiusM * Math.cos((step * TURN_RAD) / 40),
    yM: yM + radiusM * Math.sin((step * TURN_RAD) / 40),
  }));
}

/** Draws one picture on a canvas, which it clears first. Widths are in rem. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly rem: number;

  constructor(
    canvas: HTMLCanvasElement,
    size: Size,
    private readonly ground: Ground,
    private readonly viewport: Viewport,
  ) {
    this.context = freshCanvas(canvas, size);
    this.rem = size.rem;
    Object.assign(this.context, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
    this.setFont(0.8);
  }

  setFont(sizeRem: number): void {
    this.context.font = `650 ${sizeRem * this.rem}px Inter, sans-serif`;
  }

  /** Begins a line through the places. In 3D it is cut short enough to follow the ground. */
  trace(places: readonly Place[], piecesASite = 30): void {
    const { context, viewport } = this;
    const pieceM = viewport.solid ? this.ground.sizeM / piecesASite : Infinity;
    context.beginPath();
    places.forEach((to, index) => {
      const from = places[index - 1] ?? to;
      const pieces = Math.min(60, Math.ceil(distanceM(from, to) / pieceM) || 1);
      for (let piece = 1; piece <= pieces; piece++) {
        const share = piece / pieces;
        const at = viewport.project({
          xM: from.xM + (to.xM - from.xM) * share,
          yM: from.yM + (to.yM - from.yM) * share,
        });
        if (at) context.lineTo(at.x, at.y);
      }
    });
  }

  stroke(colour: string, widthRem: number, dashesRem: number[] = []): void {
    this.context.strokeStyle = colour;
    this.context.lineWidth = widthRem * this.rem;
    this.context.setLineDash(dashesRem.map((dash) => dash * this.rem));
    this.context.stroke();
  }

  fill(colour: string): void {
    this.context.fillStyle = colour;
    this.context.fill();
  }

  disc({ x, y }: Pixel, radiusPx: number, colour: string): void {
    this.context.beginPath();
    this.context.arc(x, y, radiusPx, 0, TURN_RAD);
    this.fill(colour);
  }

  write(text: string, { x, y }: Pixel, colour: string): void {
    this.context.fillStyle = colour;
    this.context.fillText(text, x, y + 0.04 * this.rem);
  }

  /** The room that a caption takes. */
  boxOf(text: string, { x, y }: Pixel): Box {
    return { x, y, width: this.context.measureText(text).width + 0.7 * this.rem, height: 1.2 * this.rem };
  }

  caption(text: string, box: Box, colour: string): void {
    this.context.beginPath();
    this.context.roundRect(box.x - box.width / 2, box.y - box.height / 2, box.width, box.height, 0.25 * this.rem);
    this.fill("#0d0f12c4");
    this.write(text, box, colour);
  }
}
