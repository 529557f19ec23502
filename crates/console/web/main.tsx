import { computed } from "@preact/signals";
import { type FunctionComponent, render } from "preact";
import { startHandDriving } from "./control/drive";
import { announceFailures } from "./control/failed";
import { listenToKeys } from "./control/keys";
import { countPressesOnce, dropOvertakenPresses } from "./control/once";
import { followProgress } from "./control/route";
import { selected } from "./control/selection";
import { followStops } from "./control/stops";
import { ExperimenterView } from "./experimenter/ExperimenterView";
import { JobsView } from "./jobs/JobBoard";
import { takeTokenFromAddress } from "./link/gateway";
import { keepNotesShared } from "./link/notes";
import { hasClosed, isLive, link, session, welcome } from "./link/store";
import { watch } from "./link/watch";
import { OperatorView, RoverView, SceneView, TasksView } from "./operator/views";
import { keepClaiming } from "./present/claim";
import { measureFrames } from "./present/frames";
import { PhotodiodePatch } from "./present/Message";
import { enableSoundOnFirstInput } from "./present/sound";
import { SessionView } from "./session/SessionView";
import { AlarmLane } from "./shell/AlarmLane";
import { Confirmation } from "./shell/Confirmation";
import { Gate } from "./shell/Gate";
import { Header } from "./shell/Header";
import { Help } from "./shell/Help";
import { ShiftPanel } from "./team/Shift";
import { TeamView } from "./team/TeamView";
import "./styles/index.css";

interface Route {
  title: string;
  View: FunctionComponent;
  /** It can present messages and a session's screens. */
  presents?: boolean;
  showsCamera?: boolean;
}

const MAIN: Route = { title: "Console", View: OperatorView, presents: true, showsCamera: true };
/** The paths are those that `asset` in src/lib.rs serves. */
const ROUTES: Record<string, Route | undefined> = {
  "/scene": { title: "Scene", View: SceneView, presents: true },
  "/tasks": { title: "Tasks", View: TasksView },
  "/rover": { title: "Rover", View: RoverView, showsCamera: true },
  "/jobs": { title: "Jobs", View: JobsView },
  "/team": { title: "Team", View: TeamView },
  "/experimenter": { title: "Experimenter", View: ExperimenterView },
};

const route = ROUTES[location.pathname] ?? MAIN;
const isExperimenters = route.View === ExperimenterView;
/** A session's screen takes the place of the rover work, which then has no keys and no messages. */
const inSession = computed(() => {
  const step = session.value?.step;
  return route.presents === true && step !== undefined && !step.block?.besideRovers;
});

function Console() {
  const admitted = welcome.value !== undefined && link.value !== "needs-token";
  const View = admitted ? (inSession.value ? SessionView : route.View) : Gate;
  return (
    <div class={admitted && !isLive.value && !hasClosed.value ? "console stale" : "console"}>
      <Header />
      <View />
      <AlarmLane />
      {admitted && route.presents && !inSession.value && <ShiftPanel />}
      <Help />
      <Confirmation />
      {route.presents && <PhotodiodePatch />}
    </div>
  );
}

document.title = `${route.title} · mindpace`;
takeTokenFromAddress();
addEventListener("hashchange", takeTokenFromAddress);
enableSoundOnFirstInput();
countPressesOnce();
dropOvertakenPresses();
keepNotesShared();
followProgress();
followStops();
announceFailures();
// The experimenter's keys must not answer the operator's messages.
listenToKeys(() => !isExperimenters && !inSession.value);
if (!isExperimenters) startHandDriving();
if (route.presents) {
  measureFrames();
  // Whoever opens the scene on its own means to look there.
  keepClaiming(route !== MAIN);
}
render(<Console />, document.body);
void watch({
  signal: isExperimenters,
  cameraRoverId: computed(() => (route.showsCamera && selected.value?.capabilities?.camera ? selected.value.id : "")),
});
