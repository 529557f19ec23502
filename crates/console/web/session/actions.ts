import type { MessageInitShape } from "@bufbuild/protobuf";
import { attempt } from "../control/notice";
import { gateway } from "../link/gateway";
import { claim } from "../present/claim";
import type { SessionRequestSchema } from "../protocol";

type Action = MessageInitShape<typeof SessionRequestSchema>["action"];

/** Tells the session what the person did in a step. `what` names it if that fails. */
export const act = (what: string, stepId: bigint, action: Action) =>
  attempt(what, gateway.actInSession({ stepId, action }, { timeoutMs: 5000 }));

export function calibrate(): void {
  claim(true);
  void act("The calibration", 0n, { case: "calibrate", value: true });
}
