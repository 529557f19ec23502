// A site with work to do.
import type { Page } from "@playwright/test";
import { button, card } from "./fixtures";

export const INVERTER = "Inverter <b>3</b>";

/** A wall stands between the lander and the inverter. */
export const SITE = `
  relief_m = 0
  [site]
  time_zone = "Asia/Kathmandu"
  places = [
    { name = "${INVERTER}", at_m = [24, 0], radius_m = 2 },
    { name = "Gate", at_m = [0, -20], radius_m = 2 },
    { name = "Dock B", at_m = [-20, 12], radius_m = 2, charger = true },
  ]
  keep_out = [{ name = "Wall", corners_m = [[12, -8], [14, -8], [14, 8], [12, 8]] }]`;

export const outcome = (page: Page) => page.getByTestId("outcome");
export const jobRows = (page: Page) => card(page, "Jobs").locator("tbody tr");

/** Imports a job list on the board, which must be open. */
export async function importList(page: Page, table: string | Buffer): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import a list").click();
  await (await chooser).setFiles({ name: "today.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
}
