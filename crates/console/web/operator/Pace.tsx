import { overrule, togglePause } from "../control/pacing";
import { freshStation, mayChangePace, mayIntervene, paceIsFixed, station } from "../link/store";
import { Overrule } from "../protocol";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { DetectorNotes } from "../ui/DetectorNotes";
import { span } from "../ui/words";

/** How fast messages come, and the operator's say in it. */
export function Pace() {
  const [state, fresh] = [station.value, freshStation.value];
  const isOpen = !paceIsFixed.value;
  return (
    <Card title="Pace" class="pace">
      <dl class="figures">
        {isOpen && (
          <div>
            <dt>Interval</dt>
            <dd data-testid="interval">{fresh ? (fresh.paused ? "Paused" : span(fresh.intervalS)) : "–"}</dd>
          </div>
        )}
        <div>
          <dt>Done</dt>
          <dd>
            <span data-testid="done">{state?.tasksDone ?? "–"}</span>
            {state?.taskLimit !== undefined && <small> of {state.taskLimit}</small>}
          </dd>
        </div>
      </dl>
      {isOpen && fresh?.fallback && <p class="remark">Fixed interval: {fresh.fallback}</p>}
      <DetectorNotes />
      <div class="button-grid">
        <Button icon={state?.paused ? "play" : "pause"} disabled={!mayIntervene.value} onClick={togglePause}>
          {state?.paused ? "Resume" : "Pause"}
        </Button>
        {isOpen && (
          <>
            <Button icon="slower" repeats disabled={!mayChangePace.value} onClick={() => overrule(Overrule.SLOWER)}>
              Slower
            </Button>
            <Button
              icon="next"
              shortcut="N"
              disabled={!mayChangePace.value}
              onClick={() => overrule(Overrule.NEXT_NOW)}
            >
              Next task now
            </Button>
          </>
        )}
      </div>
    </Card>
  );
}
