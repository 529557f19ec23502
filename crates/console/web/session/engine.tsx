// Presents a block of stimuli on its timetable, and reports when each really reached the person.
import { render } from "preact";
import { notify } from "../control/notice";
import { clock } from "../link/clock";
import { framePeriodMs, frameShown, nextFrame, onsetS } from "../present/frames";
import { PhotodiodePatch } from "../present/Message";
import { playTone } from "../present/sound";
import type { PlannedStimulus, StimulusBlock } from "../protocol";
import { act } from "./actions";
import { Figures } from "./Figures";

/** A tone goes to the audio thread this far ahead, so that a slow frame cannot delay it. */
const TONE_LEAD_MS = 250;
const TONE_VOLUME = 0.3;

const startMs = (stimulus: PlannedStimulus) => clock.localMs(stimulus.plannedS);
const endMs = (stimulus: PlannedStimulus) => clock.localMs(stimulus.plannedS + stimulus.durationS);

/** Runs until it is aborted. A stimulus whose time has passed is left out, and so is never reported. */
export async function presentBlock(stepId: bigint, block: StimulusBlock, layer: HTMLElement, until: AbortSignal) {
  const report = (stimulus: PlannedStimulus, siteS: number) =>
    void act("A stimulus's onset", stepId, { case: "presented", value: { stimulusId: stimulus.id, onsetS: siteS } });
  reportKeys(stepId, block.keys, until);

  const ahead = block.stimuli.filter((stimulus) => startMs(stimulus) > performance.now());
  const tones = ahead.filter((stimulus) => stimulus.toneHz > 0);
  const pictures = ahead.filter((stimulus) => stimulus.toneHz === 0);
  let visible: PlannedStimulus[] = [];
  for (let frameMs = await nextFrame(); !until.aborted; frameMs = await nextFrame()) {
    // What is drawn now shows one period later, so each change goes into the frame nearest to its time.
    const horizonMs = frameMs + 1.5 * framePeriodMs();
    const fresh = takeDue(pictures, horizonMs, frameMs);
    const staying = visible.filter((stimulus) => endMs(stimulus) > horizonMs);
    if (fresh.length > 0 || staying.length < visible.length) {
      visible = [...staying, ...fresh];
      draw(visible, layer);
    }
    if (fresh.length > 0) {
      void frameShown().then((shownMs) => {
        if (shownMs !== undefined) for (const stimulus of fresh) report(stimulus, onsetS(shownMs));
      });
    }
    for (const tone of takeDue(tones, frameMs + TONE_LEAD_MS, frameMs)) {
      const heardMs = playTone(tone.toneHz, startMs(tone), clock.realMs(tone.durationS), TONE_VOLUME);
      if (heardMs === undefined) notify("A tone was left out. Click anywhere to turn the sound on.", true);
      else setTimeout(() => report(tone, clock.siteTimeS(heardMs)), heardMs - performance.now());
    }
  }
  render(null, layer);
}

/** Takes the stimuli that start before the horizon off a timetable, and gives those that are not over yet. */
function takeDue(timetable: PlannedStimulus[], horizonMs: number, nowMs: number): PlannedStimulus[] {
  const later = timetable.findIndex((stimulus) => startMs(stimulus) > horizonMs);
  return timetable.splice(0, later < 0 ? timetable.length : later).filter((stimulus) => endMs(stimulus) > nowMs);
}

function draw(stimuli: PlannedStimulus[], layer: HTMLElement): void {
  render(
    <>
      {stimuli.map(({ id, picture }) => (
        <div key={id} data-testid="stimulus">
          <Figures figures={picture} />
        </div>
      ))}
      {stimuli.length > 0 && <PhotodiodePatch lit />}
    </>,
    layer,
  );
}

function reportKeys(stepId: bigint, keys: string[], until: AbortSignal): void {
  const onKey = (event: KeyboardEvent) => {
    if (!keys.includes(event.code)) return;
    // A response must not also press whichever button has the focus.
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== "keydown" || event.repeat) return;
    void act("A key press", stepId, {
      case: "keyPress",
      value: { key: event.code, timeS: clock.siteTimeS(event.timeStamp) },
    });
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, { capture: true, signal: until });
}
