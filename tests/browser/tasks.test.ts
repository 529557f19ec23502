import { ShowingKind, Overrule, TaskKind } from "../../crates/console/web/protocol";
import { button, card, chip, expect, nearestRock, onMap, open, quiet, ROCKY, test } from "./support/fixtures";

test("each of the three tasks is done by clicks", async ({ page, start }) => {
  const station = await start(quiet({ speed: 10 }));
  const messages = await open(page, station.address);
  const done = page.getByTestId("done");

  await station.submit(TaskKind.SEND_MESSAGE, 2);
  await expect.poll(() => messages).toContain("Rover 2: Send message");
  await chip(page, 2).click();
  await expect(card(page, "Tasks")).toContainText("Send message");
  await button(page, "Send message").click();
  await expect(done).toHaveText("1");

  await station.submit(TaskKind.GO_TO_LANDMARK, 3, 1);
  await expect.poll(() => messages).toContain("Rover 3: Go to landmark 1");
  await chip(page, 3).click();
  await page.mouse.click(...(await onMap(page, -14, 4)));
  await page.mouse.click(...(await onMap(page, -25, -9)));
  await button(page, "Go").click();
  await expect(done).toHaveText("2");

  await station.submit(TaskKind.RECHARGE, 3);
  await expect.poll(() => messages).toContain("Rover 3: Recharge");
  await chip(page, 3).click();
  await button(page, "Lander").click();
  await button(page, "Go").click();
  await expect.poll(() => station.events("arrived")).toHaveLength(1);
  await chip(page, 3).click();
  await button(page, "Recharge").click();
  await expect(done).toHaveText("3");
  await expect(card(page, "Tasks").getByRole("listitem")).toHaveCount(0);
});

test("a missed message is repeated, and only the grey button reveals it", async ({ page, start }) => {
  const station = await start(quiet({ speed: 10 }));
  const messages = await open(page, station.address);
  await station.submit(TaskKind.RECHARGE, 4);
  await expect.poll(() => messages.slice(0, 2)).toEqual(["Rover 4: Recharge", "Rover 4: Recharge"]);
  await expect
    .poll(async () => (await station.events("shown")).slice(0, 2).map(({ kind }) => kind))
    .toEqual([ShowingKind.FIRST, ShowingKind.REPEAT]);

  const rows = card(page, "Tasks").getByRole("listitem");
  await expect(rows).toHaveCount(0);
  await page.getByRole("button", { name: "Unknown" }).click();
  await expect(rows).toContainText(["Missed"]);
  await rows.click();
  await expect(rows).not.toContainText(["Missed"]);
  expect(await station.events("acknowledged")).toHaveLength(1);
});

test("a kind of task that only the scenario knows is shown by its own name and steps", async ({ page, start }) => {
  const more = `
    [[tasks.kinds]]
    name = "Inspect the <b>east</b> inverter"
    steps = [{ reach = "landmark 1" }, { order = "send_message" }]`;
  const station = await start(quiet({ speed: 10, more }));
  const messages = await open(page, station.address);
  await station.gateway.submitTask({ task: { kindName: "Inspect the <b>east</b> inverter", roverId: "rover-3" } });
  await expect.poll(() => messages).toContain("Rover 3: Inspect the <b>east</b> inverter");
  await chip(page, 3).click();
  await expect(card(page, "Tasks")).toContainText("Inspect the <b>east</b> inverter");
  const steps = page.getByRole("list", { name: "Steps" }).getByRole("listitem");
  await expect(steps).toHaveText(["Landmark 1", "Send message"]);
  await button(page, "Landmark 1").click();
  await button(page, "Go").click();
  await expect(steps).toHaveText(["✓ Landmark 1", "Send message"]);
  await expect(card(page, "Rover")).toContainText("Press Send message.");
  await button(page, "Send message").click();
  await expect(page.getByTestId("done")).toHaveText("1");
});

test("promise 14: a stuck rover's task waits in the list, is never called missed, and fails in words", async ({
  page,
  start,
}) => {
  const station = await start(ROCKY);
  const messages = await open(page, station.address);
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  await expect.poll(() => messages).toContain("Rover 1: Send message");
  await chip(page, 1).click();
  const rows = card(page, "Tasks").getByRole("listitem");
  await expect(rows).toHaveCount(1);
  const { xM, yM } = await nearestRock(station);
  await page.mouse.click(...(await onMap(page, xM, yM)));
  await button(page, "Go").click();

  await expect(rows).toContainText(["Waiting: the rover is stuck"]);
  await page.getByRole("button", { name: "Unknown" }).click();
  await expect(page.getByRole("status")).toHaveText("You have missed nothing.");
  await expect(page.getByRole("status")).toContainText("“Send message” of Rover 1 failed: the rover is stuck");
  await page.reload();
  await expect(rows).toContainText(["Failed: the rover is stuck"]);
  await button(page, "Dismiss").click();
  await expect(rows).toHaveCount(0);
});

test("running tasks are listed newest first, and a scenario can take the grey button away", async ({ page, start }) => {
  const station = await start(quiet({ more: "[console]\nunknown_button = false" }));
  const messages = await open(page, station.address);
  // A selection answers its message even if the report of the onset is slow.
  await page.route("**/ReportDrawn", (route) => void setTimeout(() => void route.continue(), 700));
  for (const number of [5, 1]) {
    await station.submit(TaskKind.SEND_MESSAGE, number);
    await expect.poll(() => messages).toContain(`Rover ${number}: Send message`);
    await page.keyboard.press(String(number));
  }
  await expect(card(page, "Tasks").getByRole("listitem")).toContainText(["Rover 1", "Rover 5"]);
  await expect(page.getByRole("button", { name: "Unknown" })).toHaveCount(0);
});

test("the operator overrules pacing, and each time is logged", async ({ page, start }) => {
  const station = await start(quiet());
  const messages = await open(page, station.address);
  await button(page, "Pause").click();
  await expect(page.getByTestId("interval")).toHaveText("Paused");
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  await expect(page.getByTestId("queue")).toHaveText("1");
  expect(messages).toEqual([]);
  await button(page, "Next task now").click();
  await expect.poll(() => messages).toContain("Rover 1: Send message");
  await button(page, "Resume").click();
  await expect(button(page, "Pause")).toBeVisible();
  await button(page, "Slower").click();
  await expect
    .poll(() => station.events("overruled"))
    .toEqual([Overrule.PAUSE, Overrule.NEXT_NOW, Overrule.RESUME, Overrule.SLOWER]);
});
