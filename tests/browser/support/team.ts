// A team in one process, and what its people do in their browsers.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { connect } from "../../../crates/console/web/link/client";
import { test as base, button, card, expect, open, prepare } from "./fixtures";
import { CHROMIUM, CHROMIUM_FLAGS, end, launch } from "./processes";
import { BINARY } from "./station";

/** No request moves on by itself, however slow the machine is. */
const SCENARIO = `
  team = { stations = ["north", "south"], lease_s = 86400, crew.skills = ["electrician"], rule.pooled = { take_back_s = 86400, patience_s = 86400 } }
  pacing = { policy = "fixed:5", lead_in_s = 0 }
  tasks = { random = false, autonomy = "suggest" }
  console.keep_unanswered = true
  world = { rocks = 0, steep_features = 0 }
  rovers = [{ count = 3 }]
  site.places = [{ name = "Gate", at_m = [12, 0], radius_m = 2 }, { name = "Inverter", at_m = [-12, 0], radius_m = 2 }]`;

export interface Team {
  north: string;
  south: string;
  /** A client of the station south. */
  gateway: ReturnType<typeof connect>;
  /** Ends the run as Ctrl-C does. Its logs are in `run`. */
  finish: () => Promise<void>;
}

export const test = base.extend<{ team: Team; secondBrowser: Page }>({
  team: async ({ folder }, use) => {
    writeFileSync(join(folder, "team.toml"), SCENARIO);
    const args = "run team.toml --port 0 --operator human --eeg none --speed 4 --out run".split(" ");
    const both = /(http:\/\/[\d.]+:\d+\D[^]*?http:\/\/[\d.]+:\d+)\D/;
    const { child, found } = await launch(BINARY, args, both, { cwd: folder });
    const [north = "", south = ""] = found.match(/http:\/\/[\d.]+:\d+/g) ?? [];
    await use({ north, south, gateway: connect({ baseUrl: south }), finish: () => end(child, "SIGINT") });
    await end(child);
  },

  // A process of its own, as on a colleague's machine.
  secondBrowser: async ({ stage, viewport }, use) => {
    const browser = await chromium.launch({ executablePath: CHROMIUM, args: CHROMIUM_FLAGS });
    const context = await browser.newContext({ viewport });
    const faults = await prepare(context, stage);
    await use(await context.newPage());
    await browser.close();
    expect(faults).toEqual([]);
  },
});

export async function signIn(page: Page, address: string, name: string, ticks: string[] = []): Promise<void> {
  await open(page, address);
  await page.getByLabel("Name", { exact: true }).fill(name);
  for (const tick of ticks) await page.getByLabel(tick).check();
  await button(page, "Sign in").click();
  await expect(button(page, name)).toBeVisible();
}

/** Acknowledges the oldest unanswered message, and gives its title. */
export async function takeUp(page: Page): Promise<string> {
  const row = card(page, "Tasks").getByRole("button").filter({ hasText: "Unanswered" }).first();
  const title = await row.locator("b").innerText();
  await row.click();
  return title;
}
