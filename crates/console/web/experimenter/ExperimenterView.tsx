import { useSignal } from "@preact/signals";
import { attempt } from "../control/notice";
import { handOver, togglePause } from "../control/pacing";
import { gateway } from "../link/gateway";
import { hasEeg, isExperimenter, isLive, isSimulatedOperator, station, welcome } from "../link/store";
import { Operator } from "../protocol";
import { Sheet } from "../shell/Gate";
import { Button } from "../ui/Button";
import { Select } from "../ui/Select";
import { AverageResponse, EpochList } from "./Epochs";
import { Gaps, Reasons } from "./Interval";
import { LiveEeg, Quality } from "./LiveEeg";
import { Nodes, Queue } from "./tables";
import { Workload } from "./Workload";

export function ExperimenterView() {
  if (!isExperimenter.value) return <Sheet text="This view shows EEG, and needs an experimenter's token." />;
  if (!hasEeg.value) {
    return (
      <main class="experimenter-view without-eeg">
        <Controls />
        <Gaps />
        <Reasons />
        <Queue />
        <Nodes />
      </main>
    );
  }
  return (
    <main class="experimenter-view">
      <Controls />
      <LiveEeg />
      <Workload />
      <AverageResponse />
      <EpochList />
      <Gaps />
      <Reasons />
      <Quality />
      <Queue />
      <Nodes />
    </main>
  );
}

function Controls() {
  const state = station.value;
  return (
    <fieldset class="card controls" disabled={!isLive.value || !state}>
      <PolicyForm inCharge={state?.policy ?? ""} />
      <span class="spacer" />
      <small>At the controls</small>
      <div class="segmented">
        <Button pressed={!isSimulatedOperator.value} onClick={() => handOver(Operator.HUMAN)}>
          Person
        </Button>
        <Button pressed={isSimulatedOperator.value} onClick={() => handOver(Operator.SIMULATED)}>
          Simulated operator
        </Button>
      </div>
      <Button icon={state?.paused ? "play" : "pause"} onClick={togglePause}>
        {state?.paused ? "Resume" : "Pause"}
      </Button>
    </fieldset>
  );
}

const OTHER = "other…";

/** A policy is chosen first and switched to second, so that looking through the menu changes nothing. */
function PolicyForm({ inCharge }: { inCharge: string }) {
  const choice = useSignal<string>();
  const typed = useSignal("");
  const wanted = (choice.value === OTHER ? typed.value.trim() : choice.value) ?? inCharge;
  const submit = async () => {
    if (await attempt("The policy", gateway.switchPolicy({ policy: wanted }, { timeoutMs: 10_000 })))
      choice.value = undefined;
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <small>Policy</small>
      <b data-testid="policy">{inCharge}</b>
      <Select
        label="Policy"
        value={choice.value ?? inCharge}
        options={[...new Set([...(welcome.value?.policies ?? []), inCharge, OTHER])]}
        onChange={(option) => (choice.value = option)}
      />
      {choice.value === OTHER && (
        <input
          aria-label="Policy's name"
          placeholder="fixed:12 or grpc:URL"
          value={typed.value}
          onInput={(event) => (typed.value = event.currentTarget.value)}
        />
      )}
      <button class="button" disabled={!wanted || wanted === inCharge}>
        Switch
      </button>
    </form>
  );
}
