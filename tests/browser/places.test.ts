// Places, planned routes and the autopilot.
import { Activity } from "../../crates/console/web/protocol";
import {
  activityOf,
  button,
  callsOf,
  card,
  chip,
  expect,
  open,
  quiet,
  routeBar,
  SLOW_FLEET,
  test,
} from "./support/fixtures";
import { INVERTER, SITE } from "./support/work";

test("one click on a place plans a route round a zone, and nothing moves before Go", async ({ page, start }) => {
  const station = await start(quiet({ speed: 10, more: SITE }));
  await open(page, station.address);
  await chip(page, 1).click();
  await expect(button(page, INVERTER)).toHaveText(INVERTER);
  await button(page, INVERTER).click();
  await expect(routeBar(page)).toHaveText(/^[2-9] waypoints/);
  expect((await station.rover(1))?.activity).toBe(Activity.IDLE);
  await page.keyboard.press("g");
  await expect.poll(async () => (await station.rover(1))?.position?.xM).toBeGreaterThan(21);
});

test("of 3,000 places only those with room are labelled, and any can be found", async ({ page, start }) => {
  const places = Array.from({ length: 3000 }, (_, n) => {
    const at = [(n % 60) * 1.5 - 45, Math.floor(n / 60) * 1.8 - 45];
    return `{ name = "Panel ${n}", at_m = [${at.join()}], radius_m = 0.6 }`;
  });
  const station = await start(quiet({ more: `[site]\nplaces = [${places.join()}]` }));
  await open(page, station.address);
  const labels = page.getByRole("group", { name: "Places" }).getByRole("button");
  await expect(labels.nth(15)).toBeVisible();
  const boxes = await labels.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON() as DOMRect));
  const touch = (a: DOMRect, b: DOMRect) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && touch(a, b)))).toEqual([]);
  await page.keyboard.type("/panel 2871\n");
  await expect(button(page, "Panel 2871")).toBeInViewport();
});

test("promise 13: after a stop the autopilot waits, until a person resumes one rover or all", async ({
  page,
  start,
}) => {
  const more = `${SITE}\n[[rovers]]\ncount = 3\nmax_speed_m_per_s = 0.1`;
  const station = await start(quiet({ speed: 1, tasks: 'autonomy = "auto"', more }));
  await open(page, `${station.address}/tasks`);
  for (const roverId of ["rover-1", "rover-2", "rover-3"])
    await station.gateway.submitTask({ task: { roverId, place: "Gate" } });
  await expect(page.getByTestId("autopilot")).toHaveText("Idle: no console presents messages");
  await page.goto(station.address);
  await expect(page.getByTestId("autopilot")).toHaveText("Working on 3 tasks");
  await expect.poll(activityOf(station, 3)).toBe(Activity.FOLLOWING_PATH);

  await page.keyboard.press("Escape");
  await expect(page.getByTestId("autopilot")).toHaveText("3 tasks waiting");
  await chip(page, 1).click();
  await expect(card(page, "Rover")).toContainText("waits to be resumed");
  await button(page, "Resume its autopilot").click();
  await expect.poll(activityOf(station, 1)).toBe(Activity.FOLLOWING_PATH);

  // A key that is held through the question answers nothing, wherever the focus goes.
  const resumptions = callsOf(page, "ResumeAutopilot");
  await button(page, "Resume 2 rovers").focus();
  await page.keyboard.down("Enter");
  await button(page, "Resume the autopilot").focus();
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  expect([(await station.rover(2))?.activity, resumptions]).toEqual([Activity.HOLDING, []]);
  await button(page, "Resume the autopilot").click();
  for (const number of [2, 3]) await expect.poll(activityOf(station, number)).toBe(Activity.FOLLOWING_PATH);
});

test("promise 13: a button that is held through a stop from any window moves nothing", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, tasks: 'autonomy = "auto"', more: `${SITE}\n${SLOW_FLEET}` }));
  await open(page, station.address);
  const [resumptions, orders] = [callsOf(page, "ResumeAutopilot"), callsOf(page, "CommandRover")];
  await chip(page, 1).click();
  await button(page, "Gate").click();
  await station.setOff(1);
  await expect(page.getByTestId("activity")).toHaveText("Driving");
  await button(page, "Go").hover();
  await page.mouse.down();
  await station.gateway.stopAll({});
  await expect(page.getByTestId("activity")).toHaveText("Holding");
  await page.mouse.up();
  await expect(page.getByRole("status")).toContainText("Nothing was sent");
  await expect(page.getByTestId("autopilot")).toHaveText("3 rovers stopped");

  await button(page, "Resume its autopilot").focus();
  await page.keyboard.down("Space");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("status")).toHaveText("All rovers stopped.");
  await page.keyboard.up("Space");
  await expect(page.getByRole("status")).toContainText("Nothing was sent");
  expect([resumptions, orders]).toEqual([[], []]);
  await page.keyboard.press("Space");
  await expect(page.getByTestId("autopilot")).toHaveText("2 rovers stopped");
});

test("G sends no route that the board hides, or that a new one is about to replace", async ({ page, start }) => {
  const station = await start(quiet({ more: SITE }));
  await open(page, station.address);
  const orders = callsOf(page, "CommandRover");
  await chip(page, 1).click();
  await button(page, "Gate").click();
  await expect(routeBar(page)).toBeVisible();
  await page.keyboard.type("bg");
  await expect(page.getByRole("status")).toContainText("Close the board");
  await page.keyboard.press("b");
  await page.route("**/PlanRoute", () => undefined);
  await button(page, INVERTER).click();
  await page.keyboard.press("g");
  await expect(page.getByRole("status")).toContainText("still being planned");
  expect(orders).toEqual([]);
});
