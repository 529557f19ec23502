// A real station in a process of its own, with a client of its gateway.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { connect } from "../../../crates/console/web/link/client";
import type { RoverState, TaskKind, Update } from "../../../crates/console/web/protocol";

export const BINARY = resolve(process.env.MINDPACE_BIN ?? join(import.meta.dirname, "../../../target/debug/mindpace"));

export interface Setup {
  /** TOML. */
  scenario?: string;
  /** The command and its flags, if not `run`. */
  command?: string[];
  flags?: string[];
}

export class Station {
  readonly gateway;

  private constructor(
    private readonly child: ChildProcess,
    readonly address: string,
  ) {
    this.gateway = connect({ baseUrl: address });
  }

  /** Starts one that keeps all its files in `folder`. */
  static async start(folder: string, { scenario = "", command, flags = [] }: Setup): Promise<Station> {
    writeFileSync(join(folder, "scenario.toml"), scenario);
    const args = [...(command ?? ["run", "scenario.toml"]), "--port", "0", ...flags];
    const child = spawn(BINARY, args, { cwd: folder, stdio: ["ignore", "ignore", "pipe"] });
    let said = "";
    const address = await new Promise<string>((found, failed) => {
      child.stderr.on("data", (text: Buffer) => {
        said += text.toString();
        const match = /(https?:\/\/[\w.]+:\d+)\D/.exec(said)?.[1];
        if (match) found(match);
      });
      child.on("error", failed).on("exit", () => failed(new Error(`mindpace ended:\n${said}`)));
    });
    return new Station(child, address);
  }

  /** The present state, with the history of events. */
  async snapshot(): Promise<Update> {
    const end = new AbortController();
    try {
      for await (const update of this.gateway.watch({}, { signal: end.signal })) return update;
      throw new Error("the watch ended without an update");
    } finally {
      end.abort();
    }
  }

  async rover(number: number): Promise<RoverState | undefined> {
    return (await this.snapshot()).rovers.find((rover) => rover.number === number);
  }

  /** What has happened so far, of one kind. */
  async events<Kind extends Happening["case"]>(kind: Kind) {
    const { events } = await this.snapshot();
    return events.flatMap(({ what }) =>
      what.case === kind ? [what.value as Extract<Happening, { case: Kind }>["value"]] : [],
    );
  }

  async submit(kind: TaskKind, roverNumber: number, landmark = 0): Promise<void> {
    await this.gateway.submitTask({ task: { kind, roverId: `rover-${roverNumber}`, landmark } });
  }

  async stop(): Promise<void> {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    this.child.kill("SIGKILL");
    await once(this.child, "exit");
  }
}

type Happening = Update["events"][number]["what"];
