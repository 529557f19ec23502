// The virtual AGV of vda-5050-lib, on the broker given. It prints its true state as JSON lines, and
// each order that it gets. The library validates what it is sent.
//
// SIGTERM signs it off. SIGUSR2 makes it withhold its state until an order has come twice.
// SIGHUP makes it publish three unusable states.
import library from "vda-5050-lib";

const { AgvController, Topic, VirtualAgvAdapter } = library;
const print = (line) => console.log(JSON.stringify(line));
let withholds = false;
let lastOrder = "";

class Vehicle extends AgvController {
  validateTopicObject(topic, object, version) {
    try {
      super.validateTopicObject(topic, object, version);
    } catch (error) {
      print({ invalid: String(error) });
      throw error;
    }
    if (topic !== Topic.Order) return;
    const order = JSON.stringify([object.orderId, object.orderUpdateId, object.nodes]);
    const repeated = order === lastOrder;
    lastOrder = order;
    withholds &&= !repeated;
    print({ repeated, released_x: object.nodes.findLast((node) => node.released).nodePosition.x });
  }

  async publish(topic, ...rest) {
    return withholds && topic === Topic.State ? undefined : super.publish(topic, ...rest);
  }

  onStateChanged({ errors = [] }) {
    for (const error of errors) print({ error: error.errorType, description: error.errorDescription });
  }
}

const vehicle = new Vehicle(
  { manufacturer: "example", serialNumber: "tug-1" },
  {
    interfaceName: "uagv",
    vdaVersion: "2.0.0",
    transport: { brokerUrl: process.argv[2], reconnectPeriod: 200 },
    topicObjectValidation: { inbound: true, outbound: false },
  },
  { agvAdapterType: VirtualAgvAdapter },
  { initialBatteryCharge: 60, tickRate: 20, vehicleSpeed: 5 },
);
await vehicle.start();

setInterval(() => {
  const { agvPosition, velocity } = vehicle.currentState;
  print({ time_s: Date.now() / 1000, x: agvPosition.x, y: agvPosition.y, speed: Math.hypot(velocity.vx, velocity.vy) });
}, 50);
process.on("SIGTERM", () => vehicle.stop().then(() => process.exit()));
process.on("SIGUSR2", () => {
  withholds = true;
  print({ withholds });
});
process.on("SIGHUP", () => {
  const state = vehicle.currentState;
  for (const x of [Number.NaN, "3", 1e300]) {
    vehicle.publish(Topic.State, { ...state, agvPosition: { ...state.agvPosition, x } });
  }
});
