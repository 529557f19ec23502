import { computed } from "@preact/signals";
import { typedNumber } from "../control/number";
import { asking } from "../control/questions";
import { mayPlan, proposal } from "../control/route";
import { selected } from "../control/selection";
import { boardIsOpen } from "../jobs/board";
import { JobBoard } from "../jobs/JobBoard";
import { mayCommand, places, station, welcome } from "../link/store";
import { claim, presentedElsewhere } from "../present/claim";
import { MessageSlot } from "../present/messages";
import { Stage } from "../scene/Stage";
import { DualTask } from "../session/Block";
import { Button } from "../ui/Button";
import { count } from "../ui/words";
import { PopOut } from "./PopOut";
import { Question } from "./Question";
import { RouteBar } from "./RouteBar";
import { KeptMessages } from "./TaskList";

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
      {location.pathname === "/scene" && <KeptMessages />}
      {boardIsOpen.value ? <JobBoard /> : <Question />}
      {!boardIsOpen.value && (hasRoute.value && !typedNumber.value ? <RouteBar /> : <Hint />)}
    </section>
  );
}

const hasRoute = computed(() => proposal.value !== undefined);

const hint = computed(() => {
  if (typedNumber.value) return `Rover ${typedNumber.value}… Type the next digit, or Enter.`;
  const state = station.value;
  const failed = state?.tasksFailed ? `, and ${state.tasksFailed} failed` : "";
  if (state?.finished) return `The run is complete: ${count(state.tasksDone, "task")} done${failed}.`;
  if (!mayCommand.value) return "";
  if (state?.paused) return "Messages are paused.";
  if (asking.value) return "";
  if (!selected.value) return "Watch for a message at the top, then select the rover that it shows.";
  if (!mayPlan.value) return "";
  return places.value.length > 0
    ? "Click a place for a route, or the ground to lay one out."
    : "Click the ground or a label to lay out a route.";
});

const Hint = () => (hint.value ? <p class="hint passive">{hint.value}</p> : null);
