import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { Relay } from "./relay";
import { type Setup, Station } from "./station";

export { expect };

interface Fixtures {
  /** How windows first show the site. The map spares the processor, as WebGL runs in software here. */
  stage: "3d" | "map";
  folder: string;
  start: (setup?: Setup) => Promise<Station>;
  relayTo: (station: Station) => Relay;
}

export const test = base.extend<Fixtures>({
  stage: ["map", { option: true }],

  // Every test also checks that no page throws, breaks its security policy, or reaches beyond this machine.
  context: async ({ context, stage }, use) => {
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
    const bundle = process.env.MINDPACE_CONSOLE_BUNDLE;
    if (bundle) {
      await context.route(/\/console\.(js|css)$/, (route) =>
        route.fulfill({ path: join(bundle, new URL(route.request().url()).pathname) }),
      );
    }
    await use(context);
    expect(faults).toEqual([]);
  },

  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "mindpace-browser-"));
    await use(folder);
    rmSync(folder, { recursive: true });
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
export function quiet({ speed = 4, pacing = "", more = "" } = {}): Setup {
  const scenario = `
    [pacing]
    policy = "fixed:5"
    lead_in_s = 0
    ${pacing}
    [tasks]
    random = false
    [world]
    rocks = 0
    steep_features = 0
    ${more}`;
  return { scenario, flags: ["--eeg", "none", "--speed", String(speed)] };
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const chip = (page: Page, number: number) => page.getByRole("button", { name: `Rover ${number},` });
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

/** Headless Chromium never hides a tab, so the page is told that it has. */
export const setHidden = (page: Page, hidden: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
