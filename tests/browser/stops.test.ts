// A stop is a stop, and the console claims only what was confirmed.
import type { Page } from "@playwright/test";
import { Activity } from "../../crates/console/web/protocol";
import {
  activityOf,
  alarmLane,
  button,
  card,
  chip,
  expect,
  open,
  quiet,
  SLOW_FLEET,
  speedOf,
  test,
} from "./support/fixtures";

const SCENARIO = quiet({ more: SLOW_FLEET }).scenario ?? "";

/** Gives everything that the alarm lane says from the next load on, however briefly. */
async function overhearLane(page: Page): Promise<string[]> {
  const said: string[] = [];
  await page.exposeFunction("noteLane", (text: string) => said.push(text));
  await page.addInitScript(() => {
    const { noteLane } = window as unknown as { noteLane: (text: string) => void };
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => noteLane(document.querySelector("footer")?.textContent ?? "")).observe(
      document,
      changes,
    );
  });
  return said;
}

test("promise 13: a stop from another browser ends a hand drive until its key is pressed anew", async ({
  page,
  otherBrowser,
  start,
}) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await open(otherBrowser, `${station.address}/tasks`);
  await open(page, `${station.address}/rover`);
  await chip(page, 1).click();
  await page.keyboard.down("w");
  await expect.poll(speedOf(station, 1)).toBeGreaterThan(0);

  await otherBrowser.keyboard.press("Escape");
  await expect(page.getByRole("status")).toContainText(/Driving Rover 1 ended: .*stop/);
  await expect(otherBrowser.getByRole("status")).toHaveText("All rovers stopped.");
  // A key that stays down repeats, here for longer than the pause after which a drive without a start is new.
  const { timeS } = await station.snapshot();
  while ((await station.snapshot()).timeS < timeS + 1) await page.keyboard.down("w");
  expect(await station.rover(1)).toMatchObject({ activity: Activity.HOLDING, speedMPerS: 0 });

  await page.keyboard.up("w");
  await page.keyboard.down("w");
  await expect.poll(speedOf(station, 1)).toBeGreaterThan(0);
});

test("promise 12: rovers that have not confirmed a stop are named in every window until they do", async ({
  page,
  otherBrowser,
  startApart,
}) => {
  const { station, startNode } = await startApart(SCENARIO);
  await startNode("scheduler");
  const fleet = await startNode("fleet");
  const said = await overhearLane(page);
  await open(page, `${station.address}/rover`);
  await open(otherBrowser, `${station.address}/tasks`);
  await expect(() => station.setOff(2)).toPass();

  fleet.kill("SIGSTOP");
  await page.keyboard.press("Escape");
  const notice = "Stop not confirmed by Rover 1, Rover 2 and Rover 3.";
  for (const window of [page, otherBrowser]) await expect(window.getByRole("alert")).toContainText(notice);
  await expect(page.getByRole("status")).toBeEmpty();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(notice);

  fleet.kill("SIGCONT");
  for (const window of [page, otherBrowser]) await expect(window.getByRole("alert")).not.toContainText("confirmed");
  expect((await station.rover(2))?.speedMPerS).toBe(0);
  expect(said.join()).not.toContain("stopped");
});

test("promise 12: a gateway that has heard no other node shows nothing as fine, and confirms no stop", async ({
  page,
  startApart,
}) => {
  const { station } = await startApart(SCENARIO);
  const said = await overhearLane(page);
  await open(page, `${station.address}/experimenter`);
  await expect(page.getByRole("alert")).toContainText("scheduler");
  await expect(card(page, "Nodes").getByRole("row", { name: "Scheduler" })).toContainText("Not heard from");
  await button(page, "Stop all").click();
  await expect(page.getByRole("alert")).toContainText("not confirmed");
  await expect(page.getByRole("status")).toBeEmpty();
  expect(said.join()).not.toMatch(/No alarms|stopped/);
});

test("promise 12: alarms are unknown while anything is unheard, or the link is lost", async ({
  page,
  start,
  relayTo,
}) => {
  const relay = relayTo(await start(quiet()));
  relay.alter = (update) => void (update.unheard = ["the detector", "rover red"]);
  await open(page, `${await relay.listen()}/tasks`);
  await expect(alarmLane(page)).toHaveText("Alarms unknown: nothing heard yet from the detector and rover red");
  relay.alter = () => undefined;
  await expect(alarmLane(page)).toHaveText("No alarms");
  relay.cut = true;
  await expect(alarmLane(page)).toContainText("Alarms are unknown");
  await expect(page.getByTestId("queue")).toHaveText("–");
});

test("a stop that cannot reach the gateway shows as not sent, and is tried until it does", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await open(page, `${station.address}/tasks`);
  await station.setOff(1);
  await page.route("**/StopAll", (route) => route.abort());
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alert")).toContainText("The stop of all rovers was not sent");
  // A proxy's error page has the same code as the gateway's own answer that a rover has not confirmed.
  await page.route("**/StopAll", (route) => route.fulfill({ status: 503 }));
  await page.reload();
  await page.waitForResponse("**/StopAll");
  await expect(page.getByRole("alert")).toContainText("not sent");

  await page.unroute("**/StopAll");
  await expect(page.getByRole("status")).toHaveText("All rovers stopped.");
  await expect(page.getByRole("alert")).not.toContainText("not sent");
  await expect.poll(activityOf(station, 1)).toBe(Activity.HOLDING);
});

test("Stop all and Esc work in a window that gets no stream", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  const noRoom = { "content-type": "application/grpc-web+proto", "grpc-status": "8" };
  await page.route("**/Watch", (route) => route.fulfill({ headers: noRoom }));
  await page.goto(station.address);
  await expect(page.getByRole("main")).toContainText("no room for another watcher");
  await expect(alarmLane(page)).toHaveText("Alarms unknown");
  for (const stop of [() => page.keyboard.press("Escape"), () => button(page, "Stop all").click()]) {
    await expect(() => station.setOff(1)).toPass();
    await expect.poll(activityOf(station, 1)).toBe(Activity.FOLLOWING_PATH);
    await stop();
    await expect.poll(activityOf(station, 1)).toBe(Activity.HOLDING);
  }
});

test("Esc works in a seventh window, even while another's calls hold every connection", async ({
  page,
  context,
  startApart,
}) => {
  // Without a scheduler, each call for it waits until it times out.
  const { station, startNode } = await startApart(SCENARIO);
  await startNode("fleet");
  const busy = await context.newPage();
  await open(busy, `${station.address}/tasks`);
  for (let count = 0; count < 5; count++) await open(await context.newPage(), `${station.address}/tasks`);
  await open(page, `${station.address}/rover`);
  await expect(() => station.setOff(1)).toPass();

  const said = await overhearLane(busy);
  await busy.reload();
  await button(busy, "Slower")
    .and(busy.locator(":enabled"))
    .evaluate((slower: HTMLElement) => {
      setInterval(() => slower.click(), 50);
    });
  await expect(busy.getByRole("status")).toContainText("not confirmed");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("status")).toHaveText("All rovers stopped.");
  await expect.poll(activityOf(station, 1)).toBe(Activity.HOLDING);
  await expect.poll(() => said.join()).toContain("gave way to a stop");
});
