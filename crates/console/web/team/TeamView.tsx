// The lead's view. It shows nothing that rests on anyone's EEG, and compares nobody with another.
import { crew, nowS, roverName, rovers, welcome } from "../link/store";
import { Sheet } from "../shell/Gate";
import { Card, Empty } from "../ui/Card";
import { RoverMark } from "../ui/RoverMark";
import { describeActivity, listed, sentence, span } from "../ui/words";
import { askersOf, LeaseButtons } from "./Lease";
import { freshTeam, holderOf, presenceAt, standingOf, whoIsAt } from "./people";

const SIGNS = { Available: "○", Busy: "●", Away: "–", Unknown: "?" };

export function TeamView() {
  if (!crew.value) return <Sheet text="This station is not part of a team." />;
  return (
    <main class="team-view">
      <People />
      <Waiting />
      <Rovers />
    </main>
  );
}

function dispatching(): string {
  const team = freshTeam.value;
  if (!team) return "The dispatcher is not heard. People can stop, drive and finish what they hold.";
  if (!team.inCharge) return `No work is given out: ${team.votes} follow the dispatcher, and ${team.votesNeeded} must.`;
  return team.fallback ? `Rule: pooled, since ${team.rule} has failed: ${team.fallback}.` : `Rule: ${team.rule}`;
}

const Titles = ({ of }: { of: string[] }) => (
  <thead>
    <tr>
      {of.map((title) => (
        <th key={title}>{title}</th>
      ))}
    </tr>
  </thead>
);

function People() {
  return (
    <Card title="People" class="team-people">
      <div class="scrolls">
        <table>
          <Titles of={["Who", "Station", "Now", "Open tasks", "Skills and areas"]} />
          <tbody>
            {welcome.value?.teamStations.map((station) => (
              <Person key={station} station={station} />
            ))}
          </tbody>
        </table>
      </div>
      <small data-testid="dispatching">{dispatching()}</small>
    </Card>
  );
}

function Person({ station }: { station: string }) {
  const seen = freshTeam.value?.stations.find((one) => one.station === station);
  const presence = presenceAt(station);
  const { word, detail, sinceS } = standingOf(station, seen);
  const unnamed = presence?.personId ? "Signed in" : "–";
  return (
    <tr>
      <th scope="row">
        {seen?.simulated ? <span class="tag">Simulated</span> : presence?.name || unnamed}{" "}
        {presence?.lead && <span class="tag">Lead</span>}
      </th>
      <td>{station}</td>
      <td>
        <span class="sign" aria-hidden="true">
          {SIGNS[word]}
        </span>
        <b>{word}</b>{" "}
        <small>
          {sentence(detail)}
          {sinceS !== undefined && ` for ${span(nowS.value - sinceS)}`}
        </small>
      </td>
      <td class="number">{seen?.heard ? seen.tasks : "–"}</td>
      <td>{[...(presence?.skills ?? []), ...(presence?.areas ?? [])].join(", ")}</td>
    </tr>
  );
}

function Waiting() {
  const team = freshTeam.value;
  const more = team ? team.waitingCount - team.waiting.length : 0;
  return (
    <Card title="Waiting for an answer" aside={<b class="number">{team?.waitingCount ?? "–"}</b>}>
      {team?.waiting.length ? (
        <div class="scrolls">
          <table>
            <Titles of={["Request", "Waited", "Offered to"]} />
            <tbody>
              {team.waiting.map(({ taskId, name, place, roverId, sinceS, station, urgent }) => (
                <tr key={String(taskId)}>
                  <th scope="row">
                    {name} {urgent && <span class="tag">Urgent</span>}
                    <small>{[place !== name && place, roverName(roverId)].filter(Boolean).join(" · ")}</small>
                  </th>
                  <td class="number">{span(nowS.value - sinceS)}</td>
                  <td>{station ? whoIsAt(station) : "Nobody yet"}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {more > 0 && <small>And {more} more that have waited less.</small>}
        </div>
      ) : (
        <Empty>{team ? "Nothing waits for an answer." : "What waits is unknown."}</Empty>
      )}
    </Card>
  );
}

function Rovers() {
  const held = rovers.value.filter((rover) => rover.lease?.station);
  const unknown = rovers.value.filter((rover) => !rover.lease).length;
  const free = rovers.value.length - held.length - unknown;
  return (
    <Card title="Who has each rover">
      <div class="scrolls">
        <table>
          <tbody>
            {held.map((rover) => (
              <tr key={rover.id}>
                <th scope="row">
                  <RoverMark rover={rover} /> {rover.name}
                </th>
                <td>{describeActivity(rover)}</td>
                <td>
                  {holderOf(rover)}
                  {askersOf(rover).length > 0 && <small> · asked for by {listed(askersOf(rover).map(whoIsAt))}</small>}
                </td>
                <td>
                  <LeaseButtons rover={rover} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <small>
        Rovers that no operator has: {free}.{unknown > 0 && ` Not known: ${unknown}.`}
      </small>
    </Card>
  );
}
