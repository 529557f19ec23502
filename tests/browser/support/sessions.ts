// Steps through the screens of a calibration or a study.
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { button, expect } from "./fixtures";
import type { Setup } from "./station";

/** A person's sitting in one of the small studies in ../study, kept in the folder `study`. */
export const sitting = (file: string, speed: number): Setup => ({
  command: ["study", join(import.meta.dirname, "../study", file)],
  flags: ["--participant", "p07", "--out", "study", "--speed", String(speed)],
});

/** Waits for the screen with this title, and presses one of its buttons. */
export async function pass(page: Page, title: string, name = "Continue"): Promise<void> {
  await expect(page.getByRole("heading", { level: 2, name: title })).toBeVisible();
  await button(page, name).click();
}

/** Gives every question of a questionnaire the same answer. */
export async function answerAll(page: Page, answer: string): Promise<void> {
  const choices = page.getByRole("radio", { name: answer, exact: true });
  await expect(choices.first()).toBeVisible();
  for (const choice of await choices.all()) await choice.check();
}
