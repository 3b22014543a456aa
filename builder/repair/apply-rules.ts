import type { JsonObject } from "../base/json.ts";
import { remember } from "../base/once.ts";
import type { Kind } from "../openapi/grammar.ts";
import { toPointer } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { detectOrigin } from "./origin.ts";
import { type Context, type Finding, type Rule, STAGES } from "./rule.ts";

/** The most times that all rules run. Real files settle in two rounds; refs that lead into each other never would. */
const MAX_ROUNDS = 8;

/** Runs rules over a spec, in place, with one walk for each stage. */
export function applyRules(
  root: JsonObject,
  rules: Rule[],
  types: Context["types"] = {},
  userServers: Context["userServers"] = new Set(),
  origin = detectOrigin(root),
): Finding[] {
  const findings: Finding[] = [];
  let code = "";
  let wanted = true;
  const context: Context = {
    root,
    kind: "root",
    path: [],
    types,
    origin,
    userServers,
    again() {
      wanted = true;
    },
    note(message, ...below) {
      findings.push({ code, severity: "note", message, pointer: toPointer([...context.path, ...below]) });
    },
    warn(message, hint, ...below) {
      findings.push({ code, severity: "warning", message, hint, pointer: toPointer([...context.path, ...below]) });
    },
  };

  const run = (staged: Rule[]) => {
    const listVisits = remember((kind: Kind) =>
      staged.flatMap(({ id, visit }) => [visit[kind], visit.any].flatMap((look) => (look ? { id, look } : []))),
    );
    walk(root, "root", (node, kind, path) => {
      context.kind = kind;
      context.path = path;
      for (const { id, look } of listVisits(kind)) {
        code = id;
        look(node, context);
      }
    });
  };

  const stages = STAGES.map((stage) => rules.filter((rule) => rule.stage === stage)).filter(
    (staged) => staged.length > 0,
  );
  for (let round = 0; wanted && round < MAX_ROUNDS; round++) {
    wanted = false;
    for (const staged of stages) run(staged);
  }
  return findings;
}
