// Routes that are being edited.
import { Activity, CommandRoverRequestSchema } from "../../crates/console/web/protocol";
import { overhearScene } from "./support/canvas";
import { activityOf, button, chip, expect, onMap, open, quiet, routeBar, test } from "./support/fixtures";
import { sent } from "./support/relay";
import type { Station } from "./support/station";

test("an edited route drops the waypoints that are passed meanwhile, also across a stop", async ({ page, start }) => {
  const rover = "[[rovers]]\nframe = { at_m = [4, -10], heading_deg = 0 }\nmax_speed_m_per_s = 0.5";
  const station = await start(quiet({ more: `relief_m = 0\n${rover}` }));
  await open(page, station.address);
  await chip(page, 1).click();
  const [last, moved] = [await onMap(page, -40, 20), await onMap(page, -40, 40)];
  const ahead = [22, 45].map((xM) => ({ xM, yM: -10 }));
  await station.setOff(1, [...ahead, { xM: 45, yM: 45 }, { xM: -40, yM: 20 }]);
  await page.mouse.move(...last);
  await expect(async () => {
    await page.mouse.move(last[0] + 1, last[1]);
    await expect(page.getByRole("application")).toHaveCSS("cursor", "pointer", { timeout: 100 });
  }).toPass();
  await page.mouse.down();
  await page.mouse.move(...moved, { steps: 2 });
  await page.mouse.up();
  await expect(routeBar(page)).toContainText("4 waypoints");
  await expect(routeBar(page)).toContainText("3 waypoints");

  await page.keyboard.press("x");
  await expect.poll(activityOf(station, 1)).toBe(Activity.HOLDING);
  await page.reload();
  const order = page.waitForRequest("**/CommandRover");
  await button(page, "Go").click();
  const near = (xM: number, yM: number) => ({ xM: expect.closeTo(xM, -0.3), yM: expect.closeTo(yM, -0.3) });
  expect(sent(CommandRoverRequestSchema, await order).order?.kind.value).toMatchObject({
    waypoints: [near(45, -10), near(45, 45), near(-40, 40)],
  });
});

test("an edited route also drops the waypoints that were passed while no window was open", async ({ page, start }) => {
  const rover = "[[rovers]]\nframe = { at_m = [4, -10], heading_deg = 0 }\nmax_speed_m_per_s = 0.5";
  const station = await start(quiet({ more: `relief_m = 0\n${rover}` }));
  const path = [
    { xM: 8, yM: -10 },
    { xM: 45, yM: 45 },
    { xM: -40, yM: 20 },
  ];
  await station.setOff(1, path);
  const basis = { from: { xM: 4, yM: -10 }, path, madeS: (await station.snapshot()).timeS };
  const draft = [{ waypoints: path.with(2, { xM: -40, yM: 40 }), basis }];
  await station.gateway.shareNote({ key: "draft/rover-1", text: JSON.stringify(draft) });
  await expect.poll(async () => (await station.rover(1))?.position?.xM).toBeGreaterThan(10);
  await station.gateway.stopAll({});
  await open(page, station.address);
  await chip(page, 1).click();
  await expect(routeBar(page)).toContainText("2 waypoints");
});

test("a rover has one draft in all browsers, with numbered waypoints, and discarding it can be undone", async ({
  page,
  otherBrowser,
  start,
}) => {
  const station = await start(quiet({ speed: 1, more: "[[rovers]]\nmax_speed_m_per_s = 0.1" }));
  const written = await overhearScene(otherBrowser);
  await open(page, station.address);
  await chip(page, 1).click();
  await page.mouse.click(...(await onMap(page, 20, 0)));
  await open(otherBrowser, station.address);
  await expect(routeBar(otherBrowser)).toContainText("1 waypoint");
  await otherBrowser.mouse.click(...(await onMap(otherBrowser, 20, -20)));
  await expect(routeBar(page)).toContainText("2 waypoints");
  await expect.poll(written).toEqual(["1", "Rover 1", "1", "2"]);

  await button(page, "Discard the route").click();
  await expect(routeBar(otherBrowser)).toBeHidden();
  await otherBrowser.keyboard.press("z");
  await button(page, "Go").click();
  await expect.poll(async () => (await station.rover(1))?.path).toHaveLength(2);
  await expect(routeBar(otherBrowser)).toBeHidden();
});

test("a draft outlives a restart of the gateway", async ({ page, start, relayTo }) => {
  const [first, second] = [
    await start(quiet()),
    await start({ ...quiet(), flags: ["--eeg", "none", "--out", "next"] }),
  ];
  const relay = relayTo(first);
  await open(page, await relay.listen());
  await chip(page, 1).click();
  await button(page, "Landmark 2").click();
  const notesOf = async (station: Station) => (await station.snapshot()).notes.map(({ key, text }) => [key, text]);
  await expect.poll(() => notesOf(first)).toHaveLength(1);
  const notes = await notesOf(first);
  relay.station = second;
  await first.stop();
  await expect.poll(() => notesOf(second)).toEqual(notes);
  await chip(page, 1).click();
  await expect(routeBar(page)).toContainText("1 waypoint");
});
