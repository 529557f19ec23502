import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { remembered } from "../link/remembered";
import { events, quality, TRACE_SPAN_S, traces, welcome } from "../link/store";
import { Card, Empty } from "../ui/Card";
import { DetectorNotes } from "../ui/DetectorNotes";
import { Electrodes } from "../ui/Electrodes";
import { scale } from "../ui/Plot";
import { Select } from "../ui/Select";
import { freshCanvas, type Size, useSize } from "../ui/size";
import { count } from "../ui/words";

const SCALES_UV = ["20", "50", "100", "200", "500"];
/** More channels than this would merge into one smear, so the rest are on further pages. */
const CHANNELS_A_PAGE = 16;

const rowUv = remembered("microvolts-a-row", "100");
const page = signal("0");

export function LiveEeg() {
  const channels = traces.value.at(-1)?.channels ?? [];
  const pages = channels.flatMap((_, index) => (index % CHANNELS_A_PAGE === 0 ? String(index) : []));
  const first = pages.includes(page.value) ? Number(page.value) : 0;
  const aside = (
    <>
      {welcome.value?.simulatedEeg && <span class="tag">Simulated</span>}
      <small>Last {TRACE_SPAN_S} s</small>
      {pages.length > 1 && (
        <Select
          label="Channels"
          value={String(first)}
          options={pages}
          describe={(start) =>
            `Channels ${Number(start) + 1}–${Math.min(channels.length, Number(start) + CHANNELS_A_PAGE)}`
          }
          onChange={(start) => (page.value = start)}
        />
      )}
      <Select
        label="Scale"
        value={rowUv.value}
        options={SCALES_UV}
        describe={(uv) => `${uv} µV a row`}
        onChange={(uv) => (rowUv.value = uv)}
      />
    </>
  );
  return (
    <Card title="EEG" class="eeg" aside={aside}>
      {channels.length > 0 ? (
        <Chart first={first} />
      ) : (
        <Empty>No EEG is arriving from the source “{welcome.value?.eegSource}”.</Empty>
      )}
    </Card>
  );
}

export function Quality() {
  const report = quality.value;
  const aside = report && (
    <small>
      {count(Number(report.blinks), "blink")} · {count(Number(report.samplesLost), "sample")} lost
    </small>
  );
  return (
    <Card title="Electrodes" class="quality" aside={aside}>
      <div class="scrolls" tabIndex={0}>
        <DetectorNotes withFigures />
        <Electrodes />
      </div>
    </Card>
  );
}

function Chart({ first }: { first: number }) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  // In a frame callback, so that a slow or hidden window skips drawings and does not pile them up.
  useLayoutEffect(() => {
    const request = requestAnimationFrame(() => canvas.current && drawTraces(canvas.current, size, first));
    return () => cancelAnimationFrame(request);
  }, [size, first, traces.value]);
  return (
    <div class="plot" ref={frame}>
      <canvas ref={canvas} role="img" aria-label="EEG traces, shaded while a message shows" />
    </div>
  );
}

function drawTraces(canvas: HTMLCanvasElement, size: Size, first: number): void {
  const last = traces.value.at(-1);
  if (!last) return;
  const { width, height, rem } = size;
  const pen = freshCanvas(canvas, size);
  const stride = last.channels.length;
  const names = last.channels.slice(first, first + CHANNELS_A_PAGE);
  const [left, rowPx] = [3 * rem, height / (names.length + 0.5)];
  const endS = last.startS + last.samples.length / stride / last.sampleRateHz;
  const x = scale([endS - TRACE_SPAN_S, endS], [left, width]);
  const pxPerUv = rowPx / Number(rowUv.value);

  pen.fillStyle = "#ffffff0f";
  for (let timeS = Math.ceil(endS - TRACE_SPAN_S); timeS < endS; timeS++) pen.fillRect(x(timeS), 0, 1, height);
  pen.fillStyle = "#ffffff1a";
  for (const { what } of events.value.slice(-50)) {
    const onsetS = what.case === "shown" ? what.value.onsetS : undefined;
    if (what.case !== "shown" || onsetS === undefined) continue;
    pen.fillRect(x(onsetS), 0, x(onsetS + what.value.durationS) - x(onsetS), height);
  }

  Object.assign(pen, { strokeStyle: "#c9cfd7", lineWidth: rem / 16, lineJoin: "bevel" });
  names.forEach((_, row) => {
    let nextS = -Infinity;
    pen.beginPath();
    for (const { startS, sampleRateHz, samples, channels } of traces.value) {
      if (channels.length !== stride) continue;
      const length = samples.length / stride;
      // A gap in the signal stays a gap in the line.
      const joins = Math.abs(startS - nextS) < 2 / sampleRateHz;
      for (let index = 0; index < length; index++) {
        const y = (row + 0.75) * rowPx - (samples[index * stride + first + row] ?? NaN) * pxPerUv;
        pen[index > 0 || joins ? "lineTo" : "moveTo"](x(startS + index / sampleRateHz), y);
      }
      nextS = startS + length / sampleRateHz;
    }
    pen.stroke();
  });

  pen.clearRect(0, 0, left, height);
  Object.assign(pen, { fillStyle: "#9aa3af", textBaseline: "middle", font: `${0.75 * rem}px Inter, sans-serif` });
  names.forEach((name, row) => pen.fillText(name, 0, (row + 0.75) * rowPx, left - 0.3 * rem));
}
