import { quality, staleForS } from "../link/store";
import type { Learning } from "../protocol";
import { count, decimal, percent } from "./words";

/** Quality comes about once a second. */
const LATE_AFTER_S = 4;

function describe({ inUse, answered, evidence, auc }: Learning, withFigures: boolean): string {
  const source = count(answered, "answered message");
  const figures = auc === undefined ? "" : ` Held-out AUC ${decimal(auc, 2)}.`;
  if (inUse) return `EEG model in use, learned from ${source}.${withFigures ? figures : ""}`;
  const test = withFigures ? ` ${percent(evidence)} of the evidence needed.${figures}` : "";
  return `Learning the EEG response: ${source} so far. EEG does not set the pace yet.${test}`;
}

/** Where learning during work stands, and what a model can do without some of its electrodes. */
export function DetectorNotes({ withFigures = false }: { withFigures?: boolean }) {
  const report = quality.value;
  if (!report || staleForS(report.timeS + LATE_AFTER_S) !== undefined) return null;
  return (
    <>
      {report.learning && (
        <p class="remark" data-testid="learning">
          {describe(report.learning, withFigures)}
        </p>
      )}
      {report.limitation && <p class="remark">{report.limitation}</p>}
    </>
  );
}
