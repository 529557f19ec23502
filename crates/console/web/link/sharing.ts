// Windows of one browser that ask for the same stream share it. One of them holds it and passes each update on, and
// the others queue to take its place. So any number of windows needs only a few connections.
import type { Update } from "../protocol";
import { withStreamConnection } from "./connections";

/** A newcomer says hello, and is answered with all that is known so far. */
type Post = { kind: "hello" } | { kind: "snapshot" | "update"; update: Update };

export interface SharedStream {
  /** Windows with the same key get the same updates. It is kept only as a digest, so it may hold a token. */
  key: string;
  /** Take the stream from the window that holds it, because that window has gone quiet. */
  takeOver: boolean;
  until: AbortSignal;
  open: (until: AbortSignal) => AsyncIterable<Update>;
  receive: (update: Update) => void;
  /** All that was received so far, as a first update. */
  snapshot: () => Update | undefined;
}

/** Why no more updates come, unless the stream failed or was aborted, which is thrown. */
export type Ending = "closed" | "taken-over" | "no-connection";

/** Receives updates, through another window for as long as one holds the stream, and then through this one. */
export async function share(stream: SharedStream): Promise<Ending> {
  // A page that is served without TLS from another machine has no locks.
  if (!("locks" in navigator)) return read(stream.open(stream.until), stream.receive);

  const name = `watch-${await digest(stream.key)}`;
  const channel = new BroadcastChannel(name);
  const holding = new AbortController();
  stream.until.addEventListener("abort", () => holding.abort());
  try {
    stream.until.throwIfAborted();
    listen(channel, stream);
    return await navigator.locks.request(
      name,
      stream.takeOver ? { steal: true } : { signal: stream.until },
      async () => (await withStreamConnection(() => hold(channel, stream, holding.signal))) ?? "no-connection",
    );
  } catch (error) {
    const wasStolen = error instanceof DOMException && error.name === "AbortError" && !stream.until.aborted;
    if (wasStolen) return "taken-over";
    throw error;
  } finally {
    holding.abort();
    channel.close();
  }
}

function listen(channel: BroadcastChannel, stream: SharedStream): void {
  let greeted = false;
  channel.onmessage = ({ data }: MessageEvent<Post>) => {
    // A snapshot is news only to a newcomer, and a change means nothing without what came before it.
    if (data.kind === "hello" || (greeted ? data.kind === "snapshot" : !data.update.welcome)) return;
    greeted = true;
    if (!stream.until.aborted) stream.receive(data.update);
  };
  channel.postMessage({ kind: "hello" } satisfies Post);
}

async function hold(channel: BroadcastChannel, stream: SharedStream, until: AbortSignal): Promise<Ending> {
  // Copying updates takes time, which a window that is alone can spare itself.
  let isAlone = true;
  let greeted = false;
  channel.onmessage = ({ data }: MessageEvent<Post>) => {
    if (data.kind !== "hello") return;
    isAlone = false;
    const update = greeted ? stream.snapshot() : undefined;
    if (update) channel.postMessage({ kind: "snapshot", update } satisfies Post);
  };
  const { pending = [] } = await navigator.locks.query();
  if (pending.some((lock) => lock.name === channel.name)) isAlone = false;
  return read(stream.open(until), (update) => {
    until.throwIfAborted();
    greeted = true;
    if (!isAlone) channel.postMessage({ kind: "update", update } satisfies Post);
    stream.receive(update);
  });
}

async function read(updates: AsyncIterable<Update>, receive: (update: Update) => void): Promise<Ending> {
  for await (const update of updates) receive(update);
  return "closed";
}

async function digest(text: string): Promise<string> {
  return new Uint32Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))).join("-");
}
