// The bodies in the scene, built from primitives. x is forward, z is up, and lengths are metres.
import {
  BoxGeometry,
  BufferAttribute,
  type BufferGeometry,
  Color,
  ConeGeometry,
  CylinderGeometry,
  IcosahedronGeometry,
  SphereGeometry,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { scatter } from "./ground";

export const ROVER_LENGTH_M = 2;

const [TYRE, STRUT, SHELL, PANEL, FOIL] = ["#1c1d20", "#70757d", "#e4e6e9", "#1d2735", "#b9a57c"];
const SIDES = [-1, 1];

const box = (x: number, y: number, z: number) => new BoxGeometry(x, y, z);
const upright = (top: number, bottom: number, height: number, sides = 8) =>
  new CylinderGeometry(top, bottom, height, sides).rotateX(Math.PI / 2);
const dish = (radius: number) => new ConeGeometry(radius, radius / 2.5, 12).rotateX(-Math.PI / 2).rotateY(-0.6);

/** Joins parts into one geometry with their colours in its vertices, so that it takes one draw call. */
function assemble(parts: [colour: string, ...shapes: BufferGeometry[]][]): BufferGeometry {
  return mergeGeometries(
    parts.flatMap(([colour, ...shapes]) =>
      shapes.map((shape) => {
        const rgb = new Color(colour).toArray();
        const values = Float32Array.from(
          { length: 3 * shape.getAttribute("position").count },
          (_, i) => rgb[i % 3] ?? 0,
        );
        return shape.setAttribute("color", new BufferAttribute(values, 3));
      }),
    ),
  );
}

/** The parts of a rover that take its colour. */
export const roverPaint = () =>
  assemble([["#ffffff", box(1.6, 0.95, 0.42).translate(0, 0, 0.68), box(0.26, 0.5, 0.22).translate(0.58, 0, 1.6)]]);

/** The rest: six wheels on rockers, a camera mast, a solar panel and a dish. */
export function roverFrame(): BufferGeometry {
  const wheels = (radius: number, width: number) =>
    SIDES.flatMap((side) =>
      [-0.72, 0, 0.72].map((x) => new CylinderGeometry(radius, radius, width, 10).translate(x, 0.7 * side, 0.28)),
    );
  const rockers = SIDES.flatMap((side) =>
    SIDES.map((end) =>
      box(0.8, 0.07, 0.07)
        .rotateY(0.38 * end)
        .translate(0.36 * end, 0.53 * side, 0.46),
    ),
  );
  return assemble([
    [TYRE, ...wheels(0.28, 0.24), ...SIDES.map((side) => box(0.04, 0.12, 0.12).translate(0.72, 0.13 * side, 1.6))],
    [STRUT, ...wheels(0.12, 0.27), ...rockers, upright(0.03, 0.03, 0.35, 5).translate(-0.62, 0.25, 1.05)],
    [SHELL, upright(0.05, 0.06, 0.65, 6).translate(0.56, 0, 1.2), dish(0.24).translate(-0.64, 0.25, 1.27)],
    [PANEL, box(0.62, 0.62, 0.04).translate(-0.02, 0, 0.91)],
  ]);
}

/** One metre in radius over its feet. */
export function lander(): BufferGeometry {
  const fourOf = (shape: () => BufferGeometry) => [1, 3, 5, 7].map((eighth) => shape().rotateZ((eighth * Math.PI) / 4));
  const wings = (depth: number, width: number, z: number) =>
    SIDES.flatMap((side) => [0.86, 1.3].map((x) => box(width, depth, 0.02).translate(x * side, 0, z)));
  return assemble([
    [FOIL, upright(0.6, 0.6, 0.38).translate(0, 0, 0.6)],
    [SHELL, upright(0.26, 0.5, 0.5).translate(0, 0, 1.04), dish(0.22).translate(0, 0, 1.55), ...wings(0.6, 0.43, 0.78)],
    [PANEL, ...wings(0.55, 0.38, 0.8)],
    [
      STRUT,
      upright(0.14, 0.26, 0.22).translate(0, 0, 0.3),
      upright(0.02, 0.02, 0.3).translate(0, 0, 1.4),
      ...fourOf(() => upright(0.035, 0.035, 0.8).rotateY(-0.65).translate(0.77, 0, 0.32)),
      ...fourOf(() => upright(0.1, 0.14, 0.06).translate(1, 0, 0.02)),
    ],
  ]);
}

/** A survey beacon, one metre tall. */
export const beacon = () =>
  assemble([
    [SHELL, upright(0.035, 0.13, 0.95, 4).translate(0, 0, 0.475), new SphereGeometry(0.06, 8, 6).translate(0, 0, 0.97)],
    [STRUT, upright(0.22, 0.26, 0.14, 8)],
  ]);

/** A boulder, one metre in radius. */
export function rock(): BufferGeometry {
  const shape = new IcosahedronGeometry(1, 1);
  const corners = shape.getAttribute("position");
  for (let index = 0; index < corners.count; index++) {
    const [x, y, z] = [corners.getX(index), corners.getY(index), corners.getZ(index)];
    const swell = 0.78 + 0.3 * scatter(Math.round(20 * x + 300 * z), Math.round(20 * y));
    corners.setXYZ(index, x * swell, y * swell, z * swell * 0.75);
  }
  return shape;
}
