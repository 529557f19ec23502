// Each first showing's epoch with its verdict, and their running average.
import { computed } from "@preact/signals";
import { remembered } from "../link/remembered";
import { epochs, events } from "../link/store";
import { Outcome, type ScoredEpoch, type Verdict } from "../protocol";
import { Card, Empty } from "../ui/Card";
import { type Curve, Erp, rangeOf, type Wave, waveOf } from "../ui/Erp";
import { points, scale } from "../ui/Plot";
import { Select } from "../ui/Select";
import { decimal, percent } from "../ui/words";

/** Where the P300 is largest, best first. */
const PARIETAL = ["pz", "cpz", "cz", "poz", "p3", "p4", "tp10", "tp9"];
const ROWS = 50;

export const VERDICTS: Record<Outcome, { word: string; sign: string }> = {
  [Outcome.UNSPECIFIED]: { word: "Unknown", sign: "?" },
  [Outcome.DETECTED]: { word: "Detected", sign: "●" },
  [Outcome.UNDETECTED]: { word: "Undetected", sign: "○" },
  [Outcome.UNUSABLE]: { word: "Unusable", sign: "×" },
};

const chosen = remembered("channel", "");
const channels = computed(
  () => epochs.value.findLast((epoch) => epoch.traces?.channels.length)?.traces?.channels ?? [],
);
const channel = computed(() => {
  const preferred = [chosen.value.toLowerCase(), ...PARIETAL];
  const found = preferred.flatMap((name) => channels.value.filter((other) => other.toLowerCase() === name));
  return found[0] ?? channels.value[0] ?? "";
});

const waveIn = ({ traces, verdict }: ScoredEpoch) => waveOf(traces, channel.value, verdict?.onsetS);

/** The scheduler's verdicts are the ones that count, and it has some for showings that got no epoch. */
const verdicts = computed(() => events.value.flatMap(({ what }) => (what.case === "verdict" ? what.value : [])));

export function EpochList() {
  const rows = verdicts.value.slice(-ROWS).reverse();
  const waves = new Map(epochs.value.slice(-ROWS).map((epoch) => [epoch.verdict?.onsetS, waveIn(epoch)]));
  const rates = rows.find((verdict) => verdict.rates)?.rates;
  const aside = rates && (
    <small>
      Model AUC {decimal(rates.auc, 2)} · threshold {decimal(rates.threshold, 2)}
    </small>
  );
  return (
    <Card title="Epochs" class="epochs" aside={aside}>
      {rows.length === 0 ? (
        <Empty>Each new message's epoch is listed here once it is scored.</Empty>
      ) : (
        <div class="scrolls" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th>No.</th>
                <th>{channel.value}</th>
                <th class="number">Score</th>
                <th class="number">P300</th>
                <th>Verdict</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((verdict) => (
                <EpochRow key={verdict.onsetS} verdict={verdict} wave={waves.get(verdict.onsetS)} />
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}

function EpochRow({ verdict, wave }: { verdict: Verdict; wave: Wave | undefined }) {
  const { word, sign } = VERDICTS[verdict.outcome];
  return (
    <tr>
      <td>{String(verdict.showingId)}</td>
      <td class="fills" title={verdict.reason}>
        {verdict.reason || !wave ? (
          <small>{verdict.reason}</small>
        ) : (
          <svg class="spark" viewBox="0 0 100 20" preserveAspectRatio="none" aria-hidden="true">
            <polyline
              class="line"
              points={points(
                wave.microvolts,
                scale([0, wave.microvolts.length], [0, 100]),
                scale(rangeOf([wave]), [20, 0]),
              )}
            />
          </svg>
        )}
      </td>
      <td class="number">{verdict.score === undefined ? "–" : decimal(verdict.score, 2)}</td>
      <td class="number">{verdict.probability === undefined ? "–" : percent(verdict.probability)}</td>
      <td>
        {sign} {word}
      </td>
    </tr>
  );
}

function average(name: string, line: Curve["line"], outcomes: Outcome[]): Curve[] {
  const all = epochs.value.flatMap(
    (epoch) => (outcomes.includes(epoch.verdict?.outcome ?? Outcome.UNSPECIFIED) && waveIn(epoch)) || [],
  );
  const last = all.at(-1);
  if (!last) return [];
  const waves = all.filter((wave) => wave.sampleRateHz === last.sampleRateHz);
  const microvolts = last.microvolts.map(
    (_, index) => waves.reduce((sum, wave) => sum + (wave.microvolts[index] ?? NaN), 0) / waves.length,
  );
  return [{ ...last, microvolts, name: `${name} ${waves.length}`, line }];
}

export function AverageResponse() {
  const curves = [
    ...average("All", "strong", [Outcome.DETECTED, Outcome.UNDETECTED]),
    ...average("Detected", "faint", [Outcome.DETECTED]),
    ...average("Undetected", "dashed", [Outcome.UNDETECTED]),
  ];
  const aside = curves.length > 0 && (
    <Select label="Channel" value={channel.value} options={channels.value} onChange={(name) => (chosen.value = name)} />
  );
  return (
    <Card title="Average ERP" class="erp" aside={aside}>
      {curves.length > 0 ? <Erp curves={curves} /> : <Empty>No usable epoch yet.</Empty>}
    </Card>
  );
}
