// A ROS 2 rover, a VDA 5050 vehicle and a simulated rover in one fleet. It needs the peers of
// tests/rovers and a network namespace of its own: see .ci/steps/70-mixed-fleet.sh.
import { spawn } from "node:child_process";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { Activity, TaskEnding, TaskKind } from "../../crates/console/web/protocol";
import { button, card, expect, open, test } from "./support/fixtures";

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "mindpace");
const repository = (path: string) => join(import.meta.dirname, "../..", path);

test("a fleet of one rover of each kind works from the console", async ({ page, start }, info) => {
  const env = { ...process.env, FASTDDS_BUILTIN_TRANSPORTS: "UDPv4", ROS_LOG_DIR: tmpdir() };
  const peer = (program: string, ...args: string[]) => spawn(program, args, { env, stdio: "ignore" });
  const peers = [
    peer("mosquitto", "-p", "1883"),
    peer(join(CACHE, "peers/debug/bridge"), "tcp/127.0.0.1:7447"),
    peer(join(CACHE, "ros/bin/python"), repository("tests/rovers/ros_rover.py")),
  ];
  try {
    const station = await start({
      command: ["run", repository("simulations/sites/yard.toml")],
      flags: ["--eeg", "none", "--policy", "fixed:5"],
    });
    peers.push(peer("node", repository("tests/rovers/agv/agv.js"), "mqtt://127.0.0.1:1883"));
    const messages = await open(page, station.address);
    const fleet = [
      ["scout", "Scout"],
      ["tug", "Tug"],
      ["twin", "Twin"],
    ] as const;
    for (const [index, [roverId, name]] of fleet.entries()) {
      const number = index + 1;
      // It holds instead of idling if a busy machine had it lost for a moment.
      const activity = async () => Activity[(await station.rover(number))?.activity ?? Activity.LOST];
      await expect.poll(activity).toMatch(/IDLE|HOLDING/);
      await station.gateway.submitTask({ task: { kind: TaskKind.GO_TO_LANDMARK, roverId, landmark: number } });
      await expect.poll(() => messages.join()).toContain(name);
      await page.keyboard.press(String(number));
      await button(page, `Landmark ${number}`).click();
      await button(page, "Go").click();
    }
    await expect
      .poll(async () => (await station.events("ended")).map((task) => task.ending))
      .toEqual(fleet.map(() => TaskEnding.DONE));

    // The console offers each only what it can do.
    await page.keyboard.press("2");
    await expect(card(page, "Rover").getByRole("heading", { name: "Tug" })).toBeVisible();
    await expect(button(page, "Forward")).toBeHidden();
    await page.keyboard.press("1");
    await expect(button(page, "Forward")).toBeVisible();
    await expect(card(page, "Rover").getByRole("img", { name: /camera/i })).toBeVisible();
    await page.screenshot({ path: info.outputPath("mixed-fleet.png") });
  } finally {
    for (const running of peers) running.kill("SIGKILL");
  }
});
