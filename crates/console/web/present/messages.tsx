// Draws each task message in a known frame, and reports that frame.
import { computed, effect } from "@preact/signals";
import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { attempt } from "../control/notice";
import { holdSelectionsFor } from "../control/selection";
import { clock } from "../link/clock";
import { BRIEFLY, gateway } from "../link/gateway";
import { isOperator, isSimulatedOperator, nowS, roverById, station } from "../link/store";
import type { Showing } from "../protocol";
import { isPresenter, windowId } from "./claim";
import { framePeriodMs, frameShown, isStruggling, nextFrame, onsetS, settle, withSceneHeld } from "./frames";
import { Message, PhotodiodePatch } from "./Message";

/** An onset that never reached the scheduler leaves the message on offer. It is then drawn again, after this long. */
const REDRAW_AFTER_MS = 5000;
/** Site seconds for the eye to find its way around a view that has just opened, before any message. */
const SETTLING_IN_S = 3;

/** Someone who only looks on sees the messages too, once their own operator has. */
const onlooker = computed(() => isSimulatedOperator.value || !isOperator.value);

/** The place where messages appear. It bypasses the usual rendering, which is not tied to frames. */
export function MessageSlot() {
  const slot = useRef<HTMLDivElement>(null);
  useEffect(() => (slot.current ? presentIn(slot.current) : undefined), []);
  return <div class="message-slot" aria-live="assertive" ref={slot} />;
}

async function report(showing: Showing, shown: Promise<number | undefined>): Promise<void> {
  const shownMs = await shown;
  if (shownMs === undefined) return;
  const drawn = { showingId: showing.id, onsetS: onsetS(shownMs) };
  await attempt("The message's onset", gateway.reportDrawn({ drawn, presenterId: windowId }, BRIEFLY));
}

function presentIn(slot: HTMLElement): () => void {
  let last: { id: bigint; atMs: number } | undefined;
  let busy = false;
  const [openedS, readyMs] = [clock.siteTimeS(), performance.now() + clock.realMs(SETTLING_IN_S)];

  /** Gives the local time of the first frame, unless the message did not reach the screen. */
  async function draw(showing: Showing): Promise<number | undefined> {
    await nextFrame();
    const stillDue = isPresenter.value && station.value?.showing?.id === showing.id;
    if (!slot.isConnected || !(stillDue || onlooker.value)) return undefined;
    render(
      <>
        <Message showing={showing} rover={roverById(showing.roverId)} />
        <PhotodiodePatch lit />
      </>,
      slot,
    );
    const shown = frameShown();
    if (stillDue) holdSelectionsFor(report(showing, shown));
    return shown;
  }

  async function present(showing: Showing): Promise<void> {
    const shownMs = await (!onlooker.value && isStruggling()
      ? withSceneHeld(() => settle().then(() => draw(showing)))
      : draw(showing));
    if (shownMs !== undefined) {
      last = { id: showing.id, atMs: shownMs };
      // What is removed in one frame leaves the screen with the next.
      const removeMs = shownMs + clock.realMs(showing.durationS) - 1.5 * framePeriodMs();
      while ((await nextFrame()) < removeMs);
    }
    render(null, slot);
  }

  const consider = () => {
    const showing = station.value?.showing;
    const due = onlooker.value
      ? (showing?.onsetS ?? -Infinity) > openedS
      : isPresenter.value && showing?.onsetS === undefined && performance.now() > readyMs;
    if (!showing || !due || busy || !clock.synchronised) return;
    if (last?.id === showing.id && (onlooker.value || performance.now() - last.atMs < REDRAW_AFTER_MS)) return;
    busy = true;
    void present(showing).finally(() => (busy = false));
  };
  const disposers = [effect(consider), nowS.subscribe(consider)];
  return () => disposers.forEach((dispose) => dispose());
}
