import { defineConfig } from "@playwright/test";
import { CHROMIUM, CHROMIUM_FLAGS } from "./support/processes";

export default defineConfig({
  outputDir: "results",
  // Each test runs a whole station and a browser, and waits for conditions, never for a fixed time.
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  // A machine that stalls for 2 s rightly makes the station hold its rovers, and the console drop its link.
  retries: 1,
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    launchOptions: { executablePath: CHROMIUM, args: CHROMIUM_FLAGS },
  },
  projects: [
    { name: "tests", testMatch: "*.test.ts" },
    { name: "desktop", testMatch: "desktop.ts" },
    { name: "benchmark", testMatch: "benchmark.ts" },
    { name: "screenshots", testMatch: "screenshots.ts" },
    { name: "mixed-fleet", testMatch: "mixed-fleet.ts" },
  ],
});
