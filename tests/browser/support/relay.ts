// Stands between a browser and a station, to cut the link or to alter what the console is told.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, request as forward, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Request } from "@playwright/test";
import {
  fromBinary,
  toBinary,
  type Update,
  UpdateSchema,
  type WatchRequest,
  WatchRequestSchema,
} from "../../../crates/console/web/protocol";
import { BUNDLE, BUNDLED_FILE, type Station } from "./station";

/** A gRPC frame starts with a flag byte and a big-endian length. */
const FRAME_HEADER_BYTES = 5;

export function frame(payload: Uint8Array, flags = 0): Buffer {
  const header = Buffer.alloc(FRAME_HEADER_BYTES, flags);
  header.writeUInt32BE(payload.length, 1);
  return Buffer.concat([header, payload]);
}

/** The message of a call that a page made. */
export const sent = <Schema extends Parameters<typeof fromBinary>[0]>(schema: Schema, request: Request) =>
  fromBinary(schema, (request.postDataBuffer() ?? Buffer.alloc(0)).subarray(FRAME_HEADER_BYTES));

export class Relay {
  /** While it is set, nothing passes and no connection is closed, as when a cable is pulled. */
  cut = false;
  alter: (update: Update, asked: WatchRequest) => void = () => undefined;
  private readonly server = createServer((request, response) => {
    if (this.cut) response.destroy();
    else if (request.url?.endsWith("/Watch")) this.watch(request, response).catch(() => response.destroy());
    else this.pass(request, response);
  });

  /** Putting another in its place is, to a browser, a restart. */
  constructor(public station: Station) {}

  /** Gives the address to open in place of the station's. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private pass(request: IncomingMessage, response: ServerResponse): void {
    const { method, headers, url = "" } = request;
    const onward = forward(this.station.address + url, { method, headers }, (answer) => {
      if (BUNDLE && BUNDLED_FILE.test(url)) {
        response.setHeader("content-type", answer.resume().headers["content-type"] ?? "");
        response.end(readFileSync(BUNDLE + url));
      } else answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    request.pipe(onward.on("error", () => response.destroy()));
  }

  private async watch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const asked = fromBinary(WatchRequestSchema, (await buffer(request)).subarray(FRAME_HEADER_BYTES));
    const closed = new AbortController();
    response.on("close", () => closed.abort()).writeHead(200, { "content-type": "application/grpc-web+proto" });
    for await (const update of this.station.gateway.watch(asked, { signal: closed.signal })) {
      this.alter(update, asked);
      if (!this.cut) response.write(frame(toBinary(UpdateSchema, update)));
    }
  }
}
