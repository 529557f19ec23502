import { FromColleagues } from "../team/FromColleagues";
import { Autopilot } from "./Autopilot";
import { Pace } from "./Pace";
import { RoverBar } from "./RoverBar";
import { RoverPanel } from "./RoverPanel";
import { TaskList } from "./TaskList";
import { Workspace } from "./Workspace";

export const OperatorView = () => (
  <main class="operator-view">
    <RoverBar />
    <div class="column">
      <TaskList />
      <FromColleagues />
      <Autopilot />
      <Pace />
    </div>
    <Workspace />
    <RoverPanel />
  </main>
);

export const SceneView = () => (
  <main class="scene-view">
    <RoverBar />
    <Workspace />
  </main>
);

export const TasksView = () => (
  <main class="column single">
    <TaskList />
    <FromColleagues />
    <Autopilot />
    <Pace />
  </main>
);

export const RoverView = () => (
  <main class="column single">
    <RoverBar />
    <RoverPanel />
  </main>
);
