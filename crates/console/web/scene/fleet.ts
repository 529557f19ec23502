// The rovers of the 3D scene: three draw calls, however many there are.
import {
  type BufferGeometry,
  CircleGeometry,
  Color,
  Group,
  InstancedMesh,
  type Material,
  Matrix4,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Vector3,
} from "three";
import { safeColour } from "../ui/RoverMark";
import type { Ground } from "./ground";
import { ROVER_LENGTH_M, roverFrame, roverPaint } from "./models";
import type { Pose } from "./motion";

export class FleetBodies extends Group {
  private readonly parts: [BufferGeometry, Material][] = [
    [roverPaint(), new MeshLambertMaterial()],
    [roverFrame(), new MeshLambertMaterial({ vertexColors: true })],
    // A patch of shade, as the shadow map is drawn only once.
    [
      new CircleGeometry(1, 16).scale(1.25, 1, 1).translate(0.1, 0.1, 0.06),
      new MeshBasicMaterial({ color: "#000000", transparent: true, opacity: 0.3, depthWrite: false }),
    ],
  ];
  private meshes: InstancedMesh[] = [];
  private colours: string[] = [];

  /** Stands each rover on the ground. */
  place(poses: readonly Pose[], ground: Ground): void {
    if (poses.length !== this.colours.length) this.resize(poses.length);
    const [forward, left, up, matrix] = [new Vector3(), new Vector3(), new Vector3(), new Matrix4()];
    const scale = new Vector3();
    poses.forEach(({ xM, yM, headingRad, lengthM, rover }, index) => {
      const [east, north] = ground.slopeAt(xM, yM, lengthM / 2);
      up.set(-east, -north, 1).normalize();
      left.crossVectors(up, forward.set(Math.cos(headingRad), Math.sin(headingRad), 0)).normalize();
      matrix.makeBasis(forward.crossVectors(left, up), left, up).scale(scale.setScalar(lengthM / ROVER_LENGTH_M));
      matrix.setPosition(xM, yM, ground.heightAt(xM, yM));
      for (const mesh of this.meshes) mesh.setMatrixAt(index, matrix);
      if (this.colours[index] !== rover.colour) this.paint(index, rover.colour);
    });
    for (const mesh of this.meshes) mesh.instanceMatrix.needsUpdate = true;
  }

  private paint(index: number, colour: string): void {
    const [body] = this.meshes;
    this.colours[index] = colour;
    body?.setColorAt(index, new Color(safeColour(colour)));
    if (body?.instanceColor) body.instanceColor.needsUpdate = true;
  }

  private resize(count: number): void {
    for (const mesh of this.meshes) mesh.removeFromParent().dispose();
    this.meshes = this.parts.map(([geometry, material]) => new InstancedMesh(geometry, material, count));
    for (const mesh of this.meshes) this.add(Object.assign(mesh, { frustumCulled: false }));
    this.colours = new Array<string>(count);
  }
}
