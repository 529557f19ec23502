// What a headless browser only pretends: the focus, hidden windows, repeating keys and the browser's own menus.
import { Activity } from "../../crates/console/web/protocol";
import { activityOf, expect, quiet, SLOW_FLEET, speedOf } from "./support/fixtures";
import { test } from "./support/screen";

const BRIEFLY = { timeout: 3000 };

test("promise 7: a hand drive ends when its window loses the focus or is hidden, and does not resume", async ({
  openWindow,
  start,
  relayTo,
}) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  await expect(() => station.gateway.selectRover({ roverId: "rover-1" })).toPass();
  const { window, xdotool, evaluate } = await openWindow(`${await relayTo(station).listen()}/rover`);
  const state = () => evaluate(() => (document.hidden ? "hidden" : document.hasFocus() ? "focused" : "visible"));
  const countPresses = () => evaluate(() => performance.getEntriesByName("KeyW").length);
  await evaluate(() => {
    addEventListener("keydown", (event) => performance.mark(event.code));
    open("about:blank", "_blank", "noopener,popup,width=200,height=200");
  });
  await expect.poll(state).toBe("visible");
  const other = xdotool("getactivewindow");

  // A window that comes back from being minimised needs a click, here in its empty margin, to give its page the focus.
  // The window manager takes the focus for a moment with each click, so it is clicked again until the keys arrive.
  const withFocus = (check: () => Promise<void>) =>
    expect(async () => {
      xdotool("windowactivate", window, "mousemove", "--window", window, "60", "400", "click", "1");
      await expect.poll(state, BRIEFLY).toBe("focused");
      await check();
    }).toPass();

  for (const [leave, left] of [
    [["windowactivate", other], "visible"],
    [["windowminimize", window], "hidden"],
  ] as const) {
    await withFocus(async () => {
      xdotool("keyup", "w", "keydown", "w");
      await expect.poll(speedOf(station, 1), BRIEFLY).toBeGreaterThan(0);
    });

    xdotool(...leave);
    await expect.poll(state).toBe(left);
    await expect.poll(speedOf(station, 1)).toBe(0);
    const lastOrderS = (await station.rover(1))?.lastCommandedS;

    // The key is still down when the window comes back, and repeats into it.
    const before = await countPresses();
    await withFocus(() => expect.poll(countPresses, BRIEFLY).toBeGreaterThan(before + 20));
    expect(await station.rover(1)).toMatchObject({ speedMPerS: 0, lastCommandedS: lastOrderS });
    xdotool("keyup", "w");
  }
});

test("Esc stops the fleet from an open drop-down, whether the page or the browser draws it", async ({
  openWindow,
  start,
  relayTo,
}) => {
  const station = await start(quiet({ speed: 1, more: SLOW_FLEET }));
  const { xdotool, evaluate } = await openWindow(`${await relayTo(station).listen()}/experimenter`);
  const stopFromMenu = async (escape: string) => {
    await expect(() => station.setOff(1)).toPass();
    await expect.poll(activityOf(station, 1)).toBe(Activity.FOLLOWING_PATH);
    await expect.poll(() => evaluate(() => document.querySelector(".controls select:enabled") !== null)).toBe(true);
    await evaluate(() => document.querySelector("select")?.showPicker());
    await expect.poll(() => evaluate(() => document.querySelector("select:open") !== null)).toBe(true);
    xdotool(escape, "--delay", "200", "Escape");
    await expect.poll(activityOf(station, 1)).toBe(Activity.HOLDING);
    xdotool("keyup", "Escape");
  };
  await stopFromMenu("keydown");
  // This is how a browser draws it that does not know `appearance: base-select`.
  await evaluate(() => document.querySelector("select")?.style.setProperty("appearance", "auto"));
  await stopFromMenu("key");
});
