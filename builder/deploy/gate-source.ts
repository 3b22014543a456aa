import { readFileSync } from "node:fs";
import { inPackage } from "../base/package-root.ts";

/** One self-contained file for a host's function: the gate, then the few lines that fit it to that host. */
export const withGate = (adapter: string): string =>
  `${readFileSync(inPackage("lib/builder/deploy/gate.js"), "utf8").replace(/^export /gm, "")}\n${adapter}`;

/** A line of a host's function that declares a constant, such as the headers that it sets. */
export const declareConstant = (name: string, value: unknown): string =>
  `const ${name} = ${JSON.stringify(value, null, 2)};\n`;
