import { BRIEFLY, gateway } from "../link/gateway";
import { station } from "../link/store";
import { type Operator, Overrule } from "../protocol";
import { attempt } from "./notice";

export const overrule = (how: Overrule) =>
  void attempt("The change of pace", gateway.overrulePacing({ overrule: how }, BRIEFLY));

export const togglePause = () => overrule(station.value?.paused ? Overrule.RESUME : Overrule.PAUSE);

export const handOver = (operator: Operator) => void attempt("The handover", gateway.handOver({ operator }, BRIEFLY));

export const cancelTask = (taskId: bigint) => void attempt("The cancellation", gateway.cancelTask({ taskId }, BRIEFLY));
