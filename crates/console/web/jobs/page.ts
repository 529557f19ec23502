// One page of the jobs, kept up to date.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { describeFailure } from "../control/notice";
import { gateway, pause } from "../link/gateway";
import { isLive, station } from "../link/store";
import type { JobList, JobPhase } from "../protocol";

export const PAGE_SIZE = 50;
/** A search waits this long for the next letter. */
const TYPING_MS = 120;
/** However quickly jobs change, the board asks no more often than this. */
const REFRESH_MS = 500;
/** Why a job waits can change while the job does not. */
const AT_LEAST_EVERY_MS = 5000;
const TIMEOUT_MS = 10_000;

export interface Wanted {
  search: string;
  phases: JobPhase[];
  late: boolean;
  offset: number;
}

interface Page {
  /** The last answer, with the question that it answered. */
  answer?: { list: JobList; wanted: Wanted };
  /** Why the last call failed, if it did. */
  failure?: string;
}

/** Changes whenever the list may have. */
function revision(): string {
  const state = station.peek();
  return [state?.schedulerId, state?.jobs?.revision, state?.jobs?.late].join();
}

export function useJobs(wanted: Wanted): Page {
  const page = useSignal<Page>({});
  useEffect(() => {
    const gone = new AbortController();
    const ask = async () => {
      try {
        const list = await gateway.listJobs(
          { ...wanted, limit: PAGE_SIZE },
          { timeoutMs: TIMEOUT_MS, signal: gone.signal },
        );
        if (!gone.signal.aborted) page.value = { answer: { list, wanted } };
      } catch (thrown) {
        if (!gone.signal.aborted) page.value = { ...page.peek(), failure: describeFailure("This list", thrown) };
      }
    };
    void (async () => {
      let [asked, askedMs] = ["", -Infinity];
      for (await pause(wanted.search ? TYPING_MS : 0); !gone.signal.aborted; await pause(REFRESH_MS)) {
        const isCurrent = asked === revision() && performance.now() - askedMs < AT_LEAST_EVERY_MS;
        if (!isLive.peek() || (isCurrent && !page.peek().failure)) continue;
        [asked, askedMs] = [revision(), performance.now()];
        await ask();
      }
    })();
    return () => gone.abort();
  }, [JSON.stringify(wanted)]);
  return page.value;
}
