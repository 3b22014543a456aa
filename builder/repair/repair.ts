import type { Spec } from "../../site/data/openapi.ts";
import { clone, type JsonObject } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import { applyRules } from "./apply-rules.ts";
import type { Origin } from "./origin.ts";
import type { Rule } from "./rule.ts";
import { RULES } from "./rule-list.ts";
import { swagger2 } from "./rules/swagger-2.ts";

export interface RepairOptions {
  /** `false` for each rule that is turned off. */
  repair?: Record<string, boolean | undefined>;
  /** Schemas for a scanner's own type names. */
  types?: Record<string, JsonObject> | undefined;
  /** The URLs of the servers that the user set, which are not warned about. */
  userServers?: ReadonlySet<string>;
  /** What the spec showed of its server when it was loaded. Default: what it shows now. */
  origin?: Origin;
}

function run(
  spec: JsonObject,
  chosen: (rule: Rule) => boolean,
  file: string,
  problems: Problem[],
  options: RepairOptions,
): void {
  // A whole Swagger 2.0 file is converted whatever config says, since nothing later could read it.
  const isOn = (rule: Rule) => options.repair?.[rule.id] !== false || (rule === swagger2 && spec.swagger !== undefined);
  for (const finding of applyRules(
    spec,
    RULES.filter((rule) => chosen(rule) && isOn(rule)),
    options.types,
    options.userServers,
    options.origin,
  ))
    problems.push({ ...finding, file });
}

/** Turns any scanner's output into valid OpenAPI 3, in place. */
export function repair(spec: JsonObject, file: string, problems: Problem[], options: RepairOptions = {}): JsonObject {
  run(spec, (rule) => rule.stage !== "publish", file, problems, options);
  return spec;
}

/** The last look at a spec, once config has shaped it: masks credentials, and warns of what is still wrong. */
export function review(spec: JsonObject, file: string, problems: Problem[], options: RepairOptions = {}): void {
  run(spec, (rule) => rule.stage === "publish", file, problems, options);
}

/** The spec that pages are made from: this one, or a repaired copy when a rule that they need is turned off. */
export function forPages(spec: JsonObject, { repair: switches = {}, origin }: RepairOptions): Spec {
  const needed = RULES.filter((rule) => rule.essential && switches[rule.id] === false);
  if (needed.length === 0) return spec as Spec;
  return repair(clone(spec), "", [], {
    ...(origin && { origin }),
    repair: { ...switches, ...Object.fromEntries(needed.map(({ id }) => [id, true])) },
  }) as Spec;
}
