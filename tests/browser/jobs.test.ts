// The board of jobs, and a day's work from the list to the report.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { alarmLane, button, card, expect, open, quiet, routeBar, test } from "./support/fixtures";
import { BINARY } from "./support/station";
import { importList, INVERTER, jobRows, outcome, SITE } from "./support/work";

// The browser's zone is not the site's.
test.use({ timezoneId: "America/Lima" });

test("a list is imported, a route approved and a picture judged, and the report has the jobs done", async ({
  page,
  start,
  folder,
}) => {
  const setup = quiet({ speed: 10, tasks: 'autonomy = "suggest"', more: `${SITE}\n[[rovers]]` });
  const station = await start({ ...setup, flags: [...(setup.flags ?? []), "--out", "day"] });
  const messages = await open(page, station.address);
  await button(page, "Jobs").click();
  const list = `name;place;priority;question;options\nCheck the fan;${INVERTER};2;Is the fan clear?;Clear|<Blocked>\nClose up;Gate;1;;\n`;
  await importList(page, list);
  await expect(outcome(page)).toHaveText("Added 2 jobs.");
  await expect(jobRows(page)).toContainText(["Check the fan", "Close up"]);

  const approve = async (message: string) => {
    await expect.poll(() => messages).toContain(message);
    await page.keyboard.press("1");
    await expect(routeBar(page)).toHaveText(/^Offered route/);
    await page.keyboard.press("g");
  };
  await approve(`Rover 1: Check the fan · ${INVERTER}`);
  await expect.poll(() => messages).toContain("Rover 1: Is the fan clear?");
  await page.keyboard.press("1");
  const picture = card(page, "Question").getByRole("img");
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  await expect(async () => {
    await page.keyboard.press("k");
    await expect(card(page, "Question")).toBeHidden({ timeout: 500 });
  }).toPass();
  await approve("Rover 1: Close up · Gate");

  await page.keyboard.press("b");
  await button(page, "Done 2").click();
  await expect(jobRows(page).filter({ hasText: "Check the fan" })).toContainText("Is the fan clear? <Blocked>");
  // There is no EEG, and nothing asks for any.
  await expect(alarmLane(page)).toContainText("No alarms");
  await expect(page.locator("body")).not.toContainText(/EEG|Calibrate|Fixed interval/);

  await station.finish();
  execFileSync(BINARY, ["report", "day", "--out", "report.html"], { cwd: folder, stdio: "pipe" });
  await page.goto("about:blank");
  await page.setContent(readFileSync(join(folder, "report.html"), "utf8"));
  await expect(page.getByRole("row", { name: "Check the fan" }).filter({ hasText: /done/i })).toHaveCount(1);
  await expect(page.getByRole("row", { name: "Close up" }).filter({ hasText: /done/i })).toHaveCount(1);
  await expect(page.locator("body")).toContainText("<Blocked>");
});

test("the board refuses by line, pages 10,000 jobs, and adds, finds and cancels one", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: SITE }));
  await open(page, `${station.address}/jobs`);
  await importList(page, "name,place,due\nGood,Gate,\nLost,Nowhere,\nVague,Gate,some day\n");
  await expect(outcome(page)).toContainText(/nothing was added.*line 3.*Nowhere.*line 4.*some day/s);
  await importList(page, Buffer.alloc(5 << 20, "x"));
  await expect(outcome(page)).toContainText("at most 4 MiB");

  const rows = Array.from({ length: 10_000 }, (_, n) => `Panel ${n},Gate,2099-01-01 08:00`);
  await importList(page, `name,place,start\n${rows.join("\n")}`);
  await expect(outcome(page)).toHaveText("Added 10,000 jobs.");
  await button(page, "Next page").click();
  await expect(page.getByTestId("page")).toHaveText("51–100 of 10,000");
  await expect(jobRows(page)).toHaveCount(50);

  const name = '=Oil the "hinge", <b>twice</b>';
  await button(page, "Add a job").click();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Place").fill("Gate");
  await page.getByLabel("Start").fill("2099-06-01T08:00");
  await page.getByLabel("Due").fill("2099-06-01T09:30");
  await button(page, "Add the job").dblclick();
  await expect(outcome(page)).toHaveText("Added 1 job.");
  const { jobs } = await station.gateway.listJobs({ search: "hinge" });
  expect(jobs).toMatchObject([{ name, dueS: Date.parse("2099-06-01T09:30+05:45") / 1000 }]);
  await page.getByRole("searchbox").fill("HINGE gate");
  await expect(jobRows(page)).toHaveText([/<b>twice<\/b>.*1 Jun 2099, 09:30.*Waiting/]);

  await button(page, `Cancel ${name}`).click();
  await button(page, "Cancel the job").click();
  await expect(jobRows(page)).toContainText(["Cancelled"]);
});
