import { signal } from "@preact/signals";

/** Long enough to spare the ear a click, and short enough for a sharp onset. */
const RAMP_S = 0.005;

/** A browser keeps a page silent until its first click or key press. */
export const soundIsOn = signal(false);
let audio: AudioContext | undefined;

export function enableSoundOnFirstInput(): void {
  const enable = () => {
    const context = (audio ??= new AudioContext({ latencyHint: "interactive" }));
    context.onstatechange = () => (soundIsOn.value = context.state === "running");
    soundIsOn.value = context.state === "running";
    if (context.state === "suspended") void context.resume();
  };
  // Opening the audio device can take a while, which must not delay what the input is for.
  for (const input of ["click", "keyup"]) addEventListener(input, () => setTimeout(enable));
}

/**
 * Plays a sine tone that is heard at a local time, or as soon after as it can be. Gives the local time at which it
 * is heard, by the audio clock and with the output's latency, or nothing if there is no sound.
 */
export function playTone(pitchHz: number, atMs: number, lengthMs: number, volume: number): number | undefined {
  if (audio?.state !== "running") return undefined;
  // These name one sample, as it leaves the device, on both clocks.
  const { contextTime = 0, performanceTime } = audio.getOutputTimestamp();
  if (!performanceTime) return undefined;
  const startS = Math.max(contextTime + (atMs - performanceTime) / 1000, audio.currentTime + 2 * audio.baseLatency);
  const endS = startS + Math.max(lengthMs / 1000, 2 * RAMP_S);
  const envelope = new GainNode(audio, { gain: 0 });
  envelope.gain.setValueAtTime(0, startS).linearRampToValueAtTime(volume, startS + RAMP_S);
  envelope.gain.setValueAtTime(volume, endS - RAMP_S).linearRampToValueAtTime(0, endS);
  const oscillator = new OscillatorNode(audio, { frequency: pitchHz });
  oscillator.connect(envelope).connect(audio.destination);
  oscillator.start(startS);
  oscillator.stop(endS);
  return performanceTime + (startS - contextTime) * 1000;
}
