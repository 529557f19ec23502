import type { MessageInitShape } from "@bufbuild/protobuf";
import { clock } from "../link/clock";
import { gateway } from "../link/gateway";
import { isOperator, mayCommand, welcome } from "../link/store";
import { Activity, type Capabilities, type OrderSchema, type RoverState } from "../protocol";
import { attempt, notify } from "./notice";

type OrderKind = NonNullable<MessageInitShape<typeof OrderSchema>["kind"]>;

const TIMEOUT_MS = 5000;

/** Dispatches `stop` when the operator stops any rover, so that hand driving ends with it. */
export const stops = new EventTarget();
let ordersUnderWay = new AbortController();

/** Why a rover takes no orders from this station, if it does not. */
export function obstacle(rover: RoverState): string | undefined {
  if (rover.activity === Activity.LOST) return "No contact. This is its last known state.";
  const holder = rover.controllingStation;
  return holder && holder !== welcome.value?.station ? `Station ${holder} controls it.` : undefined;
}

/** Whether the rover has an ability and the operator may use it now. */
export function can(rover: RoverState | undefined, ability: keyof Capabilities): boolean {
  return mayCommand.value && rover?.capabilities?.[ability] === true && rover.activity !== Activity.LOST;
}

/** Gives an order, and resolves to whether the rover took it. */
export function order(rover: RoverState, kind: OrderKind): Promise<boolean> {
  const request = { roverId: rover.id, order: { kind }, issuedS: clock.synchronised ? clock.siteTimeS() : undefined };
  const call = gateway.commandRover(request, { timeoutMs: TIMEOUT_MS, signal: ordersUnderWay.signal });
  return attempt(`The order to ${rover.name}`, call);
}

// A stop is tried even while the link seems lost: it can do no harm, and may get through.

export async function stop(rover: RoverState): Promise<void> {
  if (!isOperator.value) return;
  clearTheWay();
  const request = { roverId: rover.id, order: { kind: { case: "stop", value: {} } } } as const;
  const call = gateway.commandRover(request, { timeoutMs: TIMEOUT_MS });
  if (await attempt(`The stop of ${rover.name}`, call)) notify(`${rover.name} stopped.`);
}

export async function stopAll(): Promise<void> {
  if (!isOperator.value) return;
  clearTheWay();
  if (await attempt("The stop", gateway.stopAll({}, { timeoutMs: TIMEOUT_MS }))) notify("All rovers stopped.");
}

/** An order that waits for a connection must neither delay a stop nor follow it. */
function clearTheWay(): void {
  ordersUnderWay.abort();
  ordersUnderWay = new AbortController();
  stops.dispatchEvent(new Event("stop"));
}
