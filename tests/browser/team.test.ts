import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { JobPhase } from "../../crates/console/web/protocol";
import { button, card, chip, expect, quiet, SLOW_FLEET } from "./support/fixtures";
import { BINARY } from "./support/station";
import { signIn, takeUp, type Team, test } from "./support/team";
import { SITE } from "./support/work";

const NOTE = "The gate sticks, <b>go slowly</b>";
/** Names a folder for pictures of the views. */
const PICTURES = process.env.MINDPACE_SCREENSHOTS;

const picture = (page: Page, name: string) => PICTURES && page.screenshot({ path: join(PICTURES, `${name}.png`) });
const addJobs = (team: Team, table: string) => team.gateway.addJobs({ table: new TextEncoder().encode(table) });
const jobsDone = (team: Team) => async () => (await team.gateway.listJobs({ phases: [JobPhase.DONE] })).matching;

/** The rows of the report's table whose file has this in its name. */
function reportedRows(folder: string, name: string): string[][] {
  const files = join(folder, "report_files");
  const file = readdirSync(files).find((one) => one.includes(name)) ?? name;
  const lines = readFileSync(join(files, file), "utf8").trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(","));
}

test("promise 14: two operators share a job list, one hands over and leaves, and each job is credited once", async ({
  page: north,
  secondBrowser: south,
  team,
  folder,
}) => {
  await signIn(north, team.north, "Early");
  await signIn(south, team.south, "Late");
  const isAvailable = (page: Page) => expect(page.getByRole("row").filter({ hasText: "Available" })).toHaveCount(2);
  const overview = await south.context().newPage();
  await overview.goto(`${team.south}/team`);
  await isAvailable(overview);

  await addJobs(
    team,
    "name,place,question,options,priority\nFence,,Fence,Whole|Torn,9\nPanel,,Panel,Whole|Torn,9\nGate,Gate,,,\nInverter,Inverter,,,",
  );
  const credits = new Map<string, string>();
  const answers = [[north, "Early"] as const, [south, "Late"] as const];
  for (const [page, name] of answers) credits.set(await takeUp(page), name);
  for (const [page] of answers) await page.getByRole("button", { name: "Whole" }).click();
  await expect.poll(jobsDone(team)).toBe(2);

  const handedOver = await takeUp(north);
  await expect(north.getByTestId("lease")).toContainText("You have it");
  await expect(south.getByRole("navigation", { name: "Rovers" })).toContainText("Early");
  await expect(overview.getByRole("row", { name: /Early north/ })).toContainText("Busy");
  await expect(card(overview, "Waiting for an answer")).toContainText("Late");
  await picture(overview, "team");
  credits.set(await takeUp(south), "Late");
  await south.getByRole("button", { name: "Approve" }).click();

  await button(north, "Early").click();
  await north.getByLabel("Hand over to").selectOption({ label: "Late" });
  await north.getByLabel("Note").fill(NOTE);
  await picture(north, "handover");
  await button(north, "Hand over and sign out").click();
  await expect(north.getByRole("form", { name: "Sign in" })).toBeVisible();
  await expect(card(north, "Tasks").getByRole("listitem")).toHaveCount(0);
  await expect(overview.getByRole("row", { name: /north/ })).toContainText("Nobody is signed in");
  await picture(north, "sign-in");

  await expect(card(south, "From colleagues")).toContainText(NOTE);
  expect(await takeUp(south)).toBe(handedOver);
  await picture(south, "note");
  await south.getByRole("button", { name: "Approve" }).click();
  credits.set(handedOver, "Late");
  await expect.poll(jobsDone(team)).toBe(4);

  await team.finish();
  execFileSync(BINARY, ["report", "run"], { cwd: folder, stdio: "pipe" });
  const done = reportedRows(folder, "tasks-by-person").map((row) => [row[1], row[5]]);
  expect(done.toSorted()).toEqual([...credits].toSorted());
  expect(done).toHaveLength(4);
  expect(reportedRows(folder, "handovers").map((row) => row.slice(1, 4))).toEqual([[handedOver, "Early", "Late"]]);
});

test("a rover is asked for, given and taken by a lead, and a break or a missing skill keeps work away", async ({
  page: north,
  secondBrowser: south,
  team,
}) => {
  await signIn(north, team.north, "Early", ["electrician"]);
  await signIn(south, team.south, "Late", ["I lead this shift"]);
  const [northern, southern] = [north.getByTestId("lease"), south.getByTestId("lease")];
  for (const page of [north, south]) await chip(page, 2).click();

  await button(south, "Take control").click();
  await expect(northern).toContainText("Late has it");
  await expect(button(north, "Take it")).toHaveCount(0);
  await button(north, "Ask for it").click();
  await card(south, "From colleagues").getByRole("button", { name: "Give to Early" }).click();
  await expect(northern).toContainText("You have it");
  await expect(southern).toContainText("Early has it");
  await picture(south, "lease");
  await button(south, "Take it").click();
  await expect(northern).toContainText("Late has it");

  await button(north, "Early").click();
  await button(north, "Take a break").click();
  await expect(card(north, "Break")).toBeVisible();
  await addJobs(team, "name,question,needs,priority\nFuse,Fuse,electrician,9\nSign,Sign,,1");
  expect(await takeUp(south)).toBe("Sign");
  await expect(card(north, "Tasks").getByRole("listitem")).toHaveCount(0);
  await button(north, "End the break").click();
  expect(await takeUp(north)).toBe("Fuse");
});

test("the autopilot's drives are listed, and only somebody who has signed in resumes it", async ({ page, start }) => {
  const { scenario } = quiet({ tasks: 'autonomy = "auto"', more: `${SITE}\n${SLOW_FLEET}` });
  const station = await start({ scenario, flags: ["--eeg", "none", "--team", "1", "--operator", "human"] });
  await signIn(page, station.address, "Early");
  await station.gateway.addJobs({ table: new TextEncoder().encode("name,place\nLook <b>round</b>,Gate") });
  await expect(page.getByTestId("autopilot")).toHaveText("Driving 1 rover for the team");
  await button(page, "List the autopilot's tasks").click();
  await card(page, "Autopilot").getByText("Look <b>round</b>").click();
  await expect(card(page, "Rover")).toContainText("The autopilot is driving it.");
  await expect(card(page, "Rover")).not.toContainText("controls it");

  await page.keyboard.press("Escape");
  await button(page, "Resume 3 rovers").click();
  await button(page, "Early").click();
  await button(page, "Sign out").click();
  await expect(page.getByRole("alertdialog")).toBeHidden();
  await expect(button(page, "Resume 3 rovers")).toBeDisabled();
});

test("the question whether to give a task up goes with the task", async ({ page, team }) => {
  await signIn(page, team.north, "Early");
  await addJobs(team, "name,place\nGate,Gate");
  await takeUp(page);
  await button(page, "Give up this task").click();
  await expect(page.getByRole("alertdialog")).toBeVisible();
  await button(page, "Early").click();
  await button(page, "Hand over").click();
  await expect(page.getByRole("alertdialog")).toBeHidden();
});
