import { Activity } from "../../crates/console/web/protocol";
import {
  activityOf,
  button,
  card,
  chip,
  expect,
  nearestRock,
  onMap,
  open,
  quiet,
  ROCKY,
  routeBar,
  SLOW_FLEET,
  speedOf,
  test,
} from "./support/fixtures";

test("one key stops one rover, and another the whole fleet, from any view", async ({ page, context, start }) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await open(page, station.address);
  for (const number of [1, 2, 3]) {
    await chip(page, number).click();
    await button(page, `Landmark ${number}`).click();
    await button(page, "Go").click();
    await expect(chip(page, number)).toContainText("Driving");
  }
  await page.keyboard.press("x");
  await expect(chip(page, 3)).toContainText("Holding");
  await expect(chip(page, 1)).toContainText("Driving");

  const other = await context.newPage();
  await open(other, `${station.address}/experimenter`);
  await other.getByRole("combobox", { name: "Policy" }).focus();
  await other.keyboard.press("Escape");
  for (const number of [1, 2, 3]) {
    await expect.poll(activityOf(station, number)).toBe(Activity.HOLDING);
    await expect.poll(speedOf(station, number)).toBe(0);
  }
});

test("waypoints are placed, moved and undone, and nothing moves before Go", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await open(page, station.address);
  await chip(page, 1).click();
  for (const [xM, yM] of [
    [20, 0],
    [30, 30],
    [-30, 40],
  ] as const)
    await page.mouse.click(...(await onMap(page, xM, yM)));
  await expect(routeBar(page)).toContainText("3 waypoints");
  await button(page, "Undo").click();
  await page.mouse.move(...(await onMap(page, 30, 30)));
  await page.mouse.down();
  await page.mouse.move(...(await onMap(page, 40, -10)), { steps: 4 });
  await page.mouse.up();
  expect((await station.rover(1))?.activity).toBe(Activity.IDLE);

  await button(page, "Go").click();
  await expect
    .poll(async () => (await station.rover(1))?.path.flatMap(({ xM, yM }) => [xM, yM]))
    .toEqual([20, 0, 40, -10].map((metres) => expect.closeTo(metres, -0.3)));
});

test("a route through a keep-out zone is flagged before Go, is refused in words, and its draft is kept", async ({
  page,
  start,
}) => {
  const zone = '[[site.keep_out]]\nname = "Crater"\ncorners_m = [[30, 25], [45, 25], [45, 45], [30, 45]]';
  const station = await start(quiet({ more: zone }));
  await open(page, station.address);
  await chip(page, 1).click();
  await page.mouse.click(...(await onMap(page, 38, 10)));
  await expect(routeBar(page)).toHaveText(/^1 waypoint/);
  const go = await button(page, "Go").boundingBox();
  await page.mouse.click(...(await onMap(page, 58, 0)));
  await expect(routeBar(page)).toContainText("The way to waypoint 2 leaves the site.");
  await button(page, "Undo").click();
  // Neither end of this leg lies in the zone.
  await page.mouse.click(...(await onMap(page, 38, 48)));
  await expect(routeBar(page)).toContainText("The way to waypoint 2 enters the keep-out zone “Crater”.");
  expect(await button(page, "Go").boundingBox()).toEqual(go);
  await button(page, "Go").click();
  await expect(page.getByRole("status")).toContainText(/refused.*Crater/);
  await expect(routeBar(page)).toContainText("2 waypoints");
});

test("a route over a rock is flagged, and one that is sent anyway raises the alarm", async ({ page, start }) => {
  const station = await start(ROCKY);
  await open(page, station.address);
  const { xM, yM } = await nearestRock(station);
  await chip(page, 1).click();
  await button(page, "Lander").click();
  await expect(routeBar(page)).not.toContainText("in the way");
  await page.mouse.click(...(await onMap(page, xM, yM)));
  await expect(routeBar(page)).toContainText("in the way");
  await button(page, "Go").click();
  await expect(page.getByRole("alert")).toContainText("Rover 1 is stuck");
});

test("a rover that is driven into a rock by hand shows as stuck, with an alarm", async ({ page, start }) => {
  const station = await start(ROCKY);
  await open(page, `${station.address}/rover`);
  await chip(page, 1).click();
  // A route that ends just short of the rock leaves the rover facing it.
  const { xM, yM } = await nearestRock(station);
  const shortBy = (metres: number) => {
    const share = 1 - metres / Math.hypot(xM, yM);
    return { xM: share * xM, yM: share * yM };
  };
  await station.setOff(1, [shortBy(8), shortBy(3)]);
  await expect.poll(activityOf(station, 1)).toBe(Activity.IDLE);
  await page.keyboard.down("w");
  await expect(chip(page, 1)).toContainText("Stuck");
  await page.keyboard.up("w");
  await expect(page.getByRole("alert")).toContainText("is stuck");
  await expect(page.getByTestId("activity")).toHaveText("Stuck");
});

test("a charging rover that is told to stop still shows as charging", async ({ page, start }) => {
  const more = "start_energy = 0.3\nrecharge_s = 600\n[[rovers]]\nframe = { at_m = [0, 0], heading_deg = 0 }";
  await open(page, (await start(quiet({ speed: 1, more }))).address);
  await chip(page, 1).click();
  await button(page, "Recharge").click();
  await expect(chip(page, 1)).toContainText("Charging");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("status")).toHaveText("All rovers stopped.");
  await page.reload();
  await expect(chip(page, 1)).toContainText("Charging");
});

test("the keyboard alone selects a rover, lays out its route and sends it", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await open(page, station.address);
  await expect(chip(page, 2)).toBeVisible();
  await page.keyboard.press("2");
  const map = page.getByRole("application");
  while (!(await map.evaluate((canvas) => canvas === document.activeElement))) await page.keyboard.press("Tab");
  for (let step = 0; step < 15; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.keyboard.press("g");
  await expect.poll(async () => (await station.rover(2))?.path[0]?.xM).toBeGreaterThan(15);
});

test("promise 7: a rover is driven only while a key is held, and not again after a stop", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1 }));
  await open(page, station.address);
  await chip(page, 1).click();
  const held = button(page, "Forward");
  for (const end of [
    () => page.keyboard.up("w"),
    () => page.evaluate(() => dispatchEvent(new Event("blur"))),
    () => page.keyboard.press("Escape"),
  ]) {
    await page.keyboard.down("w");
    await expect.poll(speedOf(station, 1)).toBeGreaterThan(0);
    await end();
    await expect(held).toHaveAttribute("aria-pressed", "false");
    await expect.poll(speedOf(station, 1)).toBe(0);
    await page.keyboard.up("w");
  }
});

test("a key that stayed down while the focus was away does not drive, even if its repeat looks like a press", async ({
  page,
  start,
}) => {
  await open(page, `${(await start(quiet({ speed: 1 }))).address}/rover`);
  await chip(page, 1).click();
  await page.keyboard.down("w");
  await expect(button(page, "Forward")).toHaveAttribute("aria-pressed", "true");
  await page.evaluate(() => {
    for (const type of ["blur", "focus"]) dispatchEvent(new Event(type));
    dispatchEvent(new KeyboardEvent("keydown", { key: "w", code: "KeyW" }));
  });
  await expect(button(page, "Forward")).toHaveAttribute("aria-pressed", "false");
});

test("a gamepad drives only while its dead-man button is down", async ({ page, start }) => {
  const station = await start(quiet({ speed: 1 }));
  await open(page, station.address);
  await chip(page, 1).click();
  /** Pushes the stick forward, and returns once the console has read that. */
  const holdPad = (down: number[]) =>
    page.evaluate(
      (indices) =>
        new Promise<void>((read) => {
          const buttons = Array.from({ length: 17 }, (_, index) => ({ pressed: indices.includes(index) }));
          navigator.getGamepads = () => {
            read();
            return [{ mapping: "standard", axes: [0, -1], buttons } as unknown as Gamepad];
          };
        }),
      down,
    );
  await holdPad([]);
  expect((await station.rover(1))?.lastCommandedS).toBeUndefined();
  await holdPad([4]);
  await expect.poll(speedOf(station, 1)).toBeGreaterThan(0);
  await holdPad([]);
  await expect.poll(speedOf(station, 1)).toBe(0);
  await holdPad([1]);
  await expect(page.getByRole("status")).toHaveText("All rovers stopped.");
});

test.describe("in 3D", () => {
  test.use({ stage: "3d" });

  test("a double click brings a rover to the centre, where a click selects it", async ({ page, start }) => {
    const station = await start(
      quiet({ more: "[[rovers]]\n[[rovers]]\nframe = { at_m = [30, -35], heading_deg = 0 }" }),
    );
    await open(page, station.address);
    const before = await button(page, "Landmark 5").boundingBox();
    await chip(page, 2).dblclick();
    await expect.poll(() => button(page, "Landmark 5").boundingBox()).not.toEqual(before);
    await chip(page, 1).click();
    const scene = page.getByRole("application", { name: "Scene" });
    await scene.click();
    await expect(card(page, "Rover").getByRole("heading", { name: "Rover 2" })).toBeVisible();

    const { width, height } = (await scene.boundingBox()) ?? { width: 0, height: 0 };
    await scene.click({ position: { x: width / 2 - height / 4, y: height / 2 } });
    await button(page, "Go").click();
    // The view is 40 m high there, so a quarter of that is 10 m, give or take the relief.
    await expect
      .poll(async () => Object.values((await station.rover(2))?.position ?? {}).slice(-2))
      .toEqual([expect.closeTo(20, -0.5), expect.closeTo(-35, -0.5)]);
  });

  test("without WebGL the map serves", async ({ page, start }) => {
    const station = await start(quiet());
    await page.addInitScript(() => {
      const getContext = Reflect.get(HTMLCanvasElement.prototype, "getContext") as (kind: string) => unknown;
      Reflect.set(HTMLCanvasElement.prototype, "getContext", function (this: HTMLCanvasElement, kind: string) {
        return kind === "2d" ? getContext.call(this, kind) : null;
      });
    });
    await open(page, station.address);
    await expect(page.getByRole("application", { name: "Map" })).toBeVisible();
    await expect(button(page, "3D")).toBeDisabled();
  });
});
