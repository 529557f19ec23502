import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { notice } from "../control/notice";
import { select } from "../control/selection";
import { alarms, hasClosed, isLive, link, nowS, roverById, welcome } from "../link/store";
import { playTone, soundIsOn } from "../present/sound";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { sentence, span } from "../ui/words";

const REPEAT_MS = 10_000;
const CHIME = { pitchesHz: [880, 660, 880], noteMs: 150, volume: 0.25 };

const linkIsLost = computed(
  () => !isLive.value && link.value !== "connecting" && welcome.value !== undefined && !hasClosed.value,
);
const current = computed(() => (isLive.value ? alarms.value : []));
/** An alarm that clears and is raised again has a new start, and sounds again. */
const causes = computed(() =>
  linkIsLost.value ? [`link ${lostAtS}`] : current.value.map(({ id, sinceS }) => `${id} ${sinceS}`),
);
const silenced = signal<string[]>([]);
const sounding = computed(() =>
  causes.value
    .filter((cause) => !silenced.value.includes(cause))
    .sort()
    .join(),
);
let lostAtS = 0;
isLive.subscribe(() => (lostAtS = nowS.peek()));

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
        <Icon name={raised > 0 ? "warning" : "bell"} />
        {raised > 0 ? raised : welcome.value && (hasClosed.value ? "The station has finished and closed" : "No alarms")}
      </span>
      <div class="alarms" role="alert" aria-label="Alarms">
        {linkIsLost.value ? (
          <p class="alarm">
            Connection lost. Commands are off until it is back.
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
