import { rovers, station } from "../link/store";
import { Card } from "../ui/Card";
import { describeTask } from "../ui/tasks";
import { listed } from "../ui/words";
import { askersOf, LeaseButtons } from "./Lease";
import { freshTeam, isHere, whoIsAt } from "./people";

/** The notes on tasks that were handed over, and the rovers that colleagues have asked for. */
export function FromColleagues() {
  const noted = station.value?.tasks.filter((task) => task.note !== "") ?? [];
  const notes = [...new Set(noted.map((task) => task.note))];
  const wanted = freshTeam.value?.roverRequests.length
    ? rovers.value.filter((rover) => isHere(rover.lease?.station ?? "") && askersOf(rover).length > 0)
    : [];
  if (notes.length + wanted.length === 0) return null;
  return (
    <Card title="From colleagues" class="from-colleagues">
      <ul class="scrolls">
        {wanted.map((rover) => (
          <li key={rover.id}>
            <p>
              {rover.name} is asked for by {listed(askersOf(rover).map(whoIsAt))}.
            </p>
            <LeaseButtons rover={rover} />
          </li>
        ))}
        {notes.map((note) => (
          <li key={note}>
            <p class="remark">{note}</p>
            <small>{listed(noted.filter((task) => task.note === note).map((task) => describeTask(task)))}</small>
          </li>
        ))}
      </ul>
    </Card>
  );
}
