import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport, type GrpcWebTransportOptions } from "@connectrpc/connect-web";
import { Gateway } from "../protocol";

/** A gRPC-web client of a gateway. It needs no browser, so tests use it too. */
export const connect = (options: GrpcWebTransportOptions) => createClient(Gateway, createGrpcWebTransport(options));
