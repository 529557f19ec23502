import { useSignal } from "@preact/signals";
import type { CalibrationResult } from "../protocol";
import { Card } from "../ui/Card";
import { type Curve, Erp, waveOf } from "../ui/Erp";
import { Select } from "../ui/Select";
import { decimal } from "../ui/words";

/** How a calibration went: the brain's response, and how well it can be told from none. */
export function Result({ result }: { result: CalibrationResult }) {
  const channel = useSignal(result.bestChannel);
  const classes = [
    [result.target, `Targets ${result.targets}`, "strong"],
    [result.nontarget, `Others ${result.nontargets}`, "dashed"],
  ] as const;
  const curves = classes.flatMap(([traces, name, line]): Curve[] => {
    const wave = waveOf(traces, channel.value);
    return wave ? [{ ...wave, name, line }] : [];
  });
  const aside = (
    <>
      {result.simulated && <span class="tag">Simulated</span>}
      <Select
        label="Channel"
        value={channel.value}
        options={result.target?.channels ?? []}
        onChange={(name) => (channel.value = name)}
      />
    </>
  );
  return (
    <div class="result">
      <Card title="Average response" aside={aside}>
        {curves.length > 0 && <Erp curves={curves} />}
      </Card>
      <dl class="card">
        <dt>Cross-validated AUC</dt>
        <dd data-testid="auc">{decimal(result.auc, 2)}</dd>
        <small>0.5 is chance, and 1 is perfect.</small>
        <dt>Epochs rejected</dt>
        <dd>{result.rejected}</dd>
      </dl>
    </div>
  );
}
