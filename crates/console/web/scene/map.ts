// The site from above, north up. It needs no WebGL.
import type { Place } from "../control/geometry";
import { freshCanvas, penOf, type Size } from "../ui/size";
import { tickStep } from "../ui/ticks";
import type { Bounds, Ground } from "./ground";
import { type Pixel, redraw, view, type Viewport } from "./view";

const RELIEF_PIXELS = 640;
const SOIL_RGB = [74, 69, 64];

export class MapViewport implements Viewport {
  readonly solid = false;
  readonly frameGapMs = 0;
  private size: Size = { width: 1, height: 1, rem: 14 };
  private pxPerM = 1;
  private layer: { image: CanvasImageSource; bounds: Bounds; opacity: number };

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly ground: Ground,
  ) {
    this.layer = { image: paintRelief(ground), bounds: ground.bounds, opacity: 1 };
    void ground.picture(false).then((picture) => {
      // Dimmed, so that paths and rovers stand out even on a white floor plan.
      if (picture) this.layer = { ...picture, opacity: 0.3 };
      redraw();
    });
  }

  aim(size: Size): void {
    this.size = size;
    this.pxPerM = size.height / view.spanM;
  }

  project({ xM, yM }: Place) {
    const { size, pxPerM } = this;
    return { x: size.width / 2 + (xM - view.xM) * pxPerM, y: size.height / 2 - (yM - view.yM) * pxPerM, pxPerM };
  }

  unproject({ x, y }: Pixel): Place {
    const { size, pxPerM } = this;
    return { xM: view.xM + (x - size.width / 2) / pxPerM, yM: view.yM - (y - size.height / 2) / pxPerM };
  }

  draw(_poses: unknown, viewMoved: boolean): void {
    if (!viewMoved) return;
    const pen = freshCanvas(this.canvas, this.size);
    const { image, bounds, opacity } = this.layer;
    const corner = this.project({ xM: bounds.west, yM: bounds.south + bounds.heightM });
    pen.globalAlpha = opacity;
    pen.drawImage(image, corner.x, corner.y, bounds.widthM * this.pxPerM, bounds.heightM * this.pxPerM);
    pen.globalAlpha = 1;
    this.drawGrid(pen);
    pen.fillStyle = "#211f1d";
    pen.strokeStyle = "#8a8279";
    for (const { centre, radiusM } of this.ground.site.rocks) {
      if (!centre) continue;
      const { x, y } = this.project(centre);
      pen.beginPath();
      pen.arc(x, y, radiusM * this.pxPerM, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }

  dispose(): void {
    this.canvas.width = 0;
  }

  private drawGrid(pen: CanvasRenderingContext2D): void {
    const { width, height, rem } = this.size;
    const stepM = tickStep(view.spanM, 7);
    const first = this.unproject({ x: 0, y: height });
    const start = this.project({ xM: Math.floor(first.xM / stepM) * stepM, yM: Math.floor(first.yM / stepM) * stepM });
    const stepPx = stepM * this.pxPerM;
    pen.fillStyle = "#ffffff0d";
    for (let x = start.x; x < width; x += stepPx) pen.fillRect(Math.round(x), 0, 1, height);
    for (let y = start.y; y > 0; y -= stepPx) pen.fillRect(0, Math.round(y), width, 1);
    pen.fillStyle = "#aab2bd";
    pen.font = `500 ${0.8 * rem}px Inter, sans-serif`;
    pen.fillRect(rem, 2.3 * rem, stepPx, rem / 8);
    pen.fillText(`${stepM} m`, rem, 1.8 * rem);
  }
}

/** Hill shading, lit from the north-west as maps are, with contour lines. */
function paintRelief(ground: Ground): HTMLCanvasElement {
  const { west, south, widthM, heightM } = ground.bounds;
  const stepM = ground.sizeM / RELIEF_PIXELS;
  const [width, height] = [Math.ceil(widthM / stepM), Math.ceil(heightM / stepM)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const image = new ImageData(width, height);
  const heights = ground.site.terrain?.heightsM ?? [];
  const rangeM =
    heights.reduce((a, b) => Math.max(a, b), -Infinity) - heights.reduce((a, b) => Math.min(a, b), Infinity);
  const contourM = rangeM > 0 ? tickStep(rangeM, 10) : Infinity;
  const reachM = ground.site.terrain?.spacingM ?? stepM;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const [xM, yM] = [west + column * stepM, south + heightM - row * stepM];
      const [east, north] = ground.slopeAt(xM, yM, reachM);
      const level = ground.heightAt(xM, yM) / contourM;
      const pixelsOff = (Math.abs(level - Math.round(level)) * contourM) / (Math.hypot(east, north) * stepM);
      const light = 1 + 0.45 * Math.tanh(2 * (east - north)) + (pixelsOff < 1 ? 0.22 * (1 - pixelsOff) : 0);
      const at = 4 * (row * width + column);
      SOIL_RGB.forEach((value, channel) => (image.data[at + channel] = value * light));
      image.data[at + 3] = 255;
    }
  }
  penOf(canvas).putImageData(image, 0, 0);
  return canvas;
}
