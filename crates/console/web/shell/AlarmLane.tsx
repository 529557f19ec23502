import { computed, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { raised, type RaisedAlarm, silence, sounding } from "../control/alarms";
import { notice } from "../control/notice";
import { select } from "../control/selection";
import { hasClosed, isLive, nowS, roverById, unheard } from "../link/store";
import { playTone, soundIsOn } from "../present/sound";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { useSize } from "../ui/size";
import { listed, span } from "../ui/words";

const REPEAT_MS = 10_000;
const CHIME = { pitchesHz: [880, 660, 880], noteMs: 150, volume: 0.25 };
/** An alarm is as wide as its words need on two lines, with its age and its padding. The gap is the style sheet's. */
const WIDTH_REM = { character: 0.47, rest: 4, gap: 0.4 };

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

const widthRem = ({ text }: RaisedAlarm) => (WIDTH_REM.character * text.length) / 2 + WIDTH_REM.rest;

/** How many alarms the lane shows: those that fit whole, and in any case the first, and every trouble with a stop. */
function fitting(alarms: readonly RaisedAlarm[], roomRem: number): number {
  let usedRem = -WIDTH_REM.gap;
  const first = alarms.findIndex((alarm, index) => {
    usedRem += widthRem(alarm) + WIDTH_REM.gap;
    return usedRem > roomRem && index > 0 && !alarm.ofStop;
  });
  return first < 0 ? alarms.length : first;
}

/** Alarms have a place of their own in every window, whatever the pace, and nothing else moves when one comes. */
export function AlarmLane() {
  useEffect(() => {
    if (!sounding.value) return undefined;
    chime();
    const timer = setInterval(chime, REPEAT_MS);
    return () => clearInterval(timer);
  }, [sounding.value, soundIsOn.value]);
  const room = useRef<HTMLDivElement>(null);
  const { width, rem } = useSize(room);
  const wantsAll = useSignal(false);
  const alarms = raised.value;
  const shown = fitting(alarms, width / rem);
  const isListed = wantsAll.value && shown < alarms.length;
  useEffect(() => {
    if (!isListed) wantsAll.value = false;
  }, [isListed]);
  return (
    <footer class={alarms.length > 0 ? "alarm-lane raised" : "alarm-lane"}>
      <span class="alarm-count">
        <Icon name={alarms.length > 0 ? "warning" : calm.value.icon} />
        {alarms.length > 0 ? alarms.length : calm.value.text}
      </span>
      <div class="alarm-room" ref={room}>
        <div class={isListed ? "alarms listed" : "alarms"} role="alert" aria-label="Alarms">
          {alarms.map((alarm, index) => (
            <Alarm key={alarm.cause} alarm={alarm} hidden={!isListed && index >= shown} />
          ))}
        </div>
      </div>
      <p class={notice.value?.failed ? "notice failed" : "notice"} role="status">
        {notice.value?.text}
      </p>
      {shown < alarms.length && (
        <Button icon={isListed ? "down" : "up"} pressed={isListed} onClick={() => (wantsAll.value = !isListed)}>
          {alarms.length - shown} more
        </Button>
      )}
      {sounding.value &&
        (soundIsOn.value ? (
          <Button icon="bell" onClick={silence}>
            Silence
          </Button>
        ) : (
          <small class="roomy">Click anywhere for sound</small>
        ))}
    </footer>
  );
}

function Alarm({ alarm, hidden }: { alarm: RaisedAlarm; hidden: boolean }) {
  const { text, roverId = "", sinceS, dismiss } = alarm;
  const shared = { class: "alarm", hidden, style: { "--least": `${widthRem(alarm)}rem` } };
  const content = (
    <>
      {text}
      {sinceS !== undefined && <small aria-hidden="true"> {span(nowS.value - sinceS)}</small>}
    </>
  );
  return alarm.fromGateway ? (
    <button type="button" {...shared} onClick={() => roverById(roverId) && void select(roverId)}>
      {content}
    </button>
  ) : (
    <p {...shared}>
      {content}
      {dismiss && (
        <button type="button" onClick={dismiss}>
          Dismiss
        </button>
      )}
    </p>
  );
}
