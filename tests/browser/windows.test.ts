import type { Page } from "@playwright/test";
import {
  Overrule,
  ReportDrawnRequestSchema,
  SyncClockRequestSchema,
  TaskKind,
} from "../../crates/console/web/protocol";
import { button, card, chip, expect, open, quiet, setHidden, test } from "./support/fixtures";
import { sent } from "./support/relay";

test("a reload in mid-run restores the tasks, the selection and the draft", async ({ page, start }) => {
  const station = await start(quiet());
  const messages = await open(page, station.address);
  await station.submit(TaskKind.GO_TO_LANDMARK, 2, 4);
  await expect.poll(() => messages).toContain("Rover 2: Go to landmark 4");
  await chip(page, 2).click();
  await button(page, "Landmark 4").click();
  await expect(card(page, "Tasks")).toContainText("Go to landmark 4");

  await page.reload();
  await expect(card(page, "Tasks")).toContainText("Go to landmark 4");
  await expect(chip(page, 2)).toHaveAttribute("aria-pressed", "true");
  await button(page, "Go").click();
  await station.submit(TaskKind.SEND_MESSAGE, 6);
  await expect.poll(() => messages).toContain("Rover 6: Send message");
  await expect(page.getByTestId("done")).toHaveText("1");
});

test("windows stay in step, and exactly one presents", async ({ page, context, start }) => {
  const station = await start(quiet());
  const inMain = await open(page, station.address);
  const popOut = async (name: string) => {
    const opened = context.waitForEvent("page");
    await button(page, `Open ${name} in its own window`).click();
    return opened;
  };
  const [tasks, panel] = [await popOut("the task list"), await popOut("the rover panel")];
  const scene = await context.newPage();
  const inScene = await open(scene, `${station.address}/scene`);
  await expect(button(page, "Show them here")).toBeVisible();

  await station.submit(TaskKind.SEND_MESSAGE, 5);
  await expect.poll(() => inScene).toContain("Rover 5: Send message");
  await chip(scene, 5).click();
  await expect(card(tasks, "Tasks")).toContainText("Rover 5");
  await expect(card(panel, "Rover")).toContainText("Rover 5");
  await button(panel, "Send message").click();
  await expect(tasks.getByTestId("done")).toHaveText("1");
  expect(inMain).toEqual([]);

  await scene.close();
  await station.submit(TaskKind.RECHARGE, 1);
  await expect.poll(() => inMain).toContain("Rover 1: Recharge");
});

test("windows share a stream, which goes on when the window that holds it closes or hangs", async ({
  page,
  context,
  start,
}) => {
  const station = await start(quiet());
  const [first, second] = [await context.newPage(), await context.newPage()];
  const watches: Page[] = [];
  context.on("request", (request) => request.url().endsWith("/Watch") && watches.push(request.frame().page()));
  await open(first, `${station.address}/tasks`);
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  await station.gateway.overrulePacing({ overrule: Overrule.PAUSE });
  for (const window of [second, page]) await open(window, `${station.address}/tasks`);
  await expect(page.getByTestId("interval")).toHaveText("Paused");

  await first.close();
  await button(page, "Resume").click();
  await expect(page.getByTestId("interval")).toHaveText("5 s");
  expect(watches).toContain(second);

  const inspector = await context.newCDPSession(second);
  await inspector.send("Debugger.enable");
  await inspector.send("Debugger.pause");
  await station.gateway.overrulePacing({ overrule: Overrule.PAUSE });
  await expect(page.getByTestId("interval")).toHaveText("Paused");
  await inspector.send("Debugger.resume");
  await expect(second.getByTestId("interval")).toHaveText("Paused");
});

test("promise 5: a hidden tab reports no onset, and the message waits", async ({ page, start }) => {
  const station = await start(quiet());
  const messages = await open(page, station.address);
  await expect.poll(async () => (await station.snapshot()).presenterId).not.toBe("");
  await setHidden(page, true);
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  await expect.poll(() => station.events("released")).toHaveLength(1);
  const releasedS = (await station.snapshot()).timeS;
  await expect.poll(async () => (await station.snapshot()).timeS).toBeGreaterThan(releasedS + 6);
  expect([messages, await station.events("shown")]).toEqual([[], []]);

  await setHidden(page, false);
  await expect.poll(async () => (await station.events("shown"))[0]?.onsetS).toBeGreaterThan(releasedS + 5);
});

test("promise 5: the onset is the frame after the drawing, plus the display's delay, at 144 Hz", async ({
  page,
  start,
}) => {
  const more = "[console]\ndisplay_delay_s = 0.25\nphotodiode_patch = true";
  const station = await start(quiet({ speed: 1, more }));
  // Frames come only when the test's clock says, so that their times are known exactly.
  await page.addInitScript(() => {
    const lit: number[] = [];
    const { scheduler } = window as unknown as { scheduler: { postTask: (...task: unknown[]) => Promise<void> } };
    let due: FrameRequestCallback[] = [];
    Object.assign(window, { lit, requestAnimationFrame: (callback: FrameRequestCallback) => due.push(callback) });
    void (async () => {
      for (let frameMs = 0; ; frameMs += 1000 / 144) {
        await scheduler.postTask(() => undefined, { delay: Math.max(0, frameMs - performance.now()) });
        if (document.querySelector(".photodiode.lit")) lit.push(frameMs);
        const callbacks = due;
        due = [];
        for (const callback of callbacks) callback(frameMs);
      }
    })();
  });
  const offsetsS: number[] = [];
  page.on("request", (request) => {
    const estimate = request.url().endsWith("/SyncClock") && sent(SyncClockRequestSchema, request).estimate;
    if (estimate) offsetsS.push(estimate.offsetS);
  });
  await open(page, station.address);
  await expect.poll(() => offsetsS.length).toBeGreaterThan(0);
  const report = page.waitForRequest("**/ReportDrawn");
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  const onsetS = sent(ReportDrawnRequestSchema, await report).drawn?.onsetS ?? NaN;
  await expect(page.getByTestId("message")).toHaveCount(0);

  const lit = await page.evaluate(() => (window as unknown as { lit: number[] }).lit);
  expect(lit).toHaveLength(Math.round(1.1 * 144));
  // The window tells the gateway each offset that it has used.
  const errorS = (offsetS: number) => Math.abs(onsetS - offsetS - 0.25 - (lit[0] ?? NaN) / 1000);
  await expect.poll(() => Math.min(...offsetsS.map(errorS))).toBeLessThan(0.5 / 144);
});

test("a lost link shows, turns commands off, and mends by itself", async ({ page, start, relayTo }) => {
  const station = await start(quiet());
  const relay = relayTo(station);
  const messages = await open(page, await relay.listen());
  await chip(page, 1).click();
  await expect(button(page, "Send message")).toBeEnabled();

  relay.cut = true;
  await expect(page.getByRole("alert")).toContainText("Connection lost");
  await expect(button(page, "Send message")).toBeDisabled();
  await expect(chip(page, 1)).toContainText(/\d+ s old/);
  await station.submit(TaskKind.RECHARGE, 2);

  relay.cut = false;
  await expect(button(page, "Send message")).toBeEnabled();
  await expect(chip(page, 1)).toContainText("Idle");
  await expect.poll(() => messages).toContain("Rover 2: Recharge");
});
