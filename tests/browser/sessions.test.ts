import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { button, card, chip, expect, open, setHidden, test } from "./support/fixtures";
import { answerAll, pass, sitting } from "./support/sessions";

interface Participant {
  questionnaires: { name: string; score: number }[];
  runs: { responses: { label: string; shown: number; answered: number }[]; block_answers: { given: string }[] }[];
}

const recorded = (folder: string) =>
  (JSON.parse(readFileSync(join(folder, "study/study.json"), "utf8")) as { participants: Participant[] })
    .participants[0];
const tally = (folder: string, label: string) =>
  recorded(folder)?.runs[0]?.responses.find((response) => response.label === label);

test("a new operator goes through calibration into an adaptive run", async ({ page, start, folder }) => {
  const station = await start({ flags: ["--speed", "4"], scenario: "[pacing]\nrepeat_after_s = 600" });
  await open(page, station.address);
  await button(page, "Calibrate").click();
  await page.getByRole("textbox").fill("p07");
  await page.reload();
  await expect(page.getByRole("textbox")).toHaveValue("p07");
  await pass(page, "Calibration");
  await expect(page.getByRole("list", { name: "Electrodes" })).toContainText("Pz");
  await pass(page, "Electrodes");

  for (const block of [1, 2, 3]) {
    await pass(page, `block ${block} of 3`, "Start");
    await page.getByRole("spinbutton").fill("20");
    await page.keyboard.press("Enter");
  }

  await expect(card(page, "Average response").getByRole("img")).toBeVisible();
  expect(Number(await page.getByTestId("auc").textContent())).toBeGreaterThan(0.6);
  const verdictsBefore = (await station.events("verdict")).length;
  await page.getByRole("button", { name: /Go on to the run|Use it anyway/ }).click();
  await expect(page.getByRole("banner")).toContainText("Model of p07");
  expect(readdirSync(folder, { recursive: true }).join()).toMatch(/p07.*\.json/);

  await expect(async () => {
    await page.keyboard.press("n");
    expect(await page.getByTestId("interval").textContent()).toMatch(/^(5|10|15|20|30|35) s$/);
  }).toPass({ intervals: [1000] });
  expect((await station.events("verdict")).length).toBeGreaterThan(verdictsBefore);
});

/** Does what a message asks, such as "Rover 2: Go to landmark 4", and returns once `sign` of that shows. */
async function doTask(page: Page, message: string, sign: string): Promise<void> {
  const [number, landmark] = (message.match(/\d/g) ?? []).map(Number);
  await chip(page, number ?? 0).click();
  if (message.endsWith("Send message")) await button(page, "Send message").click();
  else {
    await button(page, landmark ? `Landmark ${landmark}` : "Lander").click();
    await button(page, "Go").click();
    if (!landmark) await expect(page.getByTestId("activity")).toHaveText("Idle");
  }
  await expect(async () => {
    if (message.endsWith("Recharge") && (await button(page, "Recharge").isVisible())) {
      await page.keyboard.press(String(number));
      await button(page, "Recharge").click({ timeout: 1000 });
    }
    expect(await page.getByRole("heading", { name: sign }).count()).toBe(1);
  }).toPass({ intervals: [250] });
}

test("a study leads through questionnaires, stimuli and rover work, and resumes", async ({ page, start, folder }) => {
  const interrupted = await start(sitting("study.toml", 3));
  const messages = await open(page, interrupted.address);
  await pass(page, "A short study");
  await pass(page, "You and computers");
  await answerAll(page, "Most weeks");
  await page.reload();
  await expect(page.getByRole("radio", { name: "Most weeks" }).first()).toBeChecked();
  await pass(page, "You and computers");
  await expect(page.getByRole("heading", { name: "Electrodes" })).toBeVisible();
  await interrupted.stop();

  await page.goto((await start(sitting("study.toml", 3))).address);
  await pass(page, "A short study");
  await pass(page, "Electrodes");
  await pass(page, "Squares and tones", "Start");
  await expect(page.getByRole("img", { name: "Stimuli" })).toBeVisible();
  while (await page.getByRole("img", { name: "Stimuli" }).isVisible())
    await page.keyboard.press("Space", { delay: 100 });
  await page.getByRole("checkbox", { name: "Row 2, column 3" }).check();
  await page.reload();
  await button(page, "Continue").click();
  await answerAll(page, "35");
  await pass(page, "How was that run?");

  await pass(page, "Electrodes");
  await pass(page, "Run 2 of 2", "Start");
  await expect.poll(() => messages.length).toBeGreaterThan(0);
  // The run's interval is fixed, and is not the participant's to see or change.
  await expect(card(page, "Pace")).not.toContainText(/Interval|Slower|Next task/);
  const overrules: string[] = [];
  page.on("request", (request) => request.url().endsWith("/OverrulePacing") && overrules.push(request.url()));
  await page.keyboard.press("n");
  await doTask(page, messages[0] ?? "", "How was that run?");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await answerAll(page, "80");
  await pass(page, "How was that run?");
  await expect(page.getByRole("contentinfo")).toHaveText("The station has finished and closed");
  await expect(page.getByRole("main")).toContainText("Thank you");

  expect(overrules).toEqual([]);
  expect(recorded(folder)?.questionnaires.map(({ score }) => score)).toEqual([3, 35, 80]);
  expect(recorded(folder)?.runs[0]?.block_answers[0]?.given).toBe("6");
  expect(tally(folder, "square")?.answered).toBeGreaterThan(0);
  expect(tally(folder, "tone")?.shown).toBeGreaterThan(0);
});

test("stimuli run beside rover work, and none is recorded while the tab is hidden", async ({ page, start, folder }) => {
  await open(page, (await start(sitting("dual.toml", 1))).address);
  await pass(page, "Electrodes");
  await pass(page, "Squares and tones", "Start");
  await expect(page.getByRole("application", { name: "Map" })).toBeVisible();
  const drawn = await page.evaluateHandle(() => {
    const seen = new Set([...document.querySelectorAll("[data-testid=stimulus]")]);
    new MutationObserver(() =>
      document.querySelectorAll("[data-testid=stimulus]").forEach((stimulus) => seen.add(stimulus)),
    ).observe(document, { childList: true, subtree: true });
    return seen;
  });
  await page.waitForFunction((seen) => seen.size >= 3, drawn);
  await setHidden(page, true);
  const count = await drawn.evaluate((seen) => seen.size);
  await button(page, "Continue").click();

  await expect(page.getByRole("main")).toContainText("Thank you");
  expect(tally(folder, "square")?.shown).toBeGreaterThan(0);
  expect(await drawn.evaluate((seen) => seen.size)).toBe(count);
  expect(tally(folder, "square")?.shown).toBeLessThanOrEqual(count);
});
