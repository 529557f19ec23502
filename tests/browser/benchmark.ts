// Onset error, command latency, script time and the board of jobs. `npm run benchmark` prints one line for each figure.
import type { Page } from "@playwright/test";
import { ReportDrawnRequestSchema, SyncClockRequestSchema, TaskKind } from "../../crates/console/web/protocol";
import { button, chip, expect, open, quiet, test } from "./support/fixtures";
import { sent } from "./support/relay";
import type { Station } from "./support/station";
import { importList, outcome, SITE } from "./support/work";

const ONSETS = 100;
const CLICKS = 300;
const FRAMES = 400;
const ROVERS = 100;
const JOBS = 10_000;
const PAGES = 100;

function report(name: string, valuesMs: number[]): void {
  const sorted = valuesMs.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1) ?? "";
  console.log(`${name.padEnd(52)} p50 ${at(0.5)} ms, p99 ${at(0.99)} ms, max ${at(1)} ms, n = ${sorted.length}`);
}

/** What a page has gathered in `window.samples`. */
const samples = (page: Page) => page.evaluate(() => (window as unknown as { samples: number[] }).samples);

/** Keeps rovers driving to and fro, so that the stage is drawn all the time. */
async function keepBusy(station: Station, rovers: number): Promise<void> {
  await expect.poll(async () => (await station.snapshot()).rovers.length).toBeGreaterThanOrEqual(rovers);
  for (let number = 1; number <= rovers; number++) {
    const waypoints = [0, 2, 4, 6].map((leg) => ({ xM: 40 * Math.cos(number + leg), yM: 40 * Math.sin(number + leg) }));
    const order = { kind: { case: "followPath", value: { waypoints } } } as const;
    await station.gateway.commandRover({ roverId: `rover-${number}`, order });
  }
}

test.describe.configure({ retries: 0 });

for (const stage of ["map", "3d"] as const) {
  test.describe(stage, () => {
    test.use({ stage });

    // The reference is Chromium's own time of presentation for the message's text, from the Element Timing API.
    test("onset error", async ({ page, start }) => {
      const scenario = `
        [pacing]
        policy = "fixed:0.3"
        min_interval_s = 0.3
        max_interval_s = 0.3
        showing_s = 0.1
        repeat_after_s = 1
        lead_in_s = 0
        [world]
        rocks = 0
        steep_features = 0`;
      const station = await start({ scenario, flags: ["--eeg", "none"] });
      await keepBusy(station, 6);
      // Nobody answers them, so they come again and again.
      for (const number of [1, 2, 3, 4, 5, 6]) await station.submit(TaskKind.SEND_MESSAGE, number);
      await page.addInitScript(() => {
        const presentedMs: number[] = [];
        Object.assign(window, { samples: presentedMs });
        new MutationObserver(() =>
          document.querySelector(".message-task > span")?.setAttribute("elementtiming", "message"),
        ).observe(document, { childList: true, subtree: true });
        new PerformanceObserver((list) => {
          for (const entry of list.getEntries()) presentedMs.push(entry.startTime);
        }).observe({ type: "element" });
      });
      const reportedMs: number[] = [];
      const uncertaintiesMs: number[] = [];
      let offsetS: number | undefined;
      page.on("request", (request) => {
        const estimate = request.url().endsWith("/SyncClock") && sent(SyncClockRequestSchema, request).estimate;
        const drawn = request.url().endsWith("/ReportDrawn") && sent(ReportDrawnRequestSchema, request).drawn;
        if (estimate) {
          offsetS = estimate.offsetS;
          uncertaintiesMs.push(1000 * estimate.uncertaintyS);
        }
        if (drawn && offsetS !== undefined) reportedMs.push(1000 * (drawn.onsetS - offsetS));
      });
      await open(page, station.address);
      await expect.poll(() => reportedMs.length, { timeout: 200_000 }).toBeGreaterThan(ONSETS + 1);
      const presentedMs = await samples(page);
      const errorsMs = reportedMs
        .slice(0, ONSETS)
        .map((ms) => Math.min(...presentedMs.map((truth) => Math.abs(ms - truth))));
      report(`Reported onset against presented frame, ${stage}`, errorsMs);
      report(`Bound on the error of the site clock, ${stage}`, uncertaintiesMs);
    });

    // Without a graphics card the scene would skip frames. To have it drawn in every frame, the
    // console is not told of that, and WebGL's draw calls, which a card would serve, do nothing.
    test(`script time with ${ROVERS} rovers`, async ({ page, context, start }) => {
      const station = await start(quiet({ speed: 1, more: `[[rovers]]\ncount = ${ROVERS}` }));
      await keepBusy(station, ROVERS);
      await page.addInitScript(() => {
        const gl = WebGL2RenderingContext.prototype;
        const getParameter = Reflect.get(gl, "getParameter") as (name: number) => unknown;
        const UNMASKED_RENDERER = 0x9246;
        gl.getParameter = function (name) {
          return name === UNMASKED_RENDERER ? "benchmark" : getParameter.call(this, name);
        };
        gl.drawElements =
          gl.drawElementsInstanced =
          gl.drawArrays =
          gl.drawArraysInstanced =
          gl.clear =
            () => undefined;
      });
      await open(page, station.address);
      await chip(page, 1).click();
      const devtools = await context.newCDPSession(page);
      await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
      const measure = async (frames: number) => {
        await page.evaluate(async (count) => {
          for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
        }, frames);
        const { metrics } = await devtools.send("Performance.getMetrics");
        return (name: string) => 1000 * (metrics.find((metric) => metric.name === name)?.value ?? NaN);
      };
      const [before, after] = [await measure(60), await measure(FRAMES)];
      const perFrame = (name: string) => ((after(name) - before(name)) / FRAMES).toFixed(1);
      const label = `CPU time a frame, ${ROVERS} driving rovers, ${stage}`.padEnd(52);
      const times = `script ${perFrame("ScriptDuration")} ms, whole main thread ${perFrame("TaskDuration")} ms`;
      console.log(`${label} ${times}, a frame every ${perFrame("Timestamp")} ms`);
    });
  });
}

// It ends when the rover's confirmation is back in the browser, so the rover had the command sooner.
test("click to rover command", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1 }));
  await page.addInitScript(() => {
    const latenciesMs: number[] = [];
    let clickMs = NaN;
    Object.assign(window, { samples: latenciesMs });
    addEventListener("click", (click) => (clickMs = click.timeStamp), { capture: true });
    new PerformanceObserver((list) => {
      for (const { name, startTime, duration } of list.getEntries()) {
        if (name.endsWith("/CommandRover")) latenciesMs.push(startTime + duration - clickMs);
      }
    }).observe({ type: "resource" });
  });
  await open(page, station.address);
  await chip(page, 1).click();
  await button(page, "Send message").hover();
  for (let click = 1; click <= CLICKS; click++) {
    await page.mouse.down();
    await page.mouse.up();
    await page.waitForTimeout(50);
    await expect.poll(() => samples(page)).toHaveLength(click);
  }
  await expect(page.getByRole("status")).toContainText("sent its message");
  report("Click to the rover's confirmation", await samples(page));
});

test("the board with many jobs", async ({ page, start }) => {
  await open(page, `${(await start(quiet({ speed: 1, more: SITE }))).address}/jobs`);
  const rows = Array.from({ length: JOBS }, (_, n) => `Panel ${n},Gate`);
  const beganMs = performance.now();
  await importList(page, `name,place\n${rows.join("\n")}`);
  await expect(outcome(page)).toContainText("Added");
  report(`Import of ${JOBS} jobs`, [performance.now() - beganMs]);
  await expect(page.getByTestId("page")).toBeVisible();
  const turn = (next: HTMLElement) =>
    new Promise<number>((resolve) => {
      const clickMs = performance.now();
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - clickMs));
      }).observe(document.querySelector("[data-testid=page]") ?? document, { characterData: true, subtree: true });
      next.click();
    });
  const turnsMs: number[] = [];
  while (turnsMs.length < PAGES) turnsMs.push(await button(page, "Next page").evaluate(turn));
  report("Click to the next page of jobs", turnsMs);
});
