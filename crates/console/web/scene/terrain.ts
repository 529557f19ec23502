// The parts of the 3D scene that never move.
import {
  BufferAttribute,
  type BufferGeometry,
  Color,
  DataTexture,
  Group,
  InstancedMesh,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  MeshLambertMaterial,
  Object3D,
  PlaneGeometry,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from "three";
import { type Bounds, type Destination, type Ground, scatter } from "./ground";
import { beacon, lander, rock } from "./models";
import { clamp, mix } from "./numbers";

const SOIL = { flat: new Color("#9a8571"), steep: new Color("#6f5f53") };
const CELLS = 96;
/** Cells on each side of the site, ever wider, in which the ground fades into the background. */
const APRON_CELLS = 12;
const GRAIN_PIXELS = 256;

export const beaconHeightM = (landmark: Destination) => 1.1 * landmark.radiusM;

export const buildLand = (ground: Ground) => new Group().add(soil(ground), rocks(ground));

/** The lander and the landmarks' beacons. */
export function buildStructures(ground: Ground): Mesh[] {
  const painted = new MeshLambertMaterial({ vertexColors: true, flatShading: true });
  return ground.destinations.map((place) => {
    const body = new Mesh(place.number === 0 ? lander() : beacon(), painted);
    body.position.set(place.xM, place.yM, ground.heightAt(place.xM, place.yM));
    body.scale.setScalar(place.number === 0 ? 0.45 * place.radiusM : beaconHeightM(place));
    return Object.assign(body, { castShadow: true });
  });
}

/** A grid over the bounds and `apron` cells beyond, laid on the ground. */
function sheet(ground: Ground, bounds: Bounds, apron: number): BufferGeometry {
  const cells = CELLS + 2 * apron;
  const geometry = new PlaneGeometry(1, 1, cells, cells);
  const [positions, uv] = [geometry.getAttribute("position"), geometry.getAttribute("uv")];
  const stretch = (share: number) => {
    const along = (share * cells - apron) / CELLS;
    const beyond = along - clamp(along, 0, 1);
    return along + 400 * beyond ** 3;
  };
  for (let index = 0; index < positions.count; index++) {
    const xM = bounds.west + stretch(uv.getX(index)) * bounds.widthM;
    const yM = bounds.south + stretch(uv.getY(index)) * bounds.heightM;
    positions.setXYZ(index, xM, yM, ground.heightAt(xM, yM));
  }
  geometry.computeVertexNormals();
  return geometry;
}

function soil(ground: Ground): Mesh {
  const geometry = sheet(ground, ground.bounds, APRON_CELLS);
  const [positions, uv] = [geometry.getAttribute("position"), geometry.getAttribute("uv")];
  const { west, south, widthM, heightM } = ground.bounds;
  const colours = new BufferAttribute(new Float32Array(4 * positions.count), 4);
  const colour = new Color();
  for (let index = 0; index < positions.count; index++) {
    const [xM, yM] = [positions.getX(index), positions.getY(index)];
    const steepness = Math.hypot(...ground.slopeAt(xM, yM, ground.sizeM / CELLS));
    colour.lerpColors(SOIL.flat, SOIL.steep, clamp(3 * steepness, 0, 1));
    const outsideM = Math.hypot(xM - clamp(xM, west, west + widthM), yM - clamp(yM, south, south + heightM));
    const outside = outsideM / ground.sizeM;
    const opacity = mix(0.55, 1, Math.exp(-40 * outside)) * Math.max(0, 1 - outside / 0.9) ** 2;
    colours.setXYZW(index, colour.r, colour.g, colour.b, opacity);
    uv.setXY(index, (2.5 * xM) / ground.sizeM, (2.5 * yM) / ground.sizeM);
  }
  geometry.setAttribute("color", colours);
  const mesh = new Mesh(geometry, new MeshLambertMaterial({ vertexColors: true, transparent: true, map: grain() }));
  return Object.assign(mesh, { receiveShadow: true, renderOrder: -2 });
}

/** Value noise that tiles, for the eye to judge distance and motion by. */
function grain(): Texture {
  const octave = (x: number, y: number, cells: number) => {
    const [u, v] = [(x * cells) / GRAIN_PIXELS, (y * cells) / GRAIN_PIXELS];
    const at = (du: number, dv: number) =>
      scatter((Math.floor(u) + du) % cells, ((Math.floor(v) + dv) % cells) + cells);
    return mix(mix(at(0, 0), at(1, 0), u % 1), mix(at(0, 1), at(1, 1), u % 1), v % 1);
  };
  const pixels = new Uint8Array(4 * GRAIN_PIXELS ** 2).fill(255);
  for (let index = 0; index < GRAIN_PIXELS ** 2; index++) {
    const [x, y] = [index % GRAIN_PIXELS, Math.floor(index / GRAIN_PIXELS)];
    const noise = [8, 16, 32, 64, 128, 256].reduce((sum, cells) => sum + octave(x, y, cells), 0) / 6;
    pixels.fill(150 + 105 * noise, 4 * index, 4 * index + 3);
  }
  return Object.assign(new DataTexture(pixels, GRAIN_PIXELS, GRAIN_PIXELS), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

function rocks(ground: Ground): InstancedMesh {
  const material = new MeshLambertMaterial({ color: "#6b625b", flatShading: true });
  const mesh = new InstancedMesh(rock(), material, ground.site.rocks.length);
  const placed = new Object3D();
  ground.site.rocks.forEach(({ centre, radiusM }, index) => {
    const { xM = 0, yM = 0 } = centre ?? {};
    placed.position.set(xM, yM, ground.heightAt(xM, yM) + 0.15 * radiusM);
    placed.rotation.z = 2 * Math.PI * scatter(index, 0);
    placed.scale.setScalar(radiusM);
    placed.updateMatrix();
    mesh.setMatrixAt(index, placed.matrix);
  });
  return Object.assign(mesh, { castShadow: true });
}

/** The site's map image, laid over the ground. */
export function drape(ground: Ground, image: ImageBitmap, bounds: Bounds): Mesh {
  const map = Object.assign(new Texture(image), { colorSpace: SRGBColorSpace, needsUpdate: true });
  const material = new MeshLambertMaterial({ map, color: "#999999", transparent: true, polygonOffset: true });
  material.polygonOffsetFactor = material.polygonOffsetUnits = -2;
  return Object.assign(new Mesh(sheet(ground, bounds, 0), material), { receiveShadow: true, renderOrder: -1 });
}
