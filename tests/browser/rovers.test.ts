// What real rovers bring to the console. The relay gives a simulated rover their traits.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Activity, AlarmSchema, CameraImageSchema, create } from "../../crates/console/web/protocol";
import { button, card, chip, expect, onMap, open, quiet, test } from "./support/fixtures";

test("a real rover offers only what it can do, shows its camera, and is told from simulated ones", async ({
  page,
  start,
  relayTo,
}) => {
  const relay = relayTo(await start(quiet()));
  const data = await page.screenshot({ clip: { x: 0, y: 0, width: 64, height: 48 } });
  relay.alter = (update, { cameraRoverId: roverId }) => {
    const real = update.rovers.find(({ number }) => number === 2);
    if (real) real.simulated = false;
    Object.assign(real?.capabilities ?? {}, { handDrive: false, sendMessage: false, camera: true });
    if (roverId)
      update.camera = create(CameraImageSchema, { roverId, data, mediaType: "image/png", timeS: update.timeS });
  };
  await open(page, await relay.listen());
  const panel = card(page, "Rover");
  await chip(page, 2).click();
  await expect(panel.getByRole("img", { name: "camera" })).toHaveJSProperty("naturalWidth", 64);
  await expect(button(page, "Recharge")).toBeEnabled();
  await expect(button(page, "Send message")).toHaveCount(0);
  await expect(panel).not.toContainText("Drive by hand");
  await expect(chip(page, 2)).not.toContainText("Simulated");
  await expect(chip(page, 1)).toContainText("Simulated");

  await chip(page, 1).click();
  await expect(panel).toContainText("Drive by hand");
  await expect(panel.getByRole("img", { name: "camera" })).toHaveCount(0);
});

test("promise 2: a lost rover's alarm shows and sounds while messages are paused", async ({ page, start, relayTo }) => {
  const relay = relayTo(await start(quiet()));
  await page.addInitScript(() => {
    OscillatorNode.prototype.start = () => document.documentElement.setAttribute("data-sounded", "");
    OscillatorNode.prototype.stop = () => undefined;
  });
  await open(page, await relay.listen());
  await button(page, "Pause").click();
  await expect(button(page, "Resume")).toBeVisible();

  let sinceS: number | undefined;
  relay.alter = (update) => {
    sinceS ??= update.timeS;
    Object.assign(update.rovers.find(({ number }) => number === 4) ?? {}, { activity: Activity.LOST, timeS: sinceS });
    update.alarms = [create(AlarmSchema, { id: "lost", text: "Rover 4 is lost", roverId: "rover-4", sinceS })];
  };
  await page.getByRole("alert").getByRole("button", { name: "Rover 4 is lost" }).click();
  await expect(page.getByTestId("activity")).toHaveText(/Lost · \d+ s old/);
  await expect(button(page, "Send message")).toBeDisabled();
  await expect(button(page, "Stop rover")).toBeEnabled();
  await expect(page.locator("html")).toHaveAttribute("data-sounded");
  await button(page, "Silence").click();
  await expect(button(page, "Silence")).toHaveCount(0);
  await expect(page.getByRole("alert")).toContainText("Rover 4 is lost");
});

test("a site's map image lies where the scenario puts it, north up", async ({ page, start, folder }) => {
  // Two pixels by two, of which only the north-western is white.
  writeFileSync(join(folder, "plan.pgm"), "P2 2 2 255 255 0 0 0\n");
  const more = '[site.map]\nfile = "plan.pgm"\nmetres_per_pixel = 50\norigin_m = [-50, -50]';
  await open(page, (await start(quiet({ more }))).address);
  const brightness = async (xM: number, yM: number) =>
    page
      .locator("canvas")
      .first()
      .evaluate(
        (canvas: HTMLCanvasElement, [x, y]) => {
          const { left, top } = canvas.getBoundingClientRect();
          return canvas.getContext("2d")?.getImageData(x - left, y - top, 1, 1).data[0];
        },
        await onMap(page, xM, yM),
      );
  await expect.poll(() => brightness(-43, 43)).toBeGreaterThan(200);
  expect(await brightness(-43, -43)).toBeLessThan(50);
  expect(await brightness(43, 43)).toBeLessThan(50);
});
