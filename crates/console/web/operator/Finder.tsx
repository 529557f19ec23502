import { useSignal } from "@preact/signals";
import { FINDER_ID } from "../control/keys";
import { select } from "../control/selection";
import { places, rovers } from "../link/store";
import { soughtPlace } from "../scene/labels";
import { focusOn } from "../scene/view";
import { Icon } from "../ui/Icon";
import { RoverMark } from "../ui/RoverMark";
import { describeActivity } from "../ui/words";

const MAX_FOUND = 8;

/** Letter case and accents do not count. */
const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The rovers and places that have every word in their name or number. Those that match as a whole come first. */
function find(typed: string) {
  const query = plain(typed).trim();
  const words = query.split(/\s+/);
  const matches = (names: string[]) => words.every((word) => names.some((name) => name.includes(word)));
  if (!query) return [];
  return [
    ...rovers.value.map((rover) => ({ rover, place: undefined, names: [plain(rover.name), String(rover.number)] })),
    ...places.value.map((place) => ({ rover: undefined, place, names: [plain(place.name)] })),
  ]
    .filter(({ names }) => matches(names))
    .sort((a, b) => Number(b.names.includes(query)) - Number(a.names.includes(query)));
}

/** Finds a rover or a place. Nothing is selected until one is chosen, since a selection answers a message. */
export function Finder() {
  const [typed, marked] = [useSignal(""), useSignal(0)];
  const all = find(typed.value);
  const found = all.slice(0, MAX_FOUND);
  const choose = (index: number) => {
    const { rover, place } = found[index] ?? {};
    if (!rover && !place) return;
    if (rover) void select(rover.id);
    soughtPlace.value = place?.name ?? "";
    focusOn(rover?.position ?? place?.area?.centre);
    document.getElementById(FINDER_ID)?.blur();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step !== undefined) marked.value = (marked.value + step) % found.length || 0;
    else if (event.key === "Enter" && !event.isComposing) choose(marked.value);
    else return;
    event.preventDefault();
  };
  return (
    <div class="finder">
      <Icon name="search" />
      <input
        id={FINDER_ID}
        role="combobox"
        aria-label={places.value.length > 0 ? "Find a rover or a place" : "Find a rover"}
        aria-expanded={typed.value !== ""}
        aria-controls="found"
        aria-activedescendant={found.length > 0 ? `found-${marked.value}` : undefined}
        placeholder={places.value.length > 0 ? "Rover or place" : "Find a rover"}
        autocomplete="off"
        value={typed.value}
        onInput={(event) => ([typed.value, marked.value] = [event.currentTarget.value, 0])}
        onKeyDown={onKeyDown}
        onBlur={() => (typed.value = "")}
      />
      {typed.value === "" ? (
        <kbd aria-hidden="true">/</kbd>
      ) : (
        <div class="found" onMouseDown={(event) => event.preventDefault()}>
          <ul id="found" role="listbox" aria-label="Found">
            {found.map(({ rover, place }, index) => (
              <li
                key={rover ? `rover ${rover.id}` : place.name}
                id={`found-${index}`}
                role="option"
                aria-selected={index === marked.value}
                onClick={() => choose(index)}
              >
                {rover ? <RoverMark rover={rover} /> : <Icon name={place.charger ? "recharge" : "place"} />}
                <b>{rover ? rover.name : place.name}</b>
                {rover && <small>{describeActivity(rover)}</small>}
              </li>
            ))}
          </ul>
          {all.length === 0 && <small>Nothing has that name or number.</small>}
          {all.length > MAX_FOUND && <small>and {all.length - MAX_FOUND} more</small>}
        </div>
      )}
    </div>
  );
}
