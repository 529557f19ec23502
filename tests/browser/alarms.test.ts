import type { Locator, Page } from "@playwright/test";
import { AlarmSchema, create } from "../../crates/console/web/protocol";
import { button, chip, expect, open, quiet, test } from "./support/fixtures";

const stuck = (number: number, sinceS = 0) =>
  create(AlarmSchema, {
    id: `stuck/${number}`,
    text: `Inspection rover ${number} is stuck: it is caught on a rock beside the eastern inverter`,
    sinceS,
  });

/** Of the elements that show, whether each lies within the window with all of its text. */
const areWhole = (elements: Locator) =>
  elements.filter({ visible: true }).evaluateAll((all) =>
    all.map((it) => {
      const { left, top, right, bottom } = it.getBoundingClientRect();
      const isInView = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
      return isInView && it.scrollWidth <= it.clientWidth && it.scrollHeight <= it.clientHeight;
    }),
  );

test("alarms and refusals are read in full, in a wide window and a narrow one", async ({ page, start, relayTo }) => {
  const relay = relayTo(await start(quiet()));
  relay.alter = (update) => void (update.alarms = [1, 2, 3, 4, 5, 6].map((number) => stuck(number)));
  await open(page, `${await relay.listen()}/rover`);
  const refusal = `the path crosses ${"a keep-out zone with a long name, ".repeat(8)}and ends here`;
  const headers = { "content-type": "application/grpc-web+proto", "grpc-status": "9", "grpc-message": refusal };
  await page.route("**/CommandRover", (route) => route.fulfill({ headers }));
  await chip(page, 1).click();
  const alarms = page.getByRole("alert").getByRole("button");
  for (const [width, fitting] of [
    [1280, 3],
    [460, 1],
  ] as const) {
    await page.setViewportSize({ width, height: 720 });
    await button(page, "Send message").click();
    await expect(page.getByRole("status")).toContainText(refusal);
    expect(await areWhole(page.getByRole("status"))).toEqual([true]);
    await expect.poll(() => areWhole(alarms)).toEqual(Array(fitting).fill(true));
    await button(page, `${6 - fitting} more`).click();
    await expect.poll(() => areWhole(alarms)).toEqual(Array(6).fill(true));
    await button(page, `${6 - fitting} more`).click();
  }
});

test("an alarm is silenced in every window, until it is raised anew", async ({
  page,
  context,
  otherBrowser,
  start,
  relayTo,
}) => {
  const relay = relayTo(await start(quiet()));
  relay.alter = (update) => void (update.alarms = [stuck(1)]);
  const [address, sibling] = [`${await relay.listen()}/tasks`, await context.newPage()];
  const sounds = async (windows: Page[], count: number) => {
    for (const window of windows) await expect(button(window, "Silence")).toHaveCount(count);
  };
  const all = [page, sibling, otherBrowser];
  for (const window of all) {
    await open(window, address);
    await window.getByTestId("done").click();
  }
  await sounds(all, 1);
  await button(page, "Silence").click();
  await sounds(all, 0);
  relay.alter = (update) => void (update.alarms = [stuck(1, 1)]);
  await sounds(all, 1);

  // Without a link, only the windows of one browser can tell each other.
  relay.cut = true;
  for (const window of all) await expect(window.getByRole("alert")).toContainText("Connection lost");
  await button(sibling, "Silence").click();
  await sounds([page, sibling], 0);
});
