// A real station in a process of its own, with a client of its gateway.
import type { ChildProcess } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { connect } from "../../../crates/console/web/link/client";
import type { RoverState, TaskKind, Update } from "../../../crates/console/web/protocol";
import { end, launch } from "./processes";

export const BINARY = resolve(process.env.MINDPACE_BIN ?? join(import.meta.dirname, "../../../target/debug/mindpace"));
/** A folder whose script and styles take the place of those in the program, or empty. */
export const BUNDLE = process.env.MINDPACE_CONSOLE_BUNDLE ?? "";
export const BUNDLED_FILE = /\/console\.(js|css)$/;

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
    const { child, found } = await launch(BINARY, args, /(https?:\/\/[\w.]+:\d+)\D/, { cwd: folder });
    return new Station(child, found);
  }

  /** The present state, with the history of events. */
  async snapshot(): Promise<Update> {
    const done = new AbortController();
    try {
      for await (const update of this.gateway.watch({}, { signal: done.signal })) return update;
      throw new Error("the watch ended without an update");
    } finally {
      done.abort();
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

  /** Sets a rover on its way along a route, by default a long one. */
  async setOff(roverNumber: number, waypoints = [{ xM: 30, yM: 30 }]): Promise<void> {
    const kind = { case: "followPath" as const, value: { waypoints } };
    await this.gateway.commandRover({ roverId: `rover-${roverNumber}`, order: { kind } });
  }

  /** Ends it as Ctrl-C does, so that its log is complete. */
  finish(): Promise<void> {
    return end(this.child, "SIGINT");
  }

  stop(): Promise<void> {
    return end(this.child);
  }
}

type Happening = Update["events"][number]["what"];
