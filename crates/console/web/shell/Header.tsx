import { computed } from "@preact/signals";
import { helpIsOpen } from "../control/keys";
import { handOver } from "../control/pacing";
import { stopAll } from "../control/stops";
import { boardIsOpen, hasJobs, toggleBoard } from "../jobs/board";
import { clock } from "../link/clock";
import {
  fleetIsMixed,
  freshStation,
  hasEeg,
  isExperimenter,
  isSimulatedOperator,
  isViewer,
  link,
  mayCommand,
  mayIntervene,
  paceIsFixed,
  rovers,
  session,
  simulatedRovers,
  welcome,
} from "../link/store";
import { openWindow } from "../operator/PopOut";
import { Operator } from "../protocol";
import { calibrate } from "../session/actions";
import { ShiftButtons } from "../team/Shift";
import { Button } from "../ui/Button";

const simulated = computed(() => {
  const share = fleetIsMixed.value ? `${simulatedRovers.value} of ${rovers.value.length} ` : "";
  return [
    welcome.value?.simulatedEeg && "EEG",
    isSimulatedOperator.value && "operator",
    simulatedRovers.value > 0 && `${share}rovers`,
    welcome.value && clock.speed !== 1 && `time ×${clock.speed}`,
  ]
    .filter(Boolean)
    .join(", ");
});

/** What every window has: what is simulated, the length of the queue, and the stop. */
export function Header() {
  const isMain = location.pathname === "/";
  const greeting = welcome.value;
  return (
    <header class="top-bar">
      <h1>
        <img src="/icon.svg" alt="" />
        <span class="roomy">mindpace</span>
      </h1>
      {greeting && (
        <p class="place roomy" title={`Site: ${greeting.siteName}`} data-testid="station">
          {session.value?.status || `Station ${greeting.station}`}
        </p>
      )}
      {simulated.value && (
        <p class="tag simulation" role="note">
          <b>Simulated</b> {simulated.value}
        </p>
      )}
      {isViewer.value && <p class="tag">View only</p>}
      <span class="spacer" />
      <p class="queue">
        Queue <b data-testid="queue">{freshStation.value?.queueLength ?? "–"}</b>
      </p>
      {isMain && <ShiftButtons />}
      {isMain && hasJobs.value && (
        <Button kind="quiet" icon="task" shortcut="B" pressed={boardIsOpen.value} onClick={toggleBoard}>
          Jobs
        </Button>
      )}
      {isMain && isSimulatedOperator.value && isExperimenter.value && (
        <Button disabled={!mayIntervene.value} onClick={() => handOver(Operator.HUMAN)}>
          Take the controls
        </Button>
      )}
      {isMain && hasEeg.value && session.value?.canCalibrate && mayCommand.value && (
        <Button kind="quiet" icon="wave" onClick={calibrate}>
          Calibrate
        </Button>
      )}
      {isMain && isExperimenter.value && !paceIsFixed.value && (
        <Button kind="quiet" icon="window" onClick={() => openWindow("/experimenter", "width=1280,height=800")}>
          Experimenter
        </Button>
      )}
      <Button
        kind="quiet"
        icon="help"
        label="Keys and help"
        shortcut="?"
        pressed={helpIsOpen.value}
        onClick={() => (helpIsOpen.value = !helpIsOpen.value)}
      />
      {!isViewer.value && link.value !== "needs-token" && (
        <Button kind="danger" icon="stop" shortcut="Esc" repeats onClick={stopAll}>
          Stop all
        </Button>
      )}
    </header>
  );
}
