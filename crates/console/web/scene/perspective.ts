// The site in 3D. The world's axes are the site's, with z up.
import { DirectionalLight, type Group, HemisphereLight, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import type { Place } from "../control/geometry";
import { freshCanvas, type Size } from "../ui/size";
import { FleetBodies } from "./fleet";
import type { Ground } from "./ground";
import type { Pose } from "./motion";
import { buildLand, buildStructures, drape } from "./terrain";
import { type Pixel, redraw, view, type Viewport } from "./view";

const FIELD_OF_VIEW_DEG = 32;
const SPAN_PER_DISTANCE = 2 * Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
/** Without a graphics card, the scene makes do with less, to leave the processor to everything else. */
const IN_SOFTWARE = { gapAfterGroundMs: 200, gapAfterBodiesMs: 80, pixels: 1920 * 1080 };

export class PerspectiveViewport implements Viewport {
  readonly solid = true;
  frameGapMs = 0;
  private readonly inSoftware: boolean;
  private readonly land: Group;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG);
  private readonly fleet = new FleetBodies();
  private readonly point = new Vector3();
  private size: Size = { width: 0, height: 0, rem: 14 };

  /** Throws where there is no WebGL. */
  constructor(
    private readonly backdrop: HTMLCanvasElement,
    canvas: HTMLCanvasElement,
    private readonly ground: Ground,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    // Only what never moves casts shadows, so they are drawn once.
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false, needsUpdate: true });
    this.inSoftware = runsInSoftware(this.renderer.getContext());
    this.camera.up.set(0, 0, 1);
    const [sky, sun] = [new HemisphereLight("#cdd6e4", "#4a4038", 1), sunOver(ground)];
    sky.position.set(0, 0, 1);
    this.land = buildLand(ground);
    this.scene.add(sky, sun, sun.target, this.land, ...buildStructures(ground), this.fleet);
    void ground.picture(true).then((picture) => {
      if (picture) this.land.add(drape(ground, picture.image, picture.bounds));
      redraw();
    });
  }

  aim(size: Size): void {
    const { camera, ground } = this;
    if (size !== this.size) {
      const affordable = this.inSoftware ? Math.sqrt(IN_SOFTWARE.pixels / (size.width * size.height)) : Infinity;
      this.renderer.setDrawingBufferSize(size.width, size.height, Math.min(devicePixelRatio, 2, affordable));
      this.size = size;
    }
    const distanceM = view.spanM / SPAN_PER_DISTANCE;
    const levelM = distanceM * Math.cos(view.elevationRad);
    const target = this.point.set(view.xM, view.yM, ground.heightAt(view.xM, view.yM));
    const [xM, yM] = [view.xM - levelM * Math.sin(view.azimuthRad), view.yM - levelM * Math.cos(view.azimuthRad)];
    camera.position.set(
      xM,
      yM,
      Math.max(target.z + distanceM * Math.sin(view.elevationRad), ground.heightAt(xM, yM) + 1),
    );
    camera.lookAt(target);
    Object.assign(camera, {
      aspect: size.width / size.height,
      near: distanceM / 20,
      far: 8 * distanceM + ground.sizeM,
    });
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }

  draw(poses: readonly Pose[], viewMoved: boolean): void {
    this.fleet.place(poses, this.ground);
    if (this.inSoftware) {
      if (viewMoved) this.keepLand();
      this.frameGapMs = viewMoved ? IN_SOFTWARE.gapAfterGroundMs : IN_SOFTWARE.gapAfterBodiesMs;
    }
    this.renderer.render(this.scene, this.camera);
  }

  /** The land is nearly all of the work, so a picture of it serves, under the bodies, until the view moves. */
  private keepLand(): void {
    [this.land.visible, this.fleet.visible] = [true, false];
    this.renderer.render(this.scene, this.camera);
    freshCanvas(this.backdrop, this.size).drawImage(this.renderer.domElement, 0, 0, this.size.width, this.size.height);
    [this.land.visible, this.fleet.visible] = [false, true];
  }

  project({ xM, yM }: Place, liftM = 0) {
    const { camera, point, size } = this;
    const depthM = -point.set(xM, yM, this.ground.heightAt(xM, yM) + liftM).applyMatrix4(camera.matrixWorldInverse).z;
    if (depthM < camera.near) return undefined;
    const pxPerM = size.height / (depthM * SPAN_PER_DISTANCE);
    return { x: size.width / 2 + point.x * pxPerM, y: size.height / 2 - point.y * pxPerM, pxPerM };
  }

  /** Walks along the pixel's ray until it is under the ground, then halves the last step. */
  unproject({ x, y }: Pixel): Place {
    const { camera, point, size } = this;
    const ray = new Vector3((2 * x) / size.width - 1, 1 - (2 * y) / size.height, 0.5).unproject(camera);
    ray.sub(camera.position).normalize();
    const isAbove = (alongM: number) => {
      point.copy(camera.position).addScaledVector(ray, alongM);
      return point.z > this.ground.heightAt(point.x, point.y);
    };
    let [alongM, stepM] = [0, view.spanM / 100];
    while (alongM < camera.far && isAbove(alongM + stepM)) alongM += stepM;
    for (let round = 0; round < 16; round++) if (isAbove(alongM + (stepM /= 2))) alongM += stepM;
    return { xM: point.x, yM: point.y };
  }

  dispose(): void {
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}

function runsInSoftware(gl: WebGLRenderingContext | WebGL2RenderingContext): boolean {
  const name = gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
  return /swiftshader|llvmpipe|software|basic render/i.test(String(gl.getParameter(name)));
}

/** Low in the south-west, so that slopes show and rovers are lit from the viewer's side. */
function sunOver({ bounds, sizeM }: Ground): DirectionalLight {
  const sun = new DirectionalLight("#fff3e2", 3.2);
  sun.target.position.set(bounds.west + bounds.widthM / 2, bounds.south + bounds.heightM / 2, 0);
  sun.position.set(-1, -0.45, 0.6).multiplyScalar(sizeM).add(sun.target.position);
  sun.castShadow = true;
  sun.shadow.mapSize.setScalar(2048);
  const reachM = 0.75 * sizeM;
  Object.assign(sun.shadow.camera, { left: -reachM, right: reachM, top: reachM, bottom: -reachM, far: 3 * sizeM });
  sun.shadow.camera.up.set(0, 0, 1);
  return sun;
}
