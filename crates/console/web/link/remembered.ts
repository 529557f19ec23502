import { type Signal, signal } from "@preact/signals";

/** What this window had under `key` before it was reloaded. `current` gives what to keep for the next time. */
export function recall<T>(key: string, initial: T, current: () => T): T {
  const name = `mindpace.v1.${key}`;
  try {
    const storage = sessionStorage;
    const keep = () => storage.setItem(name, JSON.stringify(current()));
    addEventListener("pagehide", keep);
    // A browser may discard a hidden page without a word, and load it again when it is next looked at.
    document.addEventListener("visibilitychange", keep);
    const kept = storage.getItem(name);
    return kept === null ? initial : (JSON.parse(kept) as T);
  } catch {
    // A browser may forbid storage. A reload then starts afresh.
    return initial;
  }
}

/** A signal that survives a reload of its window. */
export function remembered<T>(key: string, initial: T): Signal<T> {
  const kept: Signal<T> = signal(recall(key, initial, () => kept.peek()));
  return kept;
}
