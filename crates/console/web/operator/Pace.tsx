import { overrule, togglePause } from "../control/pacing";
import { mayCommand, mayStop, station } from "../link/store";
import { Overrule } from "../protocol";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { span } from "../ui/words";

/** How fast messages come, and the operator's say in it. */
export function Pace() {
  const state = station.value;
  return (
    <Card title="Pace" class="pace">
      <dl class="figures">
        <div>
          <dt>Interval</dt>
          <dd data-testid="interval">{state ? (state.paused ? "Paused" : span(state.intervalS)) : "–"}</dd>
        </div>
        <div>
          <dt>Done</dt>
          <dd>
            <span data-testid="done">{state?.tasksDone ?? "–"}</span>
            {state?.taskLimit !== undefined && <small> of {state.taskLimit}</small>}
          </dd>
        </div>
      </dl>
      {state?.fallback && <p class="remark">Fixed interval: {state.fallback}</p>}
      <div class="button-grid">
        <Button icon={state?.paused ? "play" : "pause"} disabled={!mayStop.value} onClick={togglePause}>
          {state?.paused ? "Resume" : "Pause"}
        </Button>
        <Button icon="slower" disabled={!mayCommand.value} onClick={() => overrule(Overrule.SLOWER)}>
          Slower
        </Button>
        <Button icon="next" shortcut="N" disabled={!mayCommand.value} onClick={() => overrule(Overrule.NEXT_NOW)}>
          Next task now
        </Button>
      </div>
    </Card>
  );
}
