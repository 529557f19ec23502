import { helpIsOpen } from "../control/keys";
import { hasJobs } from "../jobs/board";
import { paceIsFixed } from "../link/store";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";

const KEYS: Record<string, [keys: string, does: string][]> = {
  Rovers: [
    ["Esc", "Stop all rovers"],
    ["X", "Stop the selected rover"],
    ["1…9 0", "Select by number"],
    ["[ ]", "Previous, next rover"],
    ["W A S D", "Drive while held"],
    ["P", "Pause or resume messages"],
    ["N", "Next task now"],
  ],
  Routes: [
    ["Click", "Add a waypoint"],
    ["Drag", "Move a waypoint"],
    ["← ↑ → ↓", "Move the scene's crosshair"],
    ["Enter", "Add, lift or drop a waypoint"],
    ["Z", "Undo"],
    ["Delete", "Discard the route"],
    ["G", "Go, or approve a route"],
  ],
  View: [
    ["Drag", "Pan, or Shift and arrows"],
    ["Q E", "Orbit, or right drag"],
    ["+ −", "Zoom, or the wheel"],
    ["C", "Focus, or double click"],
    ["F", "Follow the selected rover"],
    ["H", "Show everything"],
    ["M", "3D or map"],
  ],
  Work: [
    ["/", "Find a rover or a place"],
    ["T", "Take up a question that has no rover"],
    ["J K L …", "Give the answer that shows this key"],
    ["B", "Board of jobs"],
  ],
};

export function Help() {
  if (!helpIsOpen.value) return null;
  const close = <Button kind="quiet" icon="close" label="Close the help" onClick={() => (helpIsOpen.value = false)} />;
  return (
    <Card title="Keys and help" class="help" aside={close}>
      <p>
        A message shows a rover and its task for about a second. Select that rover, then do the task. A message that you
        miss comes again{paceIsFixed.value ? "." : ", and the pace adapts to how you are keeping up."}
      </p>
      <div class="key-groups">
        {Object.entries(KEYS)
          .filter(([group]) => group !== "Work" || hasJobs.value)
          .map(([group, rows]) => (
            <dl key={group} aria-label={group}>
              <h3>{group}</h3>
              {rows
                .filter(([keys]) => keys !== "N" || !paceIsFixed.value)
                .map(([keys, does]) => (
                  <div key={does}>
                    <dt>
                      {keys.split(" ").map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                    </dt>
                    <dd>{does}</dd>
                  </div>
                ))}
            </dl>
          ))}
      </div>
      <p>
        On a gamepad, hold a shoulder button and steer with the left stick; B stops all rovers.{" "}
        <a href="/notices.txt" target="_blank">
          Third-party licences
        </a>
      </p>
    </Card>
  );
}
