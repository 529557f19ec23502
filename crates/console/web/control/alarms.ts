// What needs a person now, and which of it has been silenced.
import { computed, effect, signal } from "@preact/signals";
import { clock } from "../link/clock";
import { sharedNote, shareNote } from "../link/notes";
import {
  alarms,
  hasClosed,
  isLive,
  link,
  mayIntervene,
  nowS,
  roverName,
  unconfirmedStops,
  welcome,
} from "../link/store";
import { listed, sentence } from "../ui/words";
import { dismissStop, failedStops, unsentStops } from "./stops";

/** More than can be raised at once by a hundred rovers. */
const SILENCES_KEPT = 500;

export interface RaisedAlarm {
  /** The same in every window. One of the gateway's alarms that clears and is raised again has another. */
  cause: string;
  text: string;
  /** The gateway raised it. Any other has no start in its cause. */
  fromGateway?: boolean;
  ofStop?: boolean;
  roverId?: string;
  sinceS?: number;
  dismiss?: () => void;
}

const linkIsLost = computed(
  () => !isLive.value && link.value !== "connecting" && welcome.value !== undefined && !hasClosed.value,
);
let lostAtS = 0;
isLive.subscribe(() => (lostAtS = nowS.peek()));

/** The stops that did not come to a good end, in words. */
const stopTroubles = computed(() => {
  const names = unconfirmedStops.value.map(roverName).sort(new Intl.Collator("en", { numeric: true }).compare);
  const who = names.length > 1 ? "They" : "It";
  return [
    ...unsentStops.value.map(({ name }) => ({
      text: `The stop of ${name} was not sent: the station does not answer. Still trying.`,
    })),
    ...(names.length > 0 ? [{ text: `Stop not confirmed by ${listed(names)}. ${who} may still be moving.` }] : []),
    ...failedStops.value.map((stop) => ({ text: stop.failure?.text ?? "", dismiss: () => dismissStop(stop) })),
  ];
});

/** Troubles with stops first, and then the newest. */
export const raised = computed((): RaisedAlarm[] => [
  ...stopTroubles.value.map((trouble) => ({ ...trouble, cause: trouble.text, ofStop: true })),
  ...(linkIsLost.value
    ? [{ cause: "link", text: "Connection lost. Alarms are unknown, and only stops are tried.", sinceS: lostAtS }]
    : []),
  ...(isLive.value ? alarms.value : [])
    .toSorted((a, b) => b.sinceS - a.sinceS)
    .map(({ id, text, roverId, sinceS }) => ({
      cause: `${id} ${sinceS}`,
      text: sentence(text),
      fromGateway: true,
      roverId,
      sinceS,
    })),
]);

type Silences = [cause: string, atS: number][];

/** The gateway cannot pass on that a lost link was silenced, and takes nothing from a viewer. */
const thisBrowser = new BroadcastChannel("silences");
const inThisBrowser = signal<Silences>([]);
const joined = (older: Silences, newer: Silences) => [...new Map([...older, ...newer])].slice(-SILENCES_KEPT);
const hear = (silences: Silences) => (inThisBrowser.value = joined(inThisBrowser.value, silences));
thisBrowser.onmessage = ({ data }: MessageEvent<Silences>) => hear(data);
const atStation = computed(() => sharedNote<Silences>("silences", []));

/** For each cause that is raised, the site time since which this window has shown it. */
const shownSinceS = signal<ReadonlyMap<string, number>>(new Map());
effect(() => {
  const before = shownSinceS.peek();
  shownSinceS.value = new Map(raised.value.map(({ cause }) => [cause, before.get(cause) ?? clock.siteTimeS()]));
});

/** The causes that sound, as one text, which changes when they do. */
export const sounding = computed(() => {
  const silences = [new Map(atStation.value), new Map(inThisBrowser.value)];
  const isSilenced = ({ cause, fromGateway }: RaisedAlarm) => {
    const sinceS = fromGateway ? -Infinity : (shownSinceS.value.get(cause) ?? Infinity);
    return silences.some((atS) => (atS.get(cause) ?? NaN) >= sinceS);
  };
  return raised.value
    .flatMap((alarm) => (isSilenced(alarm) ? [] : alarm.cause))
    .sort()
    .join();
});

/** Silences what is raised, in every window of the station. */
export function silence(): void {
  const atS = Math.max(clock.siteTimeS(), ...shownSinceS.value.values());
  const silences: Silences = raised.value.map(({ cause }) => [cause, atS]);
  hear(silences);
  thisBrowser.postMessage(silences);
  if (mayIntervene.value) shareNote("silences", joined(atStation.value, silences));
}
