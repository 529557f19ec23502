import { Code, ConnectError } from "@connectrpc/connect";
import { signal } from "@preact/signals";

const NOTICE_MS = 6000;

/** What became of the operator's last action, where the scene does not show it. */
export const notice = signal<{ text: string; failed: boolean }>();
let expiry = 0;

export function notify(text: string, failed = false): void {
  notice.value = { text, failed };
  clearTimeout(expiry);
  expiry = setTimeout(clearNotice, NOTICE_MS);
}

export function clearNotice(): void {
  notice.value = undefined;
}

/** Waits for a call, and tells the operator if it failed. `what` begins the sentence. */
export async function attempt(what: string, call: Promise<unknown>): Promise<boolean> {
  try {
    await call;
    return true;
  } catch (thrown) {
    const { code, rawMessage } = ConnectError.from(thrown);
    const unconfirmed = [Code.Unavailable, Code.DeadlineExceeded, Code.Unknown].includes(code);
    if (code !== Code.Canceled) notify(`${what} was ${unconfirmed ? "not confirmed" : "refused"}: ${rawMessage}`, true);
    return false;
  }
}
