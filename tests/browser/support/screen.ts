// A real browser window on an X server of its own, with a window manager and a keyboard that repeats. Playwright tells
// every page that it has the focus and is visible, so this speaks the DevTools protocol to the browser itself.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { expect, test as base } from "./fixtures";
import { CHROMIUM, CHROMIUM_FLAGS, end, launch } from "./processes";

export interface Desktop {
  /** The X server's id of the page's window. */
  window: string;
  xdotool: (...args: string[]) => string;
  /** Runs a function in the page. It can use nothing from the test's scope. */
  evaluate: <T>(script: () => T) => Promise<T>;
}

const FLAGS = [
  ...CHROMIUM_FLAGS,
  "--no-sandbox",
  "--no-first-run",
  "--password-store=basic",
  "--window-size=1200,700",
  "--remote-debugging-pipe",
  // The browser's own services must not reach beyond this machine.
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Gives the function that makes a DevTools call. Messages are JSON, each ended by a zero byte, on descriptors 3 and 4. */
function devTools(browser: ChildProcess) {
  const [calls, answers] = [browser.stdio[3] as Writable, browser.stdio[4] as Readable];
  const answered = new EventEmitter();
  let [unread, lastId] = ["", 0];
  answers.setEncoding("utf8").on("data", (text: string) => {
    const messages = (unread + text).split("\0");
    unread = messages.pop() ?? "";
    for (const message of messages.map((json) => JSON.parse(json) as { id?: number }))
      answered.emit(String(message.id), message);
  });
  return async <Result>(method: string, params: object, sessionId?: string): Promise<Result> => {
    calls.write(`${JSON.stringify({ id: ++lastId, method, params, sessionId })}\0`);
    const [{ result, error }] = (await once(answered, String(lastId))) as [{ result: Result; error?: object }];
    if (error) throw new Error(`${method} failed: ${JSON.stringify(error)}`);
    return result;
  };
}

async function attach(browser: ChildProcess, address: string): Promise<Desktop["evaluate"]> {
  const call = devTools(browser);
  const findPage = async () => {
    const found = await call<{ targetInfos: { targetId: string; url: string }[] }>("Target.getTargets", {});
    return found.targetInfos.find(({ url }) => url === address)?.targetId;
  };
  await expect.poll(findPage).toBeDefined();
  const target = { targetId: await findPage(), flatten: true };
  const { sessionId } = await call<{ sessionId: string }>("Target.attachToTarget", target);
  return async <T>(script: () => T) => {
    const { result, exceptionDetails } = await call<{ result: { value: T }; exceptionDetails?: object }>(
      "Runtime.evaluate",
      { expression: `(${script.toString()})()`, returnByValue: true, userGesture: true },
      sessionId,
    );
    if (exceptionDetails) throw new Error(JSON.stringify(exceptionDetails));
    return result.value;
  };
}

export const test = base.extend<{ openWindow: (address: string) => Promise<Desktop> }>({
  openWindow: async ({ folder }, use) => {
    const server = await launch("Xvfb", "-displayfd 1 -nolisten tcp -screen 0 1280x800x24".split(" "), /^(\d+)\n/m);
    const started = [server.child];
    const env = { ...process.env, DISPLAY: `:${server.found}`, HOME: folder, WAYLAND_DISPLAY: undefined };
    const xdotool = (...args: string[]) => execFileSync("xdotool", args, { env, encoding: "utf8" }).trim();
    await use(async (address) => {
      started.unshift((await launch("openbox", ["--startup", "echo managing"], /(managing)/, { env })).child);
      const flags = [...FLAGS, `--user-data-dir=${join(folder, "profile")}`, `--app=${address}`];
      const browser = spawn(CHROMIUM, flags, { env, stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
      started.unshift(browser);
      const evaluate = await attach(browser, address);
      const isReady = () => document.hasFocus() && document.querySelector("[data-testid=station]") !== null;
      await expect(async () => expect(await evaluate(isReady)).toBe(true)).toPass();
      return { window: xdotool("getactivewindow"), xdotool, evaluate };
    });
    for (const child of started) await end(child, "SIGTERM");
  },
});
