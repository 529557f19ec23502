// Of all windows that could present messages, the gateway lets one.
import { computed, signal } from "@preact/signals";
import { BRIEFLY, gateway, partingGateway } from "../link/gateway";
import { mayCommand, presenterId } from "../link/store";

const RENEW_MS = 1000;

export const windowId = crypto.getRandomValues(new Uint32Array(2)).join("-");

const visible = signal(!document.hidden);
const eligible = computed(() => visible.value && mayCommand.value);
export const isPresenter = computed(() => eligible.value && presenterId.value === windowId);
export const presentedElsewhere = computed(() => eligible.value && ![windowId, ""].includes(presenterId.value));

// A failed claim is made again a second later, and a failed release runs out.
const ignore = () => undefined;

export function claim(takeOver: boolean): void {
  if (eligible.peek()) gateway.claimPresenter({ presenterId: windowId, takeOver }, BRIEFLY).catch(ignore);
}

function giveUp(): void {
  if (presenterId.peek() !== windowId) return;
  partingGateway.claimPresenter({ presenterId: windowId, release: true }).catch(ignore);
}

/** Competes for the claim for as long as the window is visible and a person has the controls. */
export function keepClaiming(takeOverAtFirst: boolean): void {
  let takeOver = takeOverAtFirst;
  document.addEventListener("visibilitychange", () => (visible.value = !document.hidden));
  addEventListener("pagehide", giveUp);
  setInterval(() => claim(false), RENEW_MS);
  eligible.subscribe((may) => {
    if (may) claim(takeOver);
    else giveUp();
    takeOver &&= !may;
  });
}
