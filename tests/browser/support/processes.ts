// The programs that tests start.
import { type ChildProcess, execFileSync, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

export const CHROMIUM = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
/** Only WebGL runs on the emulated graphics card; the rest is much quicker without. */
export const CHROMIUM_FLAGS = ["--disable-gpu", "--enable-unsafe-swiftshader"];

/** Starts a program, waits until what it prints matches `ready`, and gives the first group of the match. */
export async function launch(
  program: string,
  args: string[],
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<{ child: ChildProcess; found: string }> {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let said = "";
  const found = await new Promise<string>((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output.on("data", (text: Buffer) => {
        said += text.toString();
        const match = ready.exec(said)?.[1];
        if (match) resolve(match);
      });
    }
    child.on("error", reject).on("exit", () => reject(new Error(`${program} ended:\n${said}`)));
  });
  return { child, found };
}

export async function end(child: ChildProcess, signal: NodeJS.Signals = "SIGKILL"): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, "exit");
}

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
