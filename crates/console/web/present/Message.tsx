import { welcome } from "../link/store";
import { type RoverState, type Showing, ShowingKind, TaskKind } from "../protocol";
import { Icon, TaskIcon } from "../ui/Icon";
import { RoverMark, tint } from "../ui/RoverMark";
import { describeTask } from "../ui/words";

interface Props {
  showing: Pick<Showing, "taskKind" | "landmark" | "kind">;
  rover: Pick<RoverState, "name" | "colour" | "number"> | undefined;
}

/** A task message. All have one size and one layout, and a repeat looks like a first showing, to evoke like responses. */
export function Message({ showing, rover }: Props) {
  const warning = showing.kind === ShowingKind.WARNING;
  const task = describeTask(showing.taskKind, showing.landmark);
  return (
    <div class="message" style={tint(rover)} data-testid="message">
      <div class="message-rover">
        <RoverMark rover={rover} />
        <span>{rover?.name}</span>
      </div>
      <div class="message-task">
        <div class="message-symbol">
          {warning && <Icon name="warning" />}
          <TaskIcon kind={showing.taskKind} />
          {showing.taskKind === TaskKind.GO_TO_LANDMARK && showing.landmark > 0 && (
            <b aria-hidden="true">{showing.landmark}</b>
          )}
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
