import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, card, chip, expect, open, test } from "./support/fixtures";
import { pass } from "./support/sessions";
import { BINARY } from "./support/station";

// The site's authority is made for the test, so the browser cannot know it.
test.use({ ignoreHTTPSErrors: true });

test("a token gives its role and no more, until it is revoked", async ({ page, context, start, folder }) => {
  const credentials = (...flags: string[]) =>
    execFileSync(BINARY, ["credentials", "site", ...flags], { cwd: folder, stdio: "pipe" });
  credentials("--host", "localhost");
  const token = (role: string) => readFileSync(join(folder, "site/tokens", role), "utf8").trim();
  const { address } = await start({ flags: ["--credentials", "site/hosts/localhost"] });

  await page.goto(address);
  await page.getByLabel("Token").fill("not-a-token");
  await button(page, "Connect").click();
  await expect(page.getByRole("main")).toContainText("not accepted");
  await page.getByLabel("Token").fill(token("viewer"));
  await button(page, "Connect").click();
  await chip(page, 1).click();
  await expect(page.getByRole("banner")).toContainText("View only");
  await expect(card(page, "Rover")).toContainText("Energy");
  await expect(page.getByRole("button", { name: /Stop|Send message/ })).toHaveCount(0);

  const operator = await context.newPage();
  await open(operator, `${address}/#token=${token("operator")}`);
  expect(operator.url()).not.toContain("token");
  await operator.reload();
  await button(operator, "Stop all").click();
  await expect(chip(page, 1)).toContainText("Holding");
  await operator.goto(`${address}/experimenter`);
  await expect(operator.getByRole("main")).toContainText("needs an experimenter's token");
  await operator.goto(`${address}/experimenter#token=${token("experimenter")}`);
  await expect(card(operator, "Nodes")).toContainText("Scheduler");

  await page.keyboard.press("Escape");
  await expect(page.getByRole("status")).toHaveText("A viewer cannot stop rovers.");

  // A calibration is the operator's own business, so the viewer goes on seeing the rovers.
  await operator.goto(address);
  await button(operator, "Calibrate").click();
  await operator.getByRole("textbox").fill("p07");
  await pass(operator, "Calibration");
  await expect(operator.getByRole("list", { name: "Electrodes" })).toBeVisible();
  await page.reload();
  await expect(chip(page, 1)).toBeVisible();
  await expect(page.getByTestId("interval")).toHaveText(/\d s|Paused/);
  await expect(page.locator("body")).not.toContainText(/p07|Electrodes|undefined|NaN|Fixed interval: $/);

  credentials("--revoke", "viewer");
  await expect(page.getByLabel("Token")).toBeVisible();
  await expect(chip(page, 1)).toHaveCount(0);
});
