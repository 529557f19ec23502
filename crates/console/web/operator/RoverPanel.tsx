import { resume, stoppedRoverIds } from "../control/autopilot";
import { type DriveKey, held, press, release } from "../control/drive";
import { notify } from "../control/notice";
import { can, obstacle, order } from "../control/orders";
import { selected } from "../control/selection";
import { stop } from "../control/stops";
import { camera, isOperator, mayDirect, nowS, roverName, staleForS } from "../link/store";
import { type CameraImage, type RoverState } from "../protocol";
import { Lease } from "../team/Lease";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { Icon, type IconName } from "../ui/Icon";
import { usePictureAddress } from "../ui/pictures";
import { RoverMark, tint } from "../ui/RoverMark";
import { decimal, describeActivity, isInTrouble, percent, sentence, span } from "../ui/words";
import { CurrentTask } from "./CurrentTask";
import { PopOut } from "./PopOut";

export function RoverPanel() {
  const rover = selected.value;
  return (
    <Card title="Rover" class="rover-panel" aside={<PopOut path="/rover" name="the rover panel" />}>
      {rover ? (
        <div class="scrolls" style={tint(rover)}>
          <Condition rover={rover} />
          <CurrentTask rover={rover} />
          {isOperator.value && <Commands rover={rover} />}
          <Lease rover={rover} />
          <Remarks rover={rover} />
          {camera.value?.roverId === rover.id && <Camera image={camera.value} />}
          {isOperator.value && rover.capabilities?.handDrive && <DrivePad enabled={can(rover, "handDrive")} />}
        </div>
      ) : (
        <Empty>Select a rover in the bar, in the scene, or by its number key.</Empty>
      )}
    </Card>
  );
}

function Condition({ rover }: { rover: RoverState }) {
  const ageS = staleForS(rover.timeS);
  return (
    <div class="condition">
      <div class="identity">
        <RoverMark rover={rover} />
        <div>
          <h3>{rover.name}</h3>
          <p class={isInTrouble(rover.activity) ? "trouble" : ""} data-testid="activity">
            {describeActivity(rover)}
            {ageS !== undefined && ` · ${span(ageS)} old`}
          </p>
        </div>
        {rover.simulated && <span class="tag">Simulated</span>}
      </div>
      <dl class="figures">
        <div>
          <dt>Energy</dt>
          <dd>{rover.energy === undefined ? "–" : percent(rover.energy)}</dd>
        </div>
        <div>
          <dt>Speed</dt>
          <dd data-testid="speed">
            {decimal(Math.abs(rover.speedMPerS), 1)} <small>m/s</small>
          </dd>
        </div>
      </dl>
      {rover.energy !== undefined && (
        <div class="gauge">
          <div style={{ width: `${100 * rover.energy}%` }} />
        </div>
      )}
    </div>
  );
}

/** These come and go, so they stand under the commands, which then stay where the hand expects them. */
function Remarks({ rover }: { rover: RoverState }) {
  const { waitingForRoverId: other, standoffSinceS: sinceS, skills } = rover;
  const remarks = [
    obstacle(rover) ?? rover.reason,
    other && `Waits for ${roverName(other)}.`,
    sinceS !== undefined && `It has not got past for ${span(nowS.value - sinceS)}.`,
  ].filter((remark): remark is string => Boolean(remark));
  return (
    <>
      {stoppedRoverIds.value.includes(rover.id) && isOperator.value && (
        <Button icon="play" moves disabled={!mayDirect.value} onClick={() => resume(rover.id)}>
          Resume its autopilot
        </Button>
      )}
      {remarks.map((remark, index) => (
        <p key={index} class="remark">
          {sentence(remark)}
        </p>
      ))}
      {skills.length > 0 && <small>Skills: {skills.join(", ")}</small>}
    </>
  );
}

function Commands({ rover }: { rover: RoverState }) {
  const send = async () => {
    if (await order(rover, { case: "sendMessage", value: {} })) notify(`${rover.name} sent its message.`);
  };
  const recharge = () => order(rover, { case: "recharge", value: {} });
  return (
    <div class="commands">
      {rover.capabilities?.sendMessage && (
        <Button icon="send" disabled={!can(rover, "sendMessage")} onClick={send}>
          Send message
        </Button>
      )}
      {rover.capabilities?.recharge && (
        <Button icon="recharge" disabled={!can(rover, "recharge")} onClick={recharge}>
          Recharge
        </Button>
      )}
      <Button icon="stop" shortcut="X" repeats onClick={() => stop(rover)}>
        Stop rover
      </Button>
    </div>
  );
}

function Camera({ image }: { image: CameraImage }) {
  const address = usePictureAddress(image);
  const ageS = staleForS(image.timeS);
  return (
    <figure class="camera">
      <img src={address} alt="The rover's camera" />
      {ageS !== undefined && <figcaption class="tag">{span(ageS)} old</figcaption>}
    </figure>
  );
}

const DIRECTIONS: [DriveKey, IconName, string][] = [
  ["KeyW", "up", "Forward"],
  ["KeyA", "left", "Turn left"],
  ["KeyS", "down", "Back"],
  ["KeyD", "right", "Turn right"],
];

function DrivePad({ enabled }: { enabled: boolean }) {
  return (
    <div class="drive" role="group" aria-label="Drive by hand">
      <div>
        <b>Drive by hand</b>
        <small>It moves only while you hold a key.</small>
      </div>
      <div class="drive-pad">
        {DIRECTIONS.map(([key, icon, label]) => (
          <button
            key={key}
            type="button"
            class="button"
            tabIndex={-1}
            aria-label={label}
            aria-pressed={held.value.includes(key)}
            disabled={!enabled}
            onPointerDown={(event) => event.button === 0 && press(key, event.timeStamp)}
            onPointerUp={() => release(key)}
            onPointerLeave={(event) => event.buttons !== 0 && release(key)}
            onPointerCancel={() => release(key)}
          >
            <Icon name={icon} />
            {key.slice(-1)}
          </button>
        ))}
      </div>
    </div>
  );
}
