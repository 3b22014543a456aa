import { freeName, type JsonObject } from "../base/json.ts";
import type { Severity } from "../base/problem.ts";
import type { Kind } from "../openapi/grammar.ts";
import type { Path } from "../openapi/pointer.ts";
import type { Origin } from "./origin.ts";

/** What a rule knows about the object that it is given. */
export interface Context {
  root: JsonObject;
  kind: Kind;
  path: Path;
  /** Schemas that config gives for a scanner's own type names. */
  types: Record<string, JsonObject>;
  /** The URLs of the servers that the user set. */
  userServers: ReadonlySet<string>;
  origin: Origin;
  /** Asks for another round, after bringing in objects that earlier stages have not seen. */
  again(): void;
  /** Records a sure repair, at this object or at a path below it. */
  note(message: string, ...below: Path): void;
  /** Records something whose meaning is unclear. */
  warn(message: string, hint?: string, ...below: Path): void;
}

export type Visitor = Partial<Record<Kind | "any", (node: JsonObject, context: Context) => void>>;

/** Each stage is one walk, and may rely on the stages before it. `publish` runs last, after config has had its say. */
export const STAGES = ["shape", "refs", "meaning", "examples", "publish"] as const;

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

/** Adds a sentence to a description, so that the page says in place what the spec left unclear. */
export function sayInPlace(node: JsonObject, sentence: string): void {
  node.description =
    typeof node.description === "string" && node.description.trim() ? `${node.description}\n\n${sentence}` : sentence;
}

/** Keeps a value that OpenAPI has no place for under an extension's name, and gives that name. */
export function setAside(node: JsonObject, key: string): string {
  const name = freeName(key.startsWith("x-") ? `${key}-invalid` : `x-${key}`, (taken) => Object.hasOwn(node, taken));
  node[name] = node[key];
  delete node[key];
  return name;
}
