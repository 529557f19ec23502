import { Activity, type RoverState } from "../protocol";

export const ACTIVITIES: Record<Activity, string> = {
  [Activity.UNSPECIFIED]: "Unknown",
  [Activity.IDLE]: "Idle",
  [Activity.FOLLOWING_PATH]: "Driving",
  [Activity.HAND_DRIVEN]: "By hand",
  [Activity.CHARGING]: "Charging",
  [Activity.HOLDING]: "Holding",
  [Activity.STUCK]: "Stuck",
  [Activity.LOST]: "Lost",
  [Activity.LEFT]: "Left",
};

export const isInTrouble = (activity: Activity) => activity === Activity.STUCK || activity === Activity.LOST;

/** A rover that was told to stop is not said to hold until it has reported that it stands still. */
export function describeActivity(rover: Pick<RoverState, "activity" | "stopping" | "waitingForRoverId">): string {
  if (isInTrouble(rover.activity)) return ACTIVITIES[rover.activity];
  if (rover.stopping) return "Stopping";
  return rover.waitingForRoverId ? "Giving way" : ACTIVITIES[rover.activity];
}

/** A span of time in its largest fitting unit. */
export function span(seconds: number): string {
  if (seconds < 100) return `${Math.max(0, Math.round(seconds))} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export const percent = (share: number) => `${Math.round(share * 100)} %`;
export const count = (n: number, noun: string) => `${n.toLocaleString("en-GB")} ${noun}${n === 1 ? "" : "s"}`;
export const listed = (items: readonly string[]) => new Intl.ListFormat("en-GB").format(items);
export const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
/** With a true minus sign. */
export const decimal = (value: number, digits: number) => value.toFixed(digits).replace("-", "−");
