import { Operator } from "../../crates/console/web/protocol";
import { button, card, chip, expect, open, test } from "./support/fixtures";

test("the experimenter sees verdicts change the interval, switches policy and hands over", async ({
  page,
  context,
  start,
}) => {
  const station = await start({ flags: ["--speed", "5"] });
  await open(page, `${station.address}/experimenter`);
  await expect(page.getByRole("note")).toContainText("Simulated EEG");
  await expect(page.getByTestId("interval")).toHaveText("25 s");
  await button(page, "Simulated operator").click();
  await expect(page.getByRole("note")).toContainText("operator");

  await expect(card(page, "Epochs")).toContainText("Detected");
  await expect(page.getByTestId("interval")).toHaveText(/^(20|15|10|5) s$/);
  await expect(card(page, "EEG").getByRole("img")).toBeVisible();
  await expect(card(page, "Average ERP")).toContainText(/All \d/);
  await expect(card(page, "Electrodes")).toContainText("Pz");
  await expect(card(page, "Nodes")).toContainText("Detector");

  await page.getByRole("combobox", { name: "Policy" }).selectOption("other…");
  await page.getByRole("textbox").fill("nonsense");
  await button(page, "Switch").click();
  await expect(page.getByRole("status")).toContainText(/refused.*nonsense/);
  await page.getByRole("textbox").fill("fixed:12");
  await button(page, "Switch").click();
  await expect(page.getByTestId("policy")).toHaveText("fixed:12");

  // An onlooker sees the messages, but the controls are not theirs until they take them.
  const operator = await context.newPage();
  const messages = await open(operator, station.address);
  await expect.poll(() => messages.length).toBeGreaterThan(0);
  await chip(operator, 1).click();
  await expect(button(operator, "Send message")).toBeDisabled();
  await button(operator, "Take the controls").click();
  await expect(button(page, "Person")).toHaveAttribute("aria-pressed", "true");
  await chip(operator, 1).click();
  await expect(button(operator, "Send message")).toBeEnabled();
});

test("the experimenter sees the real gaps, with every reason, policy switch and handover", async ({ page, start }) => {
  const station = await start({ flags: ["--speed", "10", "--policy", "engagement"] });
  await open(page, `${station.address}/experimenter`);
  await station.gateway.handOver({ operator: Operator.SIMULATED });
  await expect.poll(async () => (await station.events("shown")).length).toBeGreaterThan(5);
  await station.gateway.switchPolicy({ policy: "fixed:12" });
  await button(page, "Pause").click();

  const [chart, reasons] = [card(page, "Gaps between messages"), card(page, "Reasons")];
  await expect(chart.getByTestId("change").locator("text")).toHaveText([
    "engagement",
    "Simulated",
    "fixed:12",
    "Pause",
  ]);
  await expect(async () => {
    const onsetsS = (await station.events("shown")).map(({ onsetS }) => onsetS ?? NaN);
    const gapsS = onsetsS.slice(1).map((onsetS, index) => onsetS - (onsetsS[index] ?? NaN));
    const drawn = await chart.getByTestId("gap").locator("title").allTextContents();
    expect(drawn.map(parseFloat)).toEqual(gapsS.map((gapS) => Number(gapS.toFixed(1))));
    const decisions = await station.events("decision");
    expect(decisions.length).toBeGreaterThan(onsetsS.length);
    const listed = await reasons.locator(".reason-entry .wraps").allTextContents();
    expect(listed.reverse().map((text) => text.toLowerCase())).toEqual(
      decisions.map(({ reason }) => expect.stringContaining(reason.toLowerCase())),
    );
  }).toPass();
  await expect(reasons).toContainText("The simulated operator took the controls");
});

test("a person's own messages are scored, and the interval follows", async ({ page, start }) => {
  const station = await start({
    flags: ["--speed", "5"],
    scenario: "[pacing]\nstart_interval_s = 10\nrepeat_after_s = 600",
  });
  await open(page, station.address);
  await expect(page.getByTestId("interval")).toHaveText("10 s");
  await expect(page.getByTestId("interval")).toHaveText(/^(5|15) s$/);
  expect((await station.events("verdict")).filter(({ score }) => score !== undefined).length).toBeGreaterThan(1);
});
