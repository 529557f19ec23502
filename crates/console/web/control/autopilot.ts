// Giving stopped rovers back to the autopilot. No key does it, so no held key can.
import { computed } from "@preact/signals";
import { clock } from "../link/clock";
import { BRIEFLY, gateway } from "../link/gateway";
import { freshStation, station } from "../link/store";
import { Activity, type RoverState } from "../protocol";
import { count } from "../ui/words";
import { confirm } from "./confirm";
import { attempt } from "./notice";

/** The rovers that the autopilot leaves alone because they were stopped. */
export const stoppedRoverIds = computed(() => freshStation.value?.autopilot?.stoppedRoverIds ?? []);

/** Whether a rover is on a path that the autopilot gave it. */
export const isPiloted = (rover: RoverState) =>
  rover.activity === Activity.FOLLOWING_PATH && rover.lastOrder?.autopilot === true;

/** A stop that comes after `decidedS` still holds. */
export const resume = (roverId: string, decidedS = clock.siteTimeS()) =>
  attempt("Resuming the autopilot", gateway.resumeAutopilot({ roverId, decidedS }, BRIEFLY));

/** The decision dates from the question, so that it does not cover a stop that somebody gives while it is being read. */
export function resumeAll(): void {
  const askedS = clock.siteTimeS();
  const rovers = count(stoppedRoverIds.value.length, "stopped rover");
  confirm(
    `Give ${rovers} back to the autopilot? Driving may start at once.`,
    "Resume the autopilot",
    () => resume("", askedS),
    () => station.value?.autopilot?.stoppedRoverIds.length !== 0,
  );
}
