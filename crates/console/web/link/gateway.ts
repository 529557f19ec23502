import type { Interceptor } from "@connectrpc/connect";
import { connect } from "./client";
import { yieldToStops } from "./connections";
import { remembered } from "./remembered";

/** The bearer token, or empty. It lasts as long as the window. */
export const token = remembered("token", "");

/** Takes a token from the address, and removes it so that it reaches no bookmark, history or screenshot. */
export function takeTokenFromAddress(): void {
  const given = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token");
  if (!given) return;
  token.value = given;
  history.replaceState(null, "", location.pathname);
}

/** Whether a text can travel in a header at all. */
export const couldBeToken = (text: string) => /^[!-~]+$/.test(text);

const authorise: Interceptor = (next) => (request) => {
  if (couldBeToken(token.peek())) request.header.set("authorization", `Bearer ${token.peek()}`);
  return next(request);
};

const options = { baseUrl: location.origin, interceptors: [authorise] };

export const gateway = connect({ ...options, interceptors: [authorise, yieldToStops] });

/** For stops, which give way to nothing. */
export const stopGateway = connect(options);

/** For calls that must outlive a closing window. */
export const partingGateway = connect({
  ...options,
  fetch: (input, init) => fetch(input, { ...init, keepalive: true }),
});

/** Options for a call that is repeated anyway, so that waiting longer only holds a connection. */
export const BRIEFLY = { timeoutMs: 2000 };

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
