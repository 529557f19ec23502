import { useComputed } from "@preact/signals";
import { me, mayCommand, roverById } from "../link/store";
import type { RoverState } from "../protocol";
import { Button } from "../ui/Button";
import { listed } from "../ui/words";
import { askForRover, giveRover, takeRover } from "./actions";
import { freshTeam, holderOf, isDispatching, isHere, whoIsAt } from "./people";

/** The stations that have asked for a rover, the first one first. */
export const askersOf = (rover: RoverState) =>
  freshTeam.value?.roverRequests.filter(({ roverId }) => roverId === rover.id).map(({ station }) => station) ?? [];

/** Who has a rover, for its place in the bar. */
export function HolderTag({ roverId }: { roverId: string }) {
  const holder = useComputed(() => {
    const rover = roverById(roverId);
    return rover ? holderOf(rover) : "";
  }).value;
  return holder ? (
    <span class="holder" title={holder}>
      {holder.replace(/^Station /, "")}
    </span>
  ) : null;
}

/** Who has a rover, and the means to change that. */
export function Lease({ rover }: { rover: RoverState }) {
  if (!me.value) return null;
  const askers = askersOf(rover).map((station) => (isHere(station) ? "you" : whoIsAt(station)));
  return (
    <div class="lease" data-testid="lease">
      <p>
        {describe(rover)}
        {askers.length > 0 && <small> Asked for by {listed(askers)}.</small>}
      </p>
      <LeaseButtons rover={rover} />
    </div>
  );
}

function describe(rover: RoverState): string {
  if (!rover.lease) return "Who has it is unknown.";
  return isHere(rover.lease.station) && me.value?.name ? "You have it." : `${holderOf(rover) || "Nobody"} has it.`;
}

export function LeaseButtons({ rover }: { rover: RoverState }) {
  if (!me.value?.name) return null;
  const [holder, askers] = [rover.lease?.station ?? "", askersOf(rover)];
  const disabled = !mayCommand.value || !isDispatching.value;
  const [first] = askers;
  return (
    <div class="team-buttons">
      {isHere(holder) ? (
        <Button disabled={disabled} onClick={() => giveRover(rover, first ?? "")}>
          <span class="person">{first ? `Give to ${whoIsAt(first)}` : "Release"}</span>
        </Button>
      ) : (
        <Button disabled={disabled || askers.some(isHere)} onClick={() => askForRover(rover)}>
          {holder ? "Ask for it" : "Take control"}
        </Button>
      )}
      {me.value.lead && holder !== "" && !isHere(holder) && (
        <Button disabled={disabled} onClick={() => takeRover(rover)}>
          Take it
        </Button>
      )}
    </div>
  );
}
