import type { Kind } from "../spec/grammar.ts";
import type { JsonObject } from "../spec/json.ts";
import { toPointer } from "../spec/pointer.ts";
import { walk } from "../spec/walk.ts";
import { type Context, type Finding, type Rule, STAGES } from "./rule.ts";

/** Runs rules over a spec, in place, with one walk for each stage. */
export function applyRules(root: JsonObject, rules: Rule[]): Finding[] {
  const findings: Finding[] = [];
  let code = "";
  const context: Context = {
    root,
    kind: "root",
    path: [],
    note(message, ...below) {
      findings.push({ code, severity: "note", message, pointer: toPointer([...context.path, ...below]) });
    },
    warn(message, hint, ...below) {
      findings.push({ code, severity: "warning", message, hint, pointer: toPointer([...context.path, ...below]) });
    },
  };

  for (const stage of STAGES) {
    const staged = rules.filter((rule) => rule.stage === stage);
    const byKind = new Map<Kind, Rule[]>();
    walk(root, "root", (node, kind, path) => {
      let interested = byKind.get(kind);
      if (!interested) {
        interested = staged.filter((rule) => rule.visit.any ?? rule.visit[kind]);
        byKind.set(kind, interested);
      }
      context.kind = kind;
      context.path = path;
      for (const rule of interested) {
        code = rule.id;
        rule.visit[kind]?.(node, context);
        rule.visit.any?.(node, context);
      }
    });
  }
  return findings;
}
