import { Code, ConnectError } from "@connectrpc/connect";
import { signal } from "@preact/signals";

const NOTICE_MS = 6000;
/** A long notice stays for as long as it takes to read. */
const READING_MS_PER_CHARACTER = 80;

/** What became of the operator's last action, where the scene does not show it. */
export const notice = signal<{ text: string; failed: boolean }>();
let expiry = 0;

export function notify(text: string, failed = false): void {
  notice.value = { text, failed };
  clearTimeout(expiry);
  expiry = setTimeout(clearNotice, Math.max(NOTICE_MS, READING_MS_PER_CHARACTER * text.length));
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
    if (ConnectError.from(thrown).code !== Code.Canceled) notify(describeFailure(what, thrown), true);
    return false;
  }
}

/** A call that nobody answered may have been carried out all the same, so it is not called refused. */
export function describeFailure(what: string, thrown: unknown): string {
  const { code, rawMessage } = ConnectError.from(thrown);
  const unconfirmed = [Code.Unavailable, Code.DeadlineExceeded, Code.Unknown].includes(code);
  return `${what} was ${unconfirmed ? "not confirmed" : "refused"}: ${rawMessage}`;
}
