import { resolve } from "node:path";
import type { Config, VersionConfig } from "../config/resolve.ts";
import type { Problem } from "../problem.ts";
import type { JsonObject } from "../spec/json.ts";
import { bundle } from "./bundle.ts";
import { readText } from "./read-text.ts";
import { parseSpec } from "./recognize.ts";
import { refReader } from "./ref-reader.ts";

/** Where one version's spec comes from. */
export interface Source {
  file: string;
  version: VersionConfig;
  /** The spec as its scanner wrote it, with its other files pulled in. Each call gives a new copy. */
  read(problems: Problem[]): Promise<JsonObject>;
}

/** The sources that one entry of `versions` stands for. */
export async function sourcesOf(version: VersionConfig, config: Config): Promise<Source[]> {
  const file = resolve(config.root, version.spec);
  const read = (problems: Problem[]) =>
    bundle(parseSpec(readText(file, problems), file, problems), file, refReader(file, config, problems), problems);
  return [{ file, version, read }];
}
