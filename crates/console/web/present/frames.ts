// The display's frames, at whatever rate it has.
import { clock } from "../link/clock";
import { welcome } from "../link/store";

const GAPS_KEPT = 120;
/** How long a stimulus waits for a struggling display to catch up. */
const SETTLE_LIMIT_MS = 400;

const gapsMs: number[] = [];
let holds = 0;

export const nextFrame = () => new Promise<number>((resolve) => requestAnimationFrame(resolve));

/** Measures the frame period for as long as the window lives; it changes when the window moves to another screen. */
export function measureFrames(): void {
  let lastMs: number | undefined;
  const tick = (frameMs: number) => {
    if (lastMs !== undefined && gapsMs.push(frameMs - lastMs) > GAPS_KEPT) gapsMs.shift();
    lastMs = frameMs;
    requestAnimationFrame(tick);
  };
  requestAnimationFrame(tick);
}

/** The lower quartile of recent gaps, since dropped frames only ever lengthen them. */
export function framePeriodMs(): number {
  return gapsMs.toSorted((a, b) => a - b)[gapsMs.length >> 2] ?? 1000 / 60;
}

/** Whether the scene should skip this frame, so that a stimulus does not queue behind it. */
export const sceneMustWait = () => holds > 0;

/** Keeps the scene from drawing until `work` is done. */
export async function withSceneHeld<T>(work: () => Promise<T>): Promise<T> {
  holds++;
  try {
    return await work();
  } finally {
    holds--;
  }
}

/** Whether the display has dropped frames of late, as it does where WebGL runs in software. */
export function isStruggling(): boolean {
  const periodMs = framePeriodMs();
  return gapsMs.slice(-30).some((gapMs) => gapMs > 1.5 * periodMs);
}

/** Waits until frames come on time. */
export async function settle(): Promise<void> {
  const [startMs, periodMs] = [await nextFrame(), framePeriodMs()];
  for (let lastMs = startMs, onTime = 0; onTime < 3 && lastMs - startMs < SETTLE_LIMIT_MS;) {
    const frameMs = await nextFrame();
    onTime = frameMs - lastMs < 1.5 * periodMs ? onTime + 1 : 0;
    lastMs = frameMs;
  }
}

/**
 * Call it within a frame callback that has drawn something. Gives the local time at which that reached the screen,
 * which is the start of the next frame, or nothing if the window was hidden in between.
 */
export async function frameShown(): Promise<number | undefined> {
  const hidden = new AbortController();
  const onChange = () => hidden.abort();
  document.addEventListener("visibilitychange", onChange);
  const frameMs = await nextFrame();
  document.removeEventListener("visibilitychange", onChange);
  return hidden.signal.aborted || document.hidden ? undefined : frameMs;
}

/** The site time at which a frame's light left the display. */
export const onsetS = (frameMs: number) =>
  clock.siteTimeS(frameMs + 1000 * (welcome.value?.console?.displayDelayS ?? 0));
