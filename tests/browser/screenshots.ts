// Pictures of every view at both ends of the range of sizes, in results/screenshots/.
import type { Page } from "@playwright/test";
import { Operator, Overrule, TaskKind } from "../../crates/console/web/protocol";
import { button, card, chip, expect, open, quiet, test } from "./support/fixtures";
import { answerAll, pass, sitting } from "./support/sessions";
import type { Station } from "./support/station";

const SMALL = { width: 1280, height: 720 };
const LARGE = { width: 3840, height: 2160 };
const POPPED_OUT = { width: 460, height: 760 };

const SCENARIO = `
  [pacing]
  lead_in_s = 0
  repeat_after_s = 600
  [tasks]
  random = false
  [[rovers]]
  count = 6
  max_speed_m_per_s = 0.5
  [[site.keep_out]]
  name = "Soft sand"
  corners_m = [[-34, -30], [-16, -33], [-12, -22], [-30, -19]]`;

/** Sends four rovers on their way, as an operator would have. */
async function giveWork(station: Station): Promise<void> {
  const { gateway } = station;
  for (const [number, landmark] of [
    [1, 1],
    [3, 3],
    [5, 5],
    [2, 2],
  ] as const) {
    const roverId = `rover-${number}`;
    await station.submit(TaskKind.GO_TO_LANDMARK, number, landmark);
    await gateway.overrulePacing({ overrule: Overrule.NEXT_NOW });
    await expect.poll(async () => (await station.snapshot()).station?.showing?.roverId).toBe(roverId);
    const { station: state, timeS, welcome } = await station.snapshot();
    await gateway.reportDrawn({ drawn: { showingId: state?.showing?.id, onsetS: timeS } });
    await gateway.selectRover({ roverId });
    const waypoints = [welcome?.site?.landmarks[landmark - 1]?.centre ?? {}];
    await gateway.commandRover({ roverId, order: { kind: { case: "followPath", value: { waypoints } } } });
  }
}

/** A message is gone before a picture can be taken, so a copy of it stays. */
const keepNextMessage = (page: Page) =>
  page.locator(".message-slot").evaluate((slot) => {
    new MutationObserver((_, observer) => {
      observer.disconnect();
      slot.after(Object.assign(slot.cloneNode(true), { className: "message-slot kept" }));
    }).observe(slot, { childList: true });
  });

for (const size of [SMALL, LARGE]) {
  /** The work between pictures is done in the small window, which is far quicker to draw. */
  async function shoot(page: Page, name: string, viewport = size): Promise<void> {
    await page.setViewportSize(viewport);
    // In software, the scene pauses after each change of the view.
    await page.waitForTimeout(500);
    await page.screenshot({ path: `${test.info().project.outputDir}/screenshots/${name}-${viewport.width}.png` });
    await page.setViewportSize(SMALL);
  }

  test.describe(String(size.width), () => {
    test.use({ stage: "3d" });

    test("operator", async ({ page, start }) => {
      const station = await start({ scenario: SCENARIO });
      await giveWork(station);
      const messages = await open(page, station.address);
      await keepNextMessage(page);
      await station.submit(TaskKind.GO_TO_LANDMARK, 4, 4);
      await page.keyboard.press("n");
      await expect.poll(() => messages.length).toBeGreaterThan(0);
      await expect.poll(async () => (await station.rover(2))?.position?.xM).toBeLessThan(-10);
      await shoot(page, "operator");
      await page.locator(".kept").evaluate((kept) => kept.remove());
      await page.keyboard.press("4");
      await button(page, "Landmark 4").dispatchEvent("click");
      await page.keyboard.press("c");
      await shoot(page, "focus");
      for (const key of "hm") await page.keyboard.press(key);
      await shoot(page, "map");
      await page.keyboard.press("?");
      await shoot(page, "help");
      for (const view of ["tasks", "rover", "scene"]) {
        await page.goto(`${station.address}/${view}`);
        await shoot(page, view, view !== "scene" && size === SMALL ? POPPED_OUT : size);
      }
      await station.stop();
      await expect(page.getByRole("alert")).toContainText("Connection lost");
      await shoot(page, "lost");
    });

    test("start", async ({ page, start }) => {
      await open(page, (await start()).address);
      await shoot(page, "first");
      await open(page, (await start(quiet({ more: "[[rovers]]\ncount = 100" }))).address);
      await chip(page, 42).click();
      await shoot(page, "large-fleet");
    });

    test("solar farm", async ({ page, start }) => {
      const station = await start({ command: ["run", "solar-farm"], flags: ["--speed", "2"] });
      await open(page, station.address);
      await keepNextMessage(page);
      const unanswered = card(page, "Tasks").getByRole("button", { name: /Unanswered|Urgent/ });
      await expect(unanswered.first()).toBeVisible({ timeout: 120_000 });
      await shoot(page, "farm");
      await page.locator(".message-slot.kept").evaluate((kept) => kept.remove());
      await unanswered.first().click();
      await expect(card(page, "Question").getByRole("img")).toBeVisible();
      await shoot(page, "farm-question");
      await page.keyboard.press("j");
      await page.keyboard.press("m");
      await page.keyboard.type("/thermal\n");
      await page.keyboard.press("h");
      await page.getByRole("group", { name: "Places" }).getByRole("button").first().click();
      await page.keyboard.press("Escape");
      await page.keyboard.type("/inv");
      await shoot(page, "farm-map");
      await button(page, "Jobs").click();
      await shoot(page, "farm-jobs");
      await button(page, "Add a job").click();
      await shoot(page, "farm-new-job");
    });

    test("experimenter", async ({ page, start }) => {
      const station = await start({ flags: ["--speed", "8"] });
      await station.gateway.handOver({ operator: Operator.SIMULATED });
      await expect.poll(async () => (await station.events("verdict")).length, { timeout: 120_000 }).toBeGreaterThan(14);
      await open(page, `${station.address}/experimenter`);
      await shoot(page, "experimenter");
    });

    test("calibration", async ({ page, start }) => {
      await open(page, (await start({ flags: ["--speed", "5"] })).address);
      await button(page, "Calibrate").click();
      await page.getByRole("textbox").fill("p07");
      await shoot(page, "name");
      await pass(page, "Calibration");
      await shoot(page, "electrodes");
      await pass(page, "Electrodes");
      await shoot(page, "cue");
      for (const block of [1, 2, 3]) {
        await pass(page, `block ${block} of 3`, "Start");
        await page.getByRole("spinbutton").fill("20");
        await page.keyboard.press("Enter");
      }
      await expect(card(page, "Average response")).toBeVisible();
      await shoot(page, "result");
    });

    test("study", async ({ page, start }) => {
      await open(page, (await start(sitting("study.toml", 1))).address);
      await pass(page, "A short study");
      await answerAll(page, "Most weeks");
      await shoot(page, "questionnaire");
      await pass(page, "You and computers");
      await pass(page, "Electrodes");
      await pass(page, "Squares and tones", "Start");
      await shoot(page, "stimuli");
      await page.getByRole("checkbox").first().check();
      await shoot(page, "grid");
      await button(page, "Continue").click();
      await answerAll(page, "35");
      await shoot(page, "tlx");
    });

    test("dual task", async ({ page, start }) => {
      await open(page, (await start(sitting("dual.toml", 0.5))).address);
      await pass(page, "Electrodes");
      await pass(page, "Squares and tones", "Start");
      await expect(page.getByTestId("stimulus")).toBeAttached();
      await shoot(page, "dual-task");
    });
  });
}
