/** Suggests what an overlay's target was meant to be. */
import { asObject, isObject, type JsonObject, own } from "../base/json.ts";
import { nearest } from "../base/problem.ts";

/** One step of a JSONPath: `..`, `.name`, `['name']`, or any other brackets, such as a filter's. */
const STEP = /\.(?=\.)|\.([^.[]+)|\.?\[\s*(?:'([^']*)'|"([^"]*)")\s*\]|\.?\[[^\]]*\]/gy;
/** The comparison in a filter such as `[?(@.operationId == 'listUsers')]`. */
const COMPARISON = /@\.([\w-]+)\s*==\s*['"]([^'"]*)/;

const listChildren = (nodes: unknown[]) =>
  nodes.flatMap((node) => (typeof node === "object" && node !== null ? Object.values(node) : []));

function listDescendants(nodes: unknown[]): unknown[] {
  const all = new Set(nodes);
  for (const node of all) for (const child of listChildren([node])) if (typeof child === "object") all.add(child);
  return [...all];
}

/** The target with the first name that the spec lacks replaced by the most similar one that it has there. */
export function suggestTarget(spec: JsonObject, target: string): string | undefined {
  let nodes: unknown[] = [spec];
  for (const { 0: step, 1: bare, 2: single, 3: double, index } of target.slice(1).matchAll(STEP)) {
    const respell = (word: string, choices: unknown[]) => {
      const best = nearest(word, [...new Set(choices.filter((choice) => typeof choice === "string"))]);
      if (best === undefined) return undefined;
      const at = step.lastIndexOf(word);
      const isPlain = bare === undefined || /^\w+$/.test(best);
      const mended = isPlain ? step.slice(0, at) + best + step.slice(at + word.length) : `['${best}']`;
      return target.slice(0, index + 1) + mended + target.slice(index + 1 + step.length);
    };
    const name = bare ?? single ?? double;
    if (step === ".") nodes = listDescendants(nodes);
    else if (name !== undefined && name !== "*") {
      const found = nodes.map((node) => own(asObject(node), name)).filter((child) => child !== undefined);
      if (found.length === 0) return respell(name, nodes.filter(isObject).flatMap(Object.keys));
      nodes = found;
    } else {
      nodes = listChildren(nodes);
      const [, key, wanted] = COMPARISON.exec(step) ?? [];
      if (key === undefined || wanted === undefined) continue;
      const values = nodes.map((node) => own(asObject(node), key));
      if (!values.includes(wanted)) return respell(wanted, values);
      nodes = nodes.filter((_, place) => values[place] === wanted);
    }
  }
  return undefined;
}
