import type { Severity } from "../problem.ts";
import type { Kind } from "../spec/grammar.ts";
import type { JsonObject } from "../spec/json.ts";
import type { Path } from "../spec/pointer.ts";

/** What a rule knows about the object that it is given. */
export interface Context {
  root: JsonObject;
  kind: Kind;
  path: Path;
  /** Records a sure repair, at this object or at a path below it. */
  note(message: string, ...below: Path): void;
  /** Records something whose meaning is unclear. */
  warn(message: string, hint?: string, ...below: Path): void;
}

export type Visitor = Partial<Record<Kind | "any", (node: JsonObject, context: Context) => void>>;

/** Each stage is one walk, and may rely on the stages before it. */
export const STAGES = ["shape", "refs", "version", "meaning"] as const;

/** One kind of fault and its repair. The id is its file's name, its problems' code and its name in config. */
export interface Rule {
  id: string;
  /** What the rule does, for the build's summary. */
  summary: string;
  stage: (typeof STAGES)[number];
  /** Pages cannot be made without this repair, so turning it off changes only the downloads. */
  essential?: true;
  visit: Visitor;
}

/** A repair or a doubt, before it is tied to a file. */
export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  hint?: string | undefined;
  pointer: string;
}
