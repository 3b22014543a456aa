import { rustReqwest } from "@scalar/snippetz/plugins/rust/reqwest";
import type { Wire } from "../../data/wire/request.ts";
import { quoteWithBraces, wrapPlugin } from "./snippetz.ts";

const write = wrapPlugin(rustReqwest, quoteWithBraces);

/** The Rust sample, for reqwest, whose client has a function for only six methods. */
export const writeRust = (wire: Wire): string =>
  /^(?:GET|POST|PUT|PATCH|DELETE|HEAD)$/.test(wire.method)
    ? write(wire)
    : write({ ...wire, method: "GET" }).replace(".get(", `.request("${wire.method}".parse()?, `);
