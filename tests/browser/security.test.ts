import { once } from "node:events";
import { createServer, type IncomingMessage, request } from "node:http";
import type { AddressInfo } from "node:net";
import { Activity, TaskKind } from "../../crates/console/web/protocol";
import { card, chip, expect, open, quiet, test } from "./support/fixtures";
import { frame } from "./support/relay";

const STOP_ALL = "/mindpace.v1.Gateway/StopAll";
const WATCH = "/mindpace.v1.Gateway/Watch";
const GRPC_WEB = "application/grpc-web+proto";

test("a rover's name shows as text, whatever it holds", async ({ page, start }) => {
  const name = "<img src=x onerror=alert(1)>";
  const station = await start(quiet({ more: `[[rovers]]\nname = "${name}"` }));
  const messages = await open(page, station.address);
  await station.submit(TaskKind.SEND_MESSAGE, 1);
  await expect.poll(() => messages).toContain(`${name}: Send message`);
  await chip(page, 1).click();
  for (const place of [chip(page, 1), card(page, "Rover"), card(page, "Tasks")])
    await expect(place).toContainText(name);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("a page of another origin can neither read nor command", async ({ browser, start }) => {
  const station = await start(quiet());
  const elsewhere = createServer((_, response) => response.setHeader("content-type", "text/html").end("<p>Elsewhere"));
  await once(elsewhere.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(elsewhere.address() as AddressInfo).port}`);
  const call = (path: string, mode: RequestMode) =>
    page.evaluate(
      ([url, mode, type]) =>
        fetch(url, { method: "POST", mode, headers: { "content-type": type }, body: new Uint8Array(5) }).then(
          (response) => response.type,
          () => "blocked",
        ),
      [station.address + path, mode, GRPC_WEB] as const,
    );
  expect([await call(WATCH, "cors"), await call(STOP_ALL, "cors")]).toEqual(["blocked", "blocked"]);
  // This one needs no permission to be sent, so the gateway itself must turn it away.
  expect(await call(STOP_ALL, "no-cors")).toBe("opaque");

  await page.setContent(`<iframe src="${station.address}"></iframe>`);
  expect(await page.frames()[1]?.title()).not.toContain("mindpace");
  await expect.poll(async () => (await station.rover(1))?.activity).toBe(Activity.IDLE);
  await page.close();
  elsewhere.close();
});

test("a forged Host or Origin header can neither read nor command", async ({ start }) => {
  const station = await start(quiet());
  const status = async (path: string, headers: Record<string, string>) => {
    const call = request(station.address + path, {
      method: path === "/" ? "GET" : "POST",
      headers: { "content-type": GRPC_WEB, ...headers },
    });
    const [response] = (await once(call.end(path === "/" ? undefined : frame(new Uint8Array())), "response")) as [
      IncomingMessage,
    ];
    response.destroy();
    return response.statusCode;
  };
  for (const path of ["/", WATCH, STOP_ALL]) {
    expect(await status(path, { host: "forged.example" })).toBe(403);
    expect(await status(path, { origin: "http://forged.example" })).toBe(403);
  }
  await expect.poll(async () => (await station.rover(1))?.activity).toBe(Activity.IDLE);
  expect(await status(STOP_ALL, {})).toBe(200);
});
