import { welcome } from "../link/store";
import { type RoverState, type Showing, ShowingKind } from "../protocol";
import { Icon } from "../ui/Icon";
import { RoverMark, tint } from "../ui/RoverMark";
import { describeTask, TaskIcon } from "../ui/tasks";

interface Props {
  showing: Pick<Showing, "taskKind" | "taskName" | "landmark" | "kind"> &
    Partial<Pick<Showing, "roverId" | "place" | "question">>;
  rover: Pick<RoverState, "name" | "colour" | "number"> | undefined;
}

/** A task message. All have one size and one layout, and a repeat looks like a first showing, to evoke like responses. */
export function Message({ showing, rover }: Props) {
  const warning = showing.kind === ShowingKind.WARNING;
  const { taskName: name, taskKind: kind, landmark, place, question = "" } = showing;
  const task = question || describeTask({ name, kind, landmark, place });
  const needsNoRover = question !== "" && showing.roverId === "";
  return (
    <div class="message" style={tint(rover)} data-testid="message">
      <div class="message-rover">
        {needsNoRover ? <kbd aria-hidden="true">T</kbd> : <RoverMark rover={rover} />}
        <span>{needsNoRover ? "Question" : rover?.name}</span>
      </div>
      <div class="message-task">
        <div class="message-symbol">
          {warning && <Icon name="warning" />}
          <TaskIcon kind={kind} place={place} asks={question !== ""} />
          {showing.landmark > 0 && <b aria-hidden="true">{showing.landmark}</b>}
        </div>
        <span>{warning ? "Task overdue" : task}</span>
      </div>
    </div>
  );
}

/** A corner of the screen for a photodiode, if the scenario asks for one: black, and white with each stimulus. */
export function PhotodiodePatch({ lit = false }: { lit?: boolean }) {
  return welcome.value?.console?.photodiodePatch ? <div class={lit ? "photodiode lit" : "photodiode"} /> : null;
}
