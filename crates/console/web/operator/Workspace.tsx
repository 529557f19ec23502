import { computed } from "@preact/signals";
import { discard, distanceM, draft, go, legs, mayPlan, rocksInTheWay, undo } from "../control/route";
import { selected } from "../control/selection";
import { mayCommand, station, welcome } from "../link/store";
import { claim, presentedElsewhere } from "../present/claim";
import { MessageSlot } from "../present/messages";
import { Stage } from "../scene/Stage";
import { DualTask } from "../session/Block";
import { Button } from "../ui/Button";
import { count } from "../ui/words";
import { PopOut } from "./PopOut";

/** The stage, with the messages and hints that lie over it. */
export function Workspace() {
  const site = welcome.value?.site;
  return (
    <section class="stage" aria-label="Site">
      {site && <Stage site={site} />}
      <div class="stage-corner">
        <PopOut path="/scene" name="the scene" />
      </div>
      <MessageSlot />
      <DualTask />
      {presentedElsewhere.value && (
        <div class="hint top">
          Messages appear in another window.
          <Button onClick={() => claim(true)}>Show them here</Button>
        </div>
      )}
      {draft.value ? <RouteBar /> : <Hint />}
    </section>
  );
}

function RouteBar() {
  const lengthM = legs.value.reduce((sum, { from, to }) => sum + distanceM(from, to), 0);
  const rocks = rocksInTheWay.value.length;
  return (
    <div class="hint" role="group" aria-label="Route">
      <span>
        {count(legs.value.length, "waypoint")} · {Math.round(lengthM)} m
        {rocks > 0 && <b class="trouble"> · {count(rocks, "rock")} in the way</b>}
      </span>
      <Button icon="undo" label="Undo" shortcut="Z" onClick={undo} />
      <Button icon="close" label="Discard the route" shortcut="Delete" onClick={discard} />
      <Button kind="primary" shortcut="G" disabled={!mayPlan.value} onClick={go}>
        Go
      </Button>
    </div>
  );
}

const hint = computed(() => {
  const state = station.value;
  const failed = state?.tasksFailed ? `, and ${state.tasksFailed} failed` : "";
  if (state?.finished) return `The run is complete: ${count(state.tasksDone, "task")} done${failed}.`;
  if (!mayCommand.value) return "";
  if (state?.paused) return "Messages are paused.";
  if (!selected.value) return "Watch for a message at the top, then select the rover that it shows.";
  return mayPlan.value ? "Click the ground or a label to lay out a route." : "";
});

const Hint = () => (hint.value ? <p class="hint passive">{hint.value}</p> : null);
