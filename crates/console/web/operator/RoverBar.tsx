import { useEffect, useRef } from "preact/hooks";
import { revealMissed } from "../control/missed";
import { select, selectedId } from "../control/selection";
import { fleetIsMixed, mayCommand, me, places, roverById, rovers, staleForS, welcome } from "../link/store";
import { focusOn } from "../scene/view";
import { HolderTag } from "../team/Lease";
import { Icon } from "../ui/Icon";
import { RoverMark, tint } from "../ui/RoverMark";
import { describeActivity, isInTrouble, span } from "../ui/words";
import { Finder } from "./Finder";

/** With more rovers than this, the bar has room for their marks only. */
const MAX_NAMED = 8;

/** It tells nothing of tasks: the operator must take those from the messages. */
export function RoverBar() {
  return (
    <nav class={rovers.value.length > MAX_NAMED ? "rover-bar compact" : "rover-bar"} aria-label="Rovers">
      <div class="chips">
        {rovers.value.map(
          ({ id, name, number, colour, energy, activity, stopping, timeS, simulated, waitingForRoverId }) => {
            const ageS = staleForS(timeS);
            const trouble = isInTrouble(activity);
            const age = ageS === undefined ? undefined : span(ageS);
            const doing = describeActivity({ activity, stopping, waitingForRoverId });
            const state = age ? (trouble ? `${doing} ${age}` : `${age} old · ${doing}`) : doing;
            const status = simulated && fleetIsMixed.value ? `Simulated · ${state}` : state;
            const charge = energy === undefined ? undefined : Math.round(50 * energy) * 2;
            return <Chip key={id} {...{ id, name, number, colour, status, trouble, charge }} />;
          },
        )}
        {rovers.value.length === 0 && <p class="empty">No rover has reported yet.</p>}
      </div>
      {(rovers.value.length > MAX_NAMED || places.value.length > 0) && <Finder />}
      {welcome.value?.console?.unknownButton && !welcome.value.console.keepUnanswered && (
        <button type="button" class="chip unknown" disabled={!mayCommand.value} onClick={() => void revealMissed()}>
          <RoverMark rover={undefined} />
          <span class="chip-text">
            <b>Unknown</b>
            <small>Show missed</small>
          </span>
        </button>
      )}
    </nav>
  );
}

/** Plain values only, so that a chip is drawn again only when one of them changes. */
interface ChipProps {
  id: string;
  name: string;
  number: number;
  colour: string;
  status: string;
  trouble: boolean;
  charge: number | undefined;
}

function Chip({ id, name, number, colour, status, trouble, charge }: ChipProps) {
  const button = useRef<HTMLButtonElement>(null);
  const isSelected = selectedId.value === id;
  useEffect(() => {
    if (isSelected) button.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isSelected]);
  return (
    <button
      type="button"
      ref={button}
      class={trouble ? "chip trouble" : "chip"}
      style={tint({ colour })}
      aria-label={`Rover ${number}, ${name}`}
      aria-pressed={isSelected}
      title={`${name}: ${status}`}
      onClick={() => void select(id)}
      onDblClick={() => focusOn(roverById(id)?.position)}
    >
      <RoverMark rover={{ colour, number }} />
      <span class="chip-text">
        <b>{name}</b>
        <small>{status}</small>
      </span>
      {me.value && <HolderTag roverId={id} />}
      {trouble && <Icon name="warning" />}
      {charge !== undefined && <span class="chip-charge" style={{ "--charge": `${charge}%` }} />}
    </button>
  );
}
