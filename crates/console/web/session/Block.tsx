import { useComputed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { clock } from "../link/clock";
import { nowS, session } from "../link/store";
import { isPresenter } from "../present/claim";
import type { StimulusBlock } from "../protocol";
import { presentBlock } from "./engine";
import { Figures } from "./Figures";

/** The square on which a block's stimuli appear, in the presenting window only. */
export function Block({ stepId, block }: { stepId: bigint; block: StimulusBlock }) {
  const layer = useRef<HTMLDivElement>(null);
  const presents = useComputed(() => isPresenter.value && nowS.value > 0 && clock.synchronised).value;
  useEffect(() => {
    const end = new AbortController();
    if (presents && layer.current) void presentBlock(stepId, block, layer.current, end.signal);
    return () => end.abort();
  }, [stepId, presents]);
  return (
    <div class="stimulus-stage" role="img" aria-label="Stimuli">
      <Figures figures={block.backdrop} />
      <div key={String(stepId)} ref={layer} />
    </div>
  );
}

/** A block that runs beside the rover work. */
export function DualTask() {
  const step = session.value?.step;
  return step?.block?.besideRovers ? (
    <aside class="dual-task">
      <Block stepId={step.id} block={step.block} />
    </aside>
  ) : null;
}
