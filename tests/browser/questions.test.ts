// Questions, and messages that stay until they are answered.
import { TaskKind } from "../../crates/console/web/protocol";
import { card, chip, expect, nearestRock, open, quiet, ROCKY, test } from "./support/fixtures";

test("promise 5: a question without a rover has an onset, and a typed answer waits for its turn", async ({
  page,
  start,
}) => {
  const station = await start(quiet());
  const messages = await open(page, station.address);
  const text = "What does the <i>meter</i> read?";
  const { taskId } = await station.gateway.askQuestion({ question: { text } });
  await expect.poll(() => messages).toContain(`Question: ${text}`);
  await page.keyboard.press("t");
  await expect(card(page, "Question")).toContainText(text);
  expect((await station.events("shown"))[0]).toMatchObject({ taskId, onsetS: expect.any(Number) });

  await page.getByLabel("Your answer").fill("12");
  await chip(page, 2).click();
  await expect(card(page, "Question")).toBeHidden();
  await card(page, "Tasks").getByRole("listitem").click();
  await page.getByLabel("Your answer").press("End");
  await page.keyboard.type("3 <kWh> x\n");
  await expect.poll(async () => (await station.gateway.getTask({ taskId })).answer?.text).toBe("123 <kWh> x");
  await expect(card(page, "Question")).toBeHidden();
  expect((await station.rover(3))?.lastStopS).toBeUndefined();
});

test("an unanswered message stays in view if the scenario says so, and never flashes", async ({ page, start }) => {
  const station = await start(quiet({ speed: 10, more: "[console]\nkeep_unanswered = true" }));
  const messages = await open(page, station.address);
  await station.submit(TaskKind.SEND_MESSAGE, 4);
  const row = card(page, "Tasks").getByRole("listitem");
  await expect(row).toHaveText(/Send messageUnansweredRover 4/);
  await card(page, "Tasks").evaluate((list) => {
    const changes = { childList: true, characterData: true, attributes: true, subtree: true };
    new MutationObserver(() => (document.body.dataset.changed = "")).observe(list, changes);
  });
  const shown = messages.length;
  await expect.poll(() => messages.length).toBeGreaterThan(shown + 1);
  await expect(page.locator("body")).not.toHaveAttribute("data-changed");
  await row.click();
  await expect(row).not.toContainText("Unanswered");
  expect(await station.events("acknowledged")).toHaveLength(1);
});

test("a stuck rover's request for help is answered by a click", async ({ page, start }) => {
  const station = await start({
    ...ROCKY,
    scenario: ROCKY.scenario?.replace("[tasks]", '[tasks]\nautonomy = "suggest"'),
  });
  const messages = await open(page, station.address);
  await station.setOff(1, [await nearestRock(station)]);
  await expect.poll(() => messages.join()).toMatch(/Rover 1: .*stuck/);
  await chip(page, 1).click();
  await expect(card(page, "Request for help")).toContainText("Urgent");
  await card(page, "Request for help").getByRole("button", { name: "Noted" }).click();
  await expect(card(page, "Request for help")).toBeHidden();
  expect(await station.events("answered")).toMatchObject([{ answer: { text: "Noted" } }]);
});
