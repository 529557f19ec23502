import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";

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
    launchOptions: {
      executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      // Only WebGL runs on the emulated graphics card; the rest is much quicker without.
      args: ["--disable-gpu", "--enable-unsafe-swiftshader"],
    },
  },
  projects: [
    { name: "tests", testMatch: "*.test.ts" },
    { name: "benchmark", testMatch: "benchmark.ts" },
    { name: "screenshots", testMatch: "screenshots.ts" },
    { name: "mixed-fleet", testMatch: "mixed-fleet.ts" },
  ],
});
