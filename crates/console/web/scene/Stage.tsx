import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { distanceM } from "../control/geometry";
import { addWaypoint, draft, mayPlan, planTo } from "../control/route";
import { selected } from "../control/selection";
import { places } from "../link/store";
import type { Site } from "../protocol";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { useSize } from "../ui/size";
import { type Destination, Ground } from "./ground";
import { crosshair, listenOnStage } from "./input";
import { MapViewport } from "./map";
import { mix } from "./numbers";
import { Painter } from "./painter";
import { PerspectiveViewport } from "./perspective";
import { following, mode, orbit, ORBIT_STEP_RAD, showAll, type Viewport, zoomIn, zoomOut } from "./view";

const webGlWorks = signal(true);

/** The site with its rovers, in 3D or as a map. */
export function Stage({ site }: { site: Site }) {
  // Each reconnection brings the site anew, and building its scene again would blank the stage.
  const fingerprint = useMemo(() => JSON.stringify({ ...site, map: site.map?.data.length }), [site]);
  const ground = useMemo(() => new Ground(site), [fingerprint]);
  const solid = mode.value === "3d" && webGlWorks.value;
  return (
    <>
      <Canvases key={`${String(solid)} ${fingerprint}`} ground={ground} solid={solid} />
      <Crosshair />
      <div class="view-tools" role="group" aria-label="View">
        <div class="segmented">
          <Button pressed={solid} disabled={!webGlWorks.value} onClick={() => (mode.value = "3d")}>
            3D
          </Button>
          <Button pressed={!solid} onClick={() => (mode.value = "map")}>
            Map
          </Button>
        </div>
        <div class="segmented upright">
          <Button icon="plus" label="Zoom in" shortcut="+" repeats onClick={zoomIn} />
          <Button icon="minus" label="Zoom out" shortcut="-" repeats onClick={zoomOut} />
          {solid && <Button icon="orbit" label="Orbit" shortcut="E" repeats onClick={() => orbit(ORBIT_STEP_RAD, 0)} />}
          <Button
            icon="follow"
            label="Follow the selected rover"
            shortcut="F"
            pressed={following.value}
            onClick={() => (following.value = !following.value)}
          />
          <Button icon="fit" label="Show everything" shortcut="H" onClick={showAll} />
        </div>
      </div>
    </>
  );
}

function openViewport(base: HTMLCanvasElement, webGl: HTMLCanvasElement | null, ground: Ground, until: AbortSignal) {
  if (!webGl) return new MapViewport(base, ground);
  const fallBack = () => void (webGlWorks.value = false);
  webGl.addEventListener("webglcontextlost", fallBack, { signal: until });
  try {
    return new PerspectiveViewport(base, webGl, ground);
  } catch {
    fallBack();
    return undefined;
  }
}

function Canvases({ ground, solid }: { ground: Ground; solid: boolean }) {
  const base = useRef<HTMLCanvasElement>(null);
  const webGl = useRef<HTMLCanvasElement>(null);
  const marks = useRef<HTMLCanvasElement>(null);
  const labels = useRef<HTMLDivElement>(null);
  const placeLabels = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter | undefined>(undefined);
  const size = useSize(labels);
  useLayoutEffect(() => {
    const life = new AbortController();
    const viewport: Viewport | null | undefined =
      base.current && openViewport(base.current, webGl.current, ground, life.signal);
    if (viewport && marks.current && labels.current && placeLabels.current) {
      painter.current = new Painter(viewport, ground, marks.current, labels.current, placeLabels.current);
      listenOnStage(marks.current, painter.current, life.signal);
    }
    return () => {
      life.abort();
      painter.current?.dispose();
    };
  }, []);
  useLayoutEffect(() => painter.current?.resize(size), [size]);
  return (
    <>
      <canvas class="layer" ref={base} aria-hidden="true" />
      {solid && <canvas class="layer" ref={webGl} aria-hidden="true" />}
      <canvas
        class={mayPlan.value ? "layer surface planning" : "layer surface"}
        ref={marks}
        tabIndex={0}
        role="application"
        aria-label={`${solid ? "Scene" : "Map"}. Arrow keys move a crosshair, and Enter clicks.`}
      />
      <div class="layer labels" role="group" aria-label="Places" ref={placeLabels} />
      <div class="layer labels" ref={labels}>
        {ground.destinations.map((place) => (
          <button
            key={place.number}
            type="button"
            aria-label={place.number ? `Landmark ${place.number}` : "Lander"}
            disabled={!mayPlan.value}
            onClick={() => headFor(place)}
          >
            <Icon name={place.number ? "landmark" : "lander"} />
            {place.number || "Lander"}
          </button>
        ))}
      </div>
    </>
  );
}

/**
 * On a site with places, has a route planned. In the 2016 experiment, routes are drawn by hand: it adds a waypoint well
 * within the destination, on the near side of whatever stands at its centre.
 */
function headFor(place: Destination): void {
  if (places.value.length > 0) {
    const area = { centre: { xM: place.xM, yM: place.yM }, radiusM: place.radiusM };
    void planTo(place.number ? `landmark ${place.number}` : "the lander", { case: "area", value: area });
    return;
  }
  const from = draft.value?.at(-1) ?? selected.value?.position ?? place;
  const share = Math.min(1, (0.6 * place.radiusM) / distanceM(from, place));
  addWaypoint({ xM: mix(place.xM, from.xM, share), yM: mix(place.yM, from.yM, share) });
}

function Crosshair() {
  const at = crosshair.value;
  return at ? (
    <div class="crosshair" style={{ translate: `${at.x}px ${at.y}px` }}>
      <Icon name="follow" />
    </div>
  ) : null;
}
