import type { ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect, type BrowserContext, type Page, type Request } from "@playwright/test";
import { end, freePort, launch } from "./processes";
import { Relay } from "./relay";
import { BINARY, BUNDLE, BUNDLED_FILE, type Setup, Station } from "./station";

export { expect };

interface Fixtures {
  /** How windows first show the site. The map spares the processor, as WebGL runs in software here. */
  stage: "3d" | "map";
  folder: string;
  start: (setup?: Setup) => Promise<Station>;
  /** Starts a gateway alone, and gives the means to start its other nodes, each in a process of its own. */
  startApart: (scenario: string) => Promise<{ station: Station; startNode: (role: string) => Promise<ChildProcess> }>;
  /** A window of another browser, which shares nothing with the first. */
  otherBrowser: Page;
  relayTo: (station: Station) => Relay;
}

/** Sets a browser up for a test, and gives the list in which its faults gather. */
export async function prepare(context: BrowserContext, stage: Fixtures["stage"]): Promise<string[]> {
  const faults: string[] = [];
  context.on("weberror", (fault) => faults.push(fault.error().stack ?? fault.error().message));
  context.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  context.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
  context.on(
    "request",
    (request) =>
      /^(blob:|data:|https?:\/\/(127\.0\.0\.1|localhost):)/.test(request.url()) || faults.push(request.url()),
  );
  await context.addInitScript((mode) => {
    if (location.host && !sessionStorage.length) sessionStorage.setItem("mindpace.v1.mode", JSON.stringify(mode));
  }, stage);
  if (BUNDLE) {
    await context.route(BUNDLED_FILE, (route) =>
      route.fulfill({ path: join(BUNDLE, new URL(route.request().url()).pathname) }),
    );
  }
  return faults;
}

export const test = base.extend<Fixtures>({
  stage: ["map", { option: true }],

  // Every test also checks that no page throws, breaks its security policy, or reaches beyond this machine.
  context: async ({ context, stage }, use) => {
    const faults = await prepare(context, stage);
    await use(context);
    expect(faults).toEqual([]);
  },

  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "mindpace-browser-"));
    await use(folder);
    rmSync(folder, { recursive: true, maxRetries: 10 });
  },

  start: async ({ folder }, use) => {
    const stations: Station[] = [];
    await use(async (setup = {}) => {
      const station = await Station.start(folder, setup);
      stations.push(station);
      return station;
    });
    for (const station of stations) await station.stop();
  },

  startApart: async ({ folder, start }, use) => {
    const nodes: ChildProcess[] = [];
    await use(async (scenario) => {
      const bus = `tcp/127.0.0.1:${await freePort()}`;
      const command = (role: string) => ["node", role, "scenario.toml", "--eeg", "none"];
      const station = await start({ scenario, command: command("gateway"), flags: ["--listen", bus] });
      const startNode = async (role: string) => {
        const { child } = await launch(BINARY, [...command(role), "--connect", bus], /(Ready)/, { cwd: folder });
        nodes.push(child);
        return child;
      };
      return { station, startNode };
    });
    for (const node of nodes) await end(node);
  },

  otherBrowser: async ({ browser, stage }, use) => {
    const context = await browser.newContext();
    const faults = await prepare(context, stage);
    await use(await context.newPage());
    await context.close();
    expect(faults).toEqual([]);
  },

  relayTo: async ({}, use) => {
    const relays: Relay[] = [];
    await use((station) => {
      const relay = new Relay(station);
      relays.push(relay);
      return relay;
    });
    for (const relay of relays) relay.close();
  },
});

/** Smooth ground, no EEG, and no task but those that the test submits, which are shown without much wait. */
export function quiet({ speed = 4, pacing = "", tasks = "", more = "" } = {}): Setup {
  const scenario = `
    [pacing]
    policy = "fixed:5"
    lead_in_s = 0
    ${pacing}
    [tasks]
    random = false
    ${tasks}
    [world]
    rocks = 0
    steep_features = 0
    ${more}`;
  return { scenario, flags: ["--eeg", "none", "--speed", String(speed)] };
}

/** As `quiet`, with rocks, and fast. */
export const ROCKY: Setup = {
  scenario: "[pacing]\nlead_in_s = 0\n[tasks]\nrandom = false\n[world]\nsteep_features = 0",
  flags: ["--eeg", "none", "--speed", "10"],
};

/** The centre of the rock that is nearest to the lander. */
export async function nearestRock(station: Station): Promise<{ xM: number; yM: number }> {
  const rocks = (await station.snapshot()).welcome?.site?.rocks.flatMap(({ centre }) => centre ?? []) ?? [];
  return rocks.reduce((a, b) => (Math.hypot(a.xM, a.yM) < Math.hypot(b.xM, b.yM) ? a : b));
}

/** Rovers that are slow enough to be still on their way whenever the test looks. */
export const SLOW_FLEET = "[[rovers]]\ncount = 3\nmax_speed_m_per_s = 0.1";

export const speedOf = (station: Station, number: number) => async () => (await station.rover(number))?.speedMPerS;
export const activityOf = (station: Station, number: number) => async () => (await station.rover(number))?.activity;

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const chip = (page: Page, number: number) => page.getByRole("button", { name: `Rover ${number},` });
export const alarmLane = (page: Page) => page.getByRole("contentinfo");
export const routeBar = (page: Page) => page.getByRole("group", { name: "Route" });
export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

/** Opens a view, and gives the texts of the messages that it draws from then on. They last too briefly to poll for. */
export async function open(page: Page, address: string): Promise<string[]> {
  const messages: string[] = [];
  await page.exposeFunction("noteMessage", (text: string) => messages.push(text));
  await page.addInitScript(() => {
    const { noteMessage } = window as unknown as { noteMessage: (text: string) => void };
    new MutationObserver((changes) => {
      for (const node of changes.flatMap((change) => [...change.addedNodes])) {
        if (!(node instanceof HTMLElement) || node.dataset.testid !== "message") continue;
        noteMessage([...node.querySelectorAll("span")].map((part) => part.textContent).join(": "));
      }
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(address);
  await expect(page.getByTestId("station")).toBeAttached();
  return messages;
}

/** Where a place shows on a map of the default site, whose lander is at the origin and landmark 3 at (4, 36). */
export async function onMap(page: Page, xM: number, yM: number): Promise<[x: number, y: number]> {
  const anchor = (name: string) =>
    button(page, name).evaluate((label: HTMLElement) => {
      const [x = 0, y = 0] = label.style.translate.split(" ").map(parseFloat);
      const stage = label.parentElement?.getBoundingClientRect();
      return { x: x + (stage?.x ?? 0), y: y + (stage?.y ?? 0) };
    });
  await expect.poll(() => button(page, "Lander").getAttribute("style")).toContain("translate");
  // A label hangs on the northern edge of its circle.
  const [lander, landmark] = [await anchor("Lander"), await anchor("Landmark 3")];
  const pxPerM = (lander.y - landmark.y) / (36 + 4 - 5);
  return [lander.x + xM * pxPerM, lander.y - (yM - 5) * pxPerM];
}

/** Gives the requests for one of the gateway's calls that a page makes from now on. */
export function callsOf(page: Page, name: string): Request[] {
  const calls: Request[] = [];
  page.on("request", (request) => request.url().endsWith(`/${name}`) && calls.push(request));
  return calls;
}

/** Headless Chromium never hides a tab, so the page is told that it has. */
export const setHidden = (page: Page, hidden: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
