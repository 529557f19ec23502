// Hand driving. The rover moves only while orders keep coming, and they come only while something is held down.
import { ConnectError } from "@connectrpc/connect";
import { signal } from "@preact/signals";
import { clock } from "../link/clock";
import type { RoverState } from "../protocol";
import { clearNotice, notify } from "./notice";
import { can, send } from "./orders";
import { selected, selectedId } from "./selection";
import { stopAll, stops } from "./stops";

/** A rover stops 0.5 s after the last order, so several can be lost without a jerk. */
const RENEW_MS = 100;
const STICK_DEAD_ZONE = 0.15;
/** Indices in the W3C standard gamepad layout. */
const PAD = { stop: 1, leftShoulder: 4, rightShoulder: 5 };

export const DRIVE_KEYS = ["KeyW", "KeyA", "KeyS", "KeyD"] as const;
export type DriveKey = (typeof DRIVE_KEYS)[number];

/** The directions that are held, by key or by the buttons on screen. */
export const held = signal<readonly DriveKey[]>([]);
/** The gamepad counts only after its dead-man button was seen released. */
let padArmed = false;
let padStopWasDown = false;
/**
 * The drive under way, from the first key going down until the last comes up. Each of its orders says when it began,
 * by which the rover refuses them all once anybody has stopped it.
 */
let drive: { rover: RoverState; beganS: number } | undefined;
let unanswered = 0;

/** `atMs` is the local time at which the key went down, which is long past if the page has stalled. */
export function press(key: DriveKey, atMs: number): void {
  if (held.value.includes(key)) return;
  held.value = [...held.value, key];
  renew(atMs);
}

export function release(key: DriveKey): void {
  if (!held.value.includes(key)) return;
  held.value = held.value.filter((other) => other !== key);
  renew();
}

/** Ends the drive. What is still held down must be pressed anew, so that nothing moves again by itself. */
function letGo(): void {
  if (held.peek().length > 0) held.value = [];
  padArmed = false;
  halt();
}

function halt(): void {
  // If this is lost or refused, the rover stops for want of renewals, or has stopped already.
  if (drive)
    send(drive.rover, { case: "handDrive", value: { forward: 0, turn: 0 } }, drive.beganS).catch(() => undefined);
  drive = undefined;
}

function readGamepad(): { forward: number; turn: number } | undefined {
  const pads = "getGamepads" in navigator && document.hasFocus() ? navigator.getGamepads() : [];
  const pad = pads.find((candidate) => candidate?.mapping === "standard");
  const down = (button: number) => pad?.buttons[button]?.pressed ?? false;
  if (down(PAD.stop) && !padStopWasDown) void stopAll();
  padStopWasDown = down(PAD.stop);
  if (!down(PAD.leftShoulder) && !down(PAD.rightShoulder)) {
    padArmed = Boolean(pad);
    return undefined;
  }
  const axis = (index: number) => {
    const value = -(pad?.axes[index] ?? 0);
    return (Math.sign(value) * Math.max(0, Math.abs(value) - STICK_DEAD_ZONE)) / (1 - STICK_DEAD_ZONE);
  };
  return padArmed ? { forward: axis(1), turn: axis(0) } : undefined;
}

function readKeys(): { forward: number; turn: number } | undefined {
  const down = (key: DriveKey) => Number(held.value.includes(key));
  if (held.value.length === 0) return undefined;
  return { forward: down("KeyW") - down("KeyS"), turn: down("KeyA") - down("KeyD") };
}

function renew(atMs = performance.now()): void {
  const input = readGamepad() ?? readKeys();
  const rover = selected.value;
  if (!input) halt();
  else if (!rover || !can(rover, "handDrive")) letGo();
  else {
    if (!drive) clearNotice();
    const renewed = (drive ??= { rover, beganS: clock.siteTimeS(atMs) });
    if (unanswered >= 2) return;
    unanswered++;
    send(rover, { case: "handDrive", value: input }, renewed.beganS)
      .catch((error: unknown) => {
        // The answer to a drive that is over must not end the next one.
        if (drive !== renewed) return;
        letGo();
        notify(`Driving ${rover.name} ended: ${ConnectError.from(error).rawMessage}. Press anew to drive.`, true);
      })
      .finally(() => unanswered--);
  }
}

export function startHandDriving(): void {
  setInterval(() => renew(), RENEW_MS);
  // A window without focus is told of no released key.
  addEventListener("blur", letGo);
  document.addEventListener("visibilitychange", letGo);
  stops.addEventListener("stop", () => {
    drive = undefined;
    letGo();
  });
  selectedId.subscribe(letGo);
}
