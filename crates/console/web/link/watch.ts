// Keeps this window's one stream from the gateway open.
import { Code, ConnectError } from "@connectrpc/connect";
import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { clock } from "./clock";
import { gateway, pause, token } from "./gateway";
import { apply, isLive, link, nowS, welcome } from "./store";

/** An update comes at least twice a second, so this is three that were missed. */
const SILENCE_MS = 1600;
/** The first update holds the terrain and the map image. */
const FIRST_UPDATE_MS = 20_000;
const RETRY_MS = 500;
/** A browser opens six HTTP/1.1 connections to a server. One must stay free, or a stop would wait for ever. */
const MAX_WINDOWS = 5;

/** What a view needs beyond what every view gets. */
export interface Interests {
  /** Asked for only if the role allows it. */
  signal: boolean;
  cameraRoverId: ReadonlySignal<string>;
}

export async function watch(interests: Interests): Promise<never> {
  setInterval(() => {
    nowS.value = clock.siteTimeS();
    if (isLive.value) void clock.probe();
  }, 1000);
  while (!(await takeConnection())) {
    link.value = "too-many-windows";
    await pause(RETRY_MS);
  }

  let stream = new AbortController();
  const wantsSignal = computed(() => interests.signal && welcome.value?.role === "experimenter");
  const request = computed(() => ({ signal: wantsSignal.value, cameraRoverId: interests.cameraRoverId.value }));
  request.subscribe(() => stream.abort());
  // Another token may have another role.
  token.subscribe(() => {
    welcome.value = undefined;
    stream.abort();
  });
  for (;;) {
    const [asked, offered] = [request.value, token.value];
    stream = new AbortController();
    const code = await follow(asked, stream);
    if (asked !== request.value || offered !== token.value) continue;
    if (code === Code.Unauthenticated) {
      link.value = "needs-token";
      await anotherToken(offered);
    } else {
      link.value = code === Code.PermissionDenied ? "forbidden" : "lost";
      await pause(RETRY_MS);
    }
  }
}

/** Applies updates until the stream ends, and gives the reason. */
async function follow(request: { signal: boolean; cameraRoverId: string }, stream: AbortController): Promise<Code> {
  let deadlineMs = performance.now() + (isLive.value ? 2 * SILENCE_MS : FIRST_UPDATE_MS);
  let overdue = false;
  // It takes two looks, because after this window itself has stalled, updates are waiting to be read.
  const watchdog = setInterval(() => {
    const late = performance.now() > deadlineMs;
    if (late && overdue) stream.abort();
    overdue = late;
  }, 200);
  try {
    for await (const update of gateway.watch(request, { signal: stream.signal })) {
      apply(update);
      deadlineMs = performance.now() + SILENCE_MS;
    }
    return Code.Unavailable;
  } catch (error) {
    return ConnectError.from(error).code;
  } finally {
    clearInterval(watchdog);
  }
}

function anotherToken(refused: string): Promise<void> {
  return new Promise((resolve) => {
    const dispose = effect(() => {
      if (token.value === refused) return;
      link.value = "connecting";
      dispose();
      resolve();
    });
  });
}

/** Takes one of the browser's connections for the life of this window. */
async function takeConnection(): Promise<boolean> {
  if (!("locks" in navigator)) return true;
  for (let slot = 0; slot < MAX_WINDOWS; slot++) {
    const taken = await new Promise<boolean>((resolve) => {
      navigator.locks
        .request(`stream-${slot}`, { ifAvailable: true }, (lock) => {
          resolve(lock !== null);
          return lock && new Promise(() => undefined);
        })
        .catch(() => resolve(true));
    });
    if (taken) return true;
  }
  return false;
}
