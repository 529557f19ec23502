// What a window keeps across a reload. A browser may forbid storage, and a reload then starts afresh.
import { effect, type Signal, signal } from "@preact/signals";

const nameOf = (key: string) => `mindpace.v1.${key}`;

function load<T>(key: string, initial: T): T {
  try {
    const kept = sessionStorage.getItem(nameOf(key));
    return kept === null ? initial : (JSON.parse(kept) as T);
  } catch {
    return initial;
  }
}

function save(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(nameOf(key), JSON.stringify(value));
  } catch {
    // The value still serves until the next reload.
  }
}

/** What this window had under `key` before it was reloaded. `current` gives what to keep for the next time. */
export function recall<T>(key: string, initial: T, current: () => T): T {
  addEventListener("pagehide", () => save(key, current()));
  return load(key, initial);
}

/** A signal that survives a reload of its window. Each change is kept at once, since a page can end without warning. */
export function remembered<T>(key: string, initial: T): Signal<T> {
  const kept = signal(load(key, initial));
  effect(() => save(key, kept.value));
  return kept;
}
