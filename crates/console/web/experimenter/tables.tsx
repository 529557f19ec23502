import { cancelTask } from "../control/pacing";
import { isLive, mayIntervene, nodes, nowS, roverById, station, unheard } from "../link/store";
import { type Heartbeat, TaskPhase } from "../protocol";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Icon } from "../ui/Icon";
import { RoverMark } from "../ui/RoverMark";
import { describeTask } from "../ui/tasks";
import { count, decimal, sentence, span } from "../ui/words";

const PHASES: Partial<Record<TaskPhase, string>> = {
  [TaskPhase.QUEUED]: "Queued",
  [TaskPhase.SHOWN]: "Shown",
  [TaskPhase.RUNNING]: "Running",
};
const MAX_ROWS = 100;

/** Every open task, including those that the operator has not seen, and under them the last ones that failed. */
export function Queue() {
  const state = station.value;
  const tasks = state?.tasks ?? [];
  return (
    <Card
      title="Open tasks"
      class="open-tasks"
      aside={
        state && (
          <small>
            {state.queueLength} queued · {state.tasksDone} done
            {state.tasksFailed > 0 && ` · ${state.tasksFailed} failed`}
          </small>
        )
      }
    >
      {tasks.length === 0 && <Empty>{state ? "No task is open." : "The scheduler has not reported."}</Empty>}
      <div class="scrolls">
        <table>
          <tbody>
            {tasks.slice(0, MAX_ROWS).map((task) => (
              <tr key={String(task.id)}>
                <td title={roverById(task.roverId)?.name ?? task.roverId}>
                  <RoverMark rover={roverById(task.roverId)} />
                </td>
                <td class="fills" title={task.hindrance}>
                  {describeTask(task)} <small>{task.hindrance}</small>
                </td>
                <td>
                  {task.hindrance ? "Waiting" : task.overdue ? "Overdue" : PHASES[task.phase]}
                  {task.showings > 1 && <small title={`Shown ${task.showings} times`}> ×{task.showings}</small>}
                </td>
                <td class="number">{span(nowS.value - task.createdS)}</td>
                <td>
                  <Button
                    kind="quiet"
                    icon="close"
                    label={`Cancel task ${String(task.id)}`}
                    disabled={!mayIntervene.value}
                    onClick={() => cancelTask(task)}
                  />
                </td>
              </tr>
            ))}
            {state?.failedTasks.toReversed().map((task) => (
              <tr key={`failed ${String(task.id)}`} title={task.reason}>
                <td>
                  <RoverMark rover={roverById(task.roverId)} />
                </td>
                <td class="fills">
                  {describeTask(task)} <small>{task.reason}</small>
                </td>
                <td class="trouble" colSpan={3}>
                  Failed
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {tasks.length > MAX_ROWS && <small>and {tasks.length - MAX_ROWS} more</small>}
      </div>
    </Card>
  );
}

export function Nodes() {
  const known = [...nodes.value].sort(([a], [b]) => a.localeCompare(b));
  return (
    <Card title="Nodes" class="nodes">
      <div class="scrolls" tabIndex={0}>
        <table>
          <tbody>
            {unheard.value.map((name) => (
              <tr key={name} class="trouble">
                <td>
                  <Icon name="help" /> {sentence(name.replace(/^the /, ""))}
                </td>
                <td class="fills">
                  <small>Not heard from</small>
                </td>
              </tr>
            ))}
            {known.map(([name, { heartbeat, lost }]) => {
              if (heartbeat?.leaving || !isLive.value) {
                return (
                  <tr key={name}>
                    <td>
                      <Icon name={heartbeat?.leaving ? "minus" : "help"} /> {sentence(name)}
                    </td>
                    <td class="fills">
                      <small>{heartbeat?.leaving ? "Has left" : "Unknown"}</small>
                    </td>
                  </tr>
                );
              }
              const well = !lost && heartbeat?.alarms.length === 0;
              const restarts = heartbeat?.restarts ? `${count(heartbeat.restarts, "restart")} · ` : "";
              return (
                <tr key={name} class={well ? "" : "trouble"} title={heartbeat && particulars(heartbeat)}>
                  <td>
                    <Icon name={well ? "check" : "warning"} /> {sentence(name)}
                  </td>
                  <td class="fills">
                    <small>
                      {lost
                        ? `Silent for ${span(nowS.value - (heartbeat?.timeS ?? 0))}`
                        : restarts + (heartbeat?.alarms[0]?.text ?? heartbeat?.detail ?? "")}
                    </small>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

function particulars({ detail, counters, clocks }: Heartbeat): string {
  return [
    detail,
    ...Object.entries(counters)
      .map(([name, total]) => `${name}: ${String(total)}`)
      .sort(),
    ...clocks.map(({ clock, uncertaintyS }) => `${clock} clock: ± ${decimal(1000 * uncertaintyS, 1)} ms`),
  ].join("\n");
}
