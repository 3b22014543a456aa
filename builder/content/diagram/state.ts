/** Restates a state diagram. The library keeps a state's description only if that comes before its first transition. */
import { type Restated, refuseLine, Undrawable } from "./statements.ts";

const NAME = String.raw`[\p{L}\w]+`;
const TRANSITION = new RegExp(String.raw`^(\[\*\]|${NAME})\s*-->\s*(\[\*\]|${NAME})(?:\s*:(?!::)\s*(.+))?$`, "u");
const ALIAS = new RegExp(String.raw`^state\s+"(?<label>[^"]+)"\s+as\s+(?<name>${NAME})$`, "u");
const DESCRIBED = new RegExp(String.raw`^(?:state\s+)?(?<name>${NAME})(?:\s*:(?!::)\s*(?<label>.+))?$`, "u");
const COMPOSITE = new RegExp(String.raw`^state\s+(?:"[^"]+"\s+as\s+)?${NAME}\s*\{$`, "u");

const readState = (statement: string): { name?: string; label?: string } =>
  (ALIAS.exec(statement) ?? DESCRIBED.exec(statement))?.groups ?? {};

/** A state diagram's statements, after its first line. */
export function restateStates(statements: string[]): Restated {
  const described = new Map<string, string>();
  for (const { name = "", label } of statements.map(readState))
    if (label) described.set(name, described.has(name) ? `${described.get(name)}<br>${label}` : label);
  const labels = [...described.values()];
  let depth = 0;

  const lines = statements.flatMap((statement) => {
    if (COMPOSITE.test(statement)) depth++;
    else if (statement === "}") depth--;
    else if (!/^direction\s+(?:TD|TB|LR|BT|RL)$/.test(statement)) {
      const name = readState(statement).name;
      if (name) return `${name} : ${described.get(name) ?? name}`;
      const [, from = "", to = "", label = ""] = TRANSITION.exec(statement) ?? refuseLine(statement);
      labels.push(label);
      return [...[from, to].flatMap((end) => (described.has(end) ? `${end} : ${described.get(end)}` : [])), statement];
    }
    return statement;
  });
  if (depth !== 0) throw new Undrawable("its braces do not pair up");
  return { lines, labels };
}
