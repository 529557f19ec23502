// What a station's windows have in common, in any browser. The gateway keeps it, and a window's own change shows at once.
import { Code, ConnectError } from "@connectrpc/connect";
import { effect } from "@preact/signals";
import { notify } from "../control/notice";
import { BRIEFLY, gateway, pause } from "./gateway";
import { remembered } from "./remembered";
import { mayIntervene, notes, welcome } from "./store";

const RETRY_MS = 500;
/** With these, the gateway has said no, and asking again would not help. */
const REFUSALS = [Code.ResourceExhausted, Code.OutOfRange, Code.PermissionDenied, Code.Unimplemented];

interface Change {
  text: string;
  /** Once the gateway has answered: the revision from which its own note counts again. */
  until?: number;
}

/** This window's changes that have not yet come back from the gateway. */
const changes = remembered<[key: string, change: Change][]>("notes", []);
const changeOf = (key: string) => changes.value.find(([other]) => other === key)?.[1];
const revisionOf = (key: string) => Number(notes.value.get(key)?.revision ?? 0);
const parsed = new Map<string, { text: string; value: unknown }>();

/** The value under a key, or `fallback` if there is none. It is the same object for as long as its note is unchanged. */
export function sharedNote<T>(key: string, fallback: T): T {
  const text = changeOf(key)?.text ?? notes.value.get(key)?.text ?? "";
  if (parsed.get(key)?.text !== text) parsed.set(key, { text, value: parse(text) });
  return (parsed.get(key)?.value as T | undefined) ?? fallback;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Puts a value under a key, for every window. Without a value, the note is emptied. */
export function shareNote(key: string, value: unknown): void {
  change(key, { text: value === undefined ? "" : JSON.stringify(value) });
}

function change(key: string, to: Change | undefined): void {
  const others = changes.peek().filter(([other]) => other !== key);
  changes.value = to ? [...others, [key, to]] : others;
}

let sending = false;

/** One call at a time, so that they arrive in order and a drag takes only one connection. */
async function sendChanges(): Promise<void> {
  if (sending) return;
  sending = true;
  while (mayIntervene.peek()) {
    const [key, unsent] = changes.peek().find(([, it]) => it.until === undefined) ?? [];
    if (key === undefined || !unsent) break;
    const until = await send(key, unsent.text);
    if (until === undefined) await pause(RETRY_MS);
    else if (changeOf(key) === unsent) change(key, { ...unsent, until });
  }
  sending = false;
}

async function send(key: string, text: string): Promise<number | undefined> {
  try {
    return Number((await gateway.shareNote({ key, text }, BRIEFLY)).revision);
  } catch (thrown) {
    const { code, rawMessage } = ConnectError.from(thrown);
    if (!REFUSALS.includes(code)) return undefined;
    if (code !== Code.Unimplemented) notify(`Other windows will not see this change: ${rawMessage}`, true);
    return revisionOf(key) + 1;
  }
}

export function keepNotesShared(): void {
  let [greeting, before] = [welcome.peek(), notes.peek()];
  effect(() => {
    if (welcome.value && welcome.value !== greeting) {
      // A gateway that has restarted knows none of the notes, and counts its revisions anew.
      for (const [key, { text }] of [...before, ...changes.peek()]) {
        if (!notes.value.has(key)) change(key, { text });
        else if (changeOf(key)?.until !== undefined) change(key, undefined);
      }
    }
    [greeting, before] = [welcome.value, notes.value];
  });
  effect(() => {
    for (const [key, it] of changes.value) {
      if (it.until !== undefined && revisionOf(key) >= it.until) change(key, undefined);
    }
    if (mayIntervene.value) queueMicrotask(() => void sendChanges());
  });
}
