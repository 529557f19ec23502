// Keeps updates from the gateway coming.
import { Code, ConnectError } from "@connectrpc/connect";
import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { clock } from "./clock";
import { gateway, pause, token } from "./gateway";
import { type Ending, share } from "./sharing";
import { apply, isLive, type Link, link, nowS, snapshot, welcome } from "./store";

/** An update comes at least twice a second, so this is three that were missed. */
const SILENCE_MS = 1600;
/** The first update holds the terrain and the map image. */
const FIRST_UPDATE_MS = 20_000;
const RETRY_MS = 500;

/** What a view needs beyond what every view gets. */
export interface Interests {
  /** Asked for only if the role allows it. */
  signal: boolean;
  cameraRoverId: ReadonlySignal<string>;
}

interface Wanted {
  signal: boolean;
  cameraRoverId: string;
}

type Outcome = Ending | "silent" | Code;

/** What the end of a stream means for the link, where that is not simply lost. */
const LINKS: Partial<Record<Outcome, Link>> = {
  [Code.Unauthenticated]: "needs-token",
  [Code.PermissionDenied]: "forbidden",
  [Code.ResourceExhausted]: "station-full",
  "no-connection": "browser-full",
};

export async function watch(interests: Interests): Promise<never> {
  setInterval(() => {
    nowS.value = clock.siteTimeS();
    if (isLive.value) void clock.probe();
  }, 1000);

  let stream = new AbortController();
  const wantsSignal = computed(() => interests.signal && welcome.value?.role === "experimenter");
  const request = computed(() => ({ signal: wantsSignal.value, cameraRoverId: interests.cameraRoverId.value }));
  request.subscribe(() => stream.abort());
  // Another token may have another role.
  token.subscribe(() => {
    welcome.value = undefined;
    stream.abort();
  });
  for (let outcome: Outcome | undefined; ;) {
    const [asked, offered] = [request.value, token.value];
    stream = new AbortController();
    outcome = await follow(asked, stream, outcome === "silent");
    if (asked !== request.value || offered !== token.value || outcome === "taken-over") continue;
    link.value = LINKS[outcome] ?? "lost";
    await (outcome === Code.Unauthenticated ? anotherToken(offered) : pause(RETRY_MS));
  }
}

/** Applies updates until they end, and gives the reason. */
async function follow(wanted: Wanted, stream: AbortController, takeOver: boolean): Promise<Outcome> {
  let deadlineMs = performance.now() + (isLive.value ? 2 * SILENCE_MS : FIRST_UPDATE_MS);
  let overdue = false;
  // It takes two looks, because after this window itself has stalled, updates are waiting to be read.
  const watchdog = setInterval(() => {
    const late = performance.now() > deadlineMs;
    if (late && overdue) stream.abort("silent");
    overdue = late;
  }, 200);
  try {
    return await share({
      key: JSON.stringify([token.value, wanted]),
      takeOver,
      until: stream.signal,
      open: (signal) => gateway.watch(wanted, { signal }),
      receive: (update) => {
        apply(update);
        deadlineMs = performance.now() + SILENCE_MS;
      },
      snapshot,
    });
  } catch (error) {
    return stream.signal.reason === "silent" ? "silent" : ConnectError.from(error).code;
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
