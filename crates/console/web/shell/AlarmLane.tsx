import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { notice } from "../control/notice";
import { select } from "../control/selection";
import { dismissStop, failedStops, unsentStops } from "../control/stops";
import {
  alarms,
  hasClosed,
  isLive,
  link,
  nowS,
  roverById,
  roverName,
  unconfirmedStops,
  unheard,
  welcome,
} from "../link/store";
import { playTone, soundIsOn } from "../present/sound";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { listed, sentence, span } from "../ui/words";

const REPEAT_MS = 10_000;
const CHIME = { pitchesHz: [880, 660, 880], noteMs: 150, volume: 0.25 };

const linkIsLost = computed(
  () => !isLive.value && link.value !== "connecting" && welcome.value !== undefined && !hasClosed.value,
);
const current = computed(() => (isLive.value ? alarms.value : []));

/** The stops that did not come to a good end, in words. */
const stopTroubles = computed((): { text: string; dismiss?: () => void }[] => {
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

/** An alarm that clears and is raised again has a new start, and sounds again. */
const causes = computed(() => [
  ...stopTroubles.value.map(({ text }) => text),
  ...(linkIsLost.value ? [`link ${lostAtS}`] : current.value.map(({ id, sinceS }) => `${id} ${sinceS}`)),
]);
const silenced = signal<string[]>([]);
const sounding = computed(() =>
  causes.value
    .filter((cause) => !silenced.value.includes(cause))
    .sort()
    .join(),
);
let lostAtS = 0;
isLive.subscribe(() => (lostAtS = nowS.peek()));
// A stop's trouble has no start to tell it from the last one, so its silence ends with it.
stopTroubles.subscribe((troubles) => {
  const stillRaised = (cause: string) => causes.peek().includes(cause);
  if (troubles.length === 0 && !silenced.peek().every(stillRaised))
    silenced.value = silenced.peek().filter(stillRaised);
});

/** What the lane says while it has no alarm to show. All is well only if everything was heard. */
const calm = computed(() => {
  if (hasClosed.value) return { icon: "bell", text: "The station has finished and closed" } as const;
  if (!isLive.value) return { icon: "help", text: "Alarms unknown" } as const;
  if (unheard.value.length === 0) return { icon: "bell", text: "No alarms" } as const;
  const more = unheard.value.length - 3;
  const some = more > 1 ? [...unheard.value.slice(0, 3), `${more} more`] : unheard.value;
  return { icon: "help", text: `Alarms unknown: nothing heard yet from ${listed(some)}` } as const;
});

function chime(): void {
  const { pitchesHz, noteMs, volume } = CHIME;
  pitchesHz.forEach((pitchHz, index) => playTone(pitchHz, performance.now() + (index + 0.5) * noteMs, noteMs, volume));
}

/** Alarms have a place of their own in every window, whatever the pace, and nothing else moves when one comes. */
export function AlarmLane() {
  useEffect(() => {
    if (!sounding.value) return undefined;
    chime();
    const timer = setInterval(chime, REPEAT_MS);
    return () => clearInterval(timer);
  }, [sounding.value, soundIsOn.value]);
  const raised = causes.value.length;
  return (
    <footer class={raised > 0 ? "alarm-lane raised" : "alarm-lane"}>
      <span class="alarm-count">
        <Icon name={raised > 0 ? "warning" : calm.value.icon} />
        {raised > 0 ? raised : calm.value.text}
      </span>
      <div class="alarms" role="alert" aria-label="Alarms">
        {stopTroubles.value.map(({ text, dismiss }) => (
          <p key={text} class="alarm of-stop">
            {text}
            {dismiss && (
              <button type="button" onClick={dismiss}>
                Dismiss
              </button>
            )}
          </p>
        ))}
        {linkIsLost.value ? (
          <p class="alarm">
            Connection lost. Alarms are unknown, and only stops are tried.
            <small aria-hidden="true">{span(nowS.value - lostAtS)}</small>
          </p>
        ) : (
          current.value
            .toSorted((a, b) => b.sinceS - a.sinceS)
            .map(({ id, text, roverId, sinceS }) => (
              <button
                key={id}
                type="button"
                class="alarm"
                title={text}
                onClick={() => roverById(roverId) && void select(roverId)}
              >
                {sentence(text)}
                <small aria-hidden="true">{span(nowS.value - sinceS)}</small>
              </button>
            ))
        )}
      </div>
      <p class={notice.value?.failed ? "notice failed" : "notice"} role="status">
        {notice.value?.text}
      </p>
      {sounding.value &&
        (soundIsOn.value ? (
          <Button icon="bell" onClick={() => (silenced.value = causes.value)}>
            Silence
          </Button>
        ) : (
          <small class="roomy">Click anywhere for sound</small>
        ))}
    </footer>
  );
}
