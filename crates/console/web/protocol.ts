// The types of proto/mindpace/v1, which `npm run generate` makes, and their codec.
export * from "./generated/mindpace/v1/crew_pb";
export * from "./generated/mindpace/v1/eeg_pb";
export * from "./generated/mindpace/v1/gateway_pb";
export * from "./generated/mindpace/v1/job_pb";
export * from "./generated/mindpace/v1/node_pb";
export * from "./generated/mindpace/v1/rover_pb";
export * from "./generated/mindpace/v1/scheduler_pb";
export * from "./generated/mindpace/v1/session_pb";
export * from "./generated/mindpace/v1/task_pb";
export * from "./generated/mindpace/v1/team_pb";
export * from "./generated/mindpace/v1/workload_pb";
export { create, fromBinary, toBinary } from "@bufbuild/protobuf";
