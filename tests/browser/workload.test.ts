import { card, expect, open, test } from "./support/fixtures";

const SCENARIO = `
  [detector]
  learn = true
  [synthetic]
  work_suppression = 0.6
  [pacing]
  lead_in_s = 60
  min_interval_s = 15`;

test("both consoles say where learning stands, and the experimenter sees the workload index", async ({
  page,
  context,
  start,
}) => {
  const station = await start({ scenario: SCENARIO, flags: ["--speed", "10", "--operator", "simulated"] });
  const operator = await context.newPage();
  await open(operator, station.address);
  await expect(card(operator, "Pace")).toContainText("EEG does not set the pace yet");
  await expect(card(operator, "Pace")).not.toContainText("Fixed interval");
  await operator.close();

  await open(page, `${station.address}/experimenter`);
  await expect(page.getByTestId("workload")).toHaveText(/^−?\d+\.\d$/, { timeout: 60_000 });
  await expect(card(page, "Workload").locator("rect.unusable").first()).toBeVisible();
  await expect(page.getByTestId("learning")).toContainText(/[1-9]\d* answered message/, { timeout: 60_000 });
});
