import type { MessageInitShape } from "@bufbuild/protobuf";
import { clock } from "../link/clock";
import { gateway } from "../link/gateway";
import { mayCommand, welcome } from "../link/store";
import { Activity, type Capabilities, type OrderSchema, type RoverState } from "../protocol";
import { attempt } from "./notice";
import { stops } from "./stops";

type OrderKind = NonNullable<MessageInitShape<typeof OrderSchema>["kind"]>;

const TIMEOUT_MS = 5000;
/** The station under which a team's autopilot drives. It gives way to any person. */
const DISPATCHER = "dispatcher";

let ordersUnderWay = new AbortController();
// An order that waits for a connection must neither delay a stop nor follow it.
stops.addEventListener("stop", () => {
  ordersUnderWay.abort();
  ordersUnderWay = new AbortController();
});

/** Why a rover takes no orders from this station, if it does not. */
export function obstacle(rover: RoverState): string | undefined {
  if (rover.activity === Activity.LOST) return "No contact. This is its last known state.";
  const holder = rover.controllingStation;
  const givesWay = ["", welcome.value?.station, DISPATCHER].includes(holder);
  return givesWay ? undefined : `Station ${holder} controls it.`;
}

/** Whether the rover has an ability and the operator may use it now. */
export function can(rover: RoverState | undefined, ability: keyof Capabilities): boolean {
  return mayCommand.value && rover?.capabilities?.[ability] === true && rover.activity !== Activity.LOST;
}

/** Gives an order, and fails unless the rover took it. `beganS` is for a hand drive. */
export function send(rover: RoverState, kind: OrderKind, beganS?: number): Promise<unknown> {
  const issuedS = clock.synchronised ? clock.siteTimeS() : undefined;
  const request = { roverId: rover.id, order: { kind }, issuedS, beganS };
  return gateway.commandRover(request, { timeoutMs: TIMEOUT_MS, signal: ordersUnderWay.signal });
}

const unanswered = new Set<string>();

/**
 * Gives an order, tells the operator if it failed, and resolves to whether the rover took it. An order that is still
 * on its way is not given a second time.
 */
export async function order(rover: RoverState, kind: OrderKind): Promise<boolean> {
  const key = JSON.stringify([rover.id, kind]);
  if (unanswered.has(key)) return false;
  unanswered.add(key);
  const taken = await attempt(`The order to ${rover.name}`, send(rover, kind));
  unanswered.delete(key);
  return taken;
}
