import { readFileSync } from "node:fs";
import { inPackage } from "../base/package-root.ts";

/** One self-contained file for a host's function: the gate, then the few lines that fit it to that host. */
export const withGate = (adapter: string): string =>
  `${readFileSync(inPackage("lib/builder/deploy/gate.js"), "utf8").replace(/^export /gm, "")}\n${adapter}`;
