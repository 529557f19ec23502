// A click or a key does what it was meant for, and does it once.
import { Activity, Overrule, TaskEnding, TaskKind } from "../../crates/console/web/protocol";
import { button, callsOf, card, chip, expect, onMap, open, quiet, routeBar, test } from "./support/fixtures";

const standing = (...spots: [number, number][]) =>
  spots.map((at) => `[[rovers]]\nframe = { at_m = [${at.join()}], heading_deg = 0 }`).join("\n");

test("a click goes to the rover that shows, also on its nose and through a label", async ({ page, start }) => {
  // Rover 2 hides most of rover 1, and rover 3 stands under the label of landmark 3.
  const station = await start(quiet({ more: standing([20, -20], [21, -20], [4, 42.5], [-20, -20]) }));
  await open(page, station.address);
  await chip(page, 4).click();
  for (const [number, xM, yM] of [
    [2, 20, -20],
    [4, -16.7, -20],
    [3, 4, 42.5],
    [1, 18.2, -20],
  ] as const) {
    await page.mouse.click(...(await onMap(page, xM, yM)));
    await expect(chip(page, number)).toHaveAttribute("aria-pressed", "true");
  }
  await expect.poll(() => station.events("selected")).toHaveLength(5);
  expect((await station.snapshot()).notes).toEqual([]);
});

test("any of 100 rovers is found by number or name, and no other is selected on the way", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: '[[rovers]]\ncount = 99\n[[rovers]]\nname = "Zoë\'s mower"' }));
  await open(page, `${station.address}/rover`);
  await expect(chip(page, 100)).toBeAttached();
  const selections = async () => (await station.events("selected")).map(({ roverId }) => roverId.replace("rover-", ""));
  const expected: string[] = [];
  for (const [keys, number] of [
    ["23", "23"],
    ["100", "100"],
    ["7\n", "7"],
    ["2", "2"],
    ["/zoe mow\n", "100"],
    ["/9\n", "9"],
  ] as const) {
    await page.keyboard.type(keys);
    expected.push(number);
    await expect.poll(selections).toEqual(expected);
  }
});

test("a double click acts once, and a task is given up only after a question", async ({ page, start }) => {
  const station = await start(quiet({ more: "[[rovers]]\nmax_speed_m_per_s = 0.1" }));
  const [messages, orders] = [await open(page, station.address), callsOf(page, "CommandRover")];
  await station.submit(TaskKind.GO_TO_LANDMARK, 1, 2);
  await expect.poll(() => messages).toContain("Rover 1: Go to landmark 2");
  await chip(page, 1).click();
  await button(page, "Pause").dblclick();
  await button(page, "Send message").dblclick({ delay: 50 });
  await button(page, "Landmark 2").dblclick();
  await expect(routeBar(page)).toContainText("1 waypoint");
  // Go has gone by the second click, which then falls on the ground.
  await button(page, "Go").hover();
  await page.mouse.down();
  await page.mouse.up();
  await expect(routeBar(page)).toBeHidden();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });

  await button(page, "Give up this task").dblclick();
  await expect(page.getByRole("alertdialog")).toContainText("Give up the task “Go to landmark 2” of Rover 1?");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alertdialog")).toBeHidden();
  expect([orders.length, await routeBar(page).count(), await station.events("ended")]).toEqual([2, 0, []]);
  expect(await station.events("overruled")).toEqual([Overrule.PAUSE]);
  await button(page, "Give up this task").click();
  await button(page, "Give up").click();
  await expect.poll(() => station.events("ended")).toMatchObject([{ ending: TaskEnding.CANCELLED }]);
});

test("no button moves when a rover gets stuck, or gives way", async ({ page, start, relayTo }) => {
  const relay = relayTo(await start(quiet({ more: "[[rovers]]\ncount = 12" })));
  await open(page, await relay.listen());
  await chip(page, 1).click();
  await button(page, "Landmark 1").click();
  await expect(routeBar(page)).toBeVisible();
  const layout = () =>
    page
      .locator(":is(main, header) button")
      .evaluateAll((buttons) => buttons.map((it) => JSON.stringify(it.getBoundingClientRect())));
  const before = await layout();
  const reason = "it is caught on a rock, and its wheels turn without finding any grip on the ground";
  relay.alter = (update) => {
    const rover = (number: number) => update.rovers.find((it) => it.number === number) ?? {};
    Object.assign(rover(1), { activity: Activity.STUCK, reason });
    Object.assign(rover(2), { waitingForRoverId: "rover-1" });
    update.alarms = [{ $typeName: "mindpace.v1.Alarm", id: "a", text: reason.repeat(6), roverId: "", sinceS: 0 }];
  };
  await expect(card(page, "Rover")).toContainText("caught on a rock");
  await expect(page.getByRole("alert")).toContainText("caught on a rock");
  expect(await layout()).toEqual(before);
  await chip(page, 2).click();
  await expect(card(page, "Rover")).toContainText("Waits for Rover 1.");
});
