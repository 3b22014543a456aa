/** Reads a Mermaid text, and writes it again in the part of the language that the drawing library gets right. */
import { restateClasses, restateEntities } from "./entities.ts";
import { restateFlowchart } from "./flowchart.ts";
import { restateSequence } from "./sequence.ts";
import { restateStates } from "./state.ts";
import { type Restated, Undrawable } from "./statements.ts";

/** These bound the time that the library's patterns and layout take. */
const MAX = { lines: 200, lineLength: 500 };

const KINDS = new Map([
  ["graph", restateFlowchart],
  ["flowchart", restateFlowchart],
  ["sequenceDiagram", restateSequence],
  ["stateDiagram", restateStates],
  ["stateDiagram-v2", restateStates],
  ["classDiagram", restateClasses],
  ["erDiagram", restateEntities],
]);

/** Mermaid writes `&quot;` as `#quot;`. In a style, `#333;` is a colour. */
const respellEntities = (line: string) =>
  /^(?:style|classDef|linkStyle)\s/.test(line)
    ? line
    : line.replace(/(?<!&)#(\d+|quot|amp|lt|gt|apos);/g, (_, name) => (/\d/.test(name) ? `&#${name};` : `&${name};`));

/** A flowchart's line, cut at each semicolon that is outside a label. */
const splitStatements = (line: string) =>
  line.match(/(?:"[^"]*"|\[[^\]"]*\]|\([^)"]*\)|\{[^}"]*\}|\|[^|"]*\||&#?\w+;|[^;])+/g)?.map((part) => part.trim()) ??
  [];

/** A diagram's lines for the library, with its title and its description for screen readers. */
export function restateDiagram(source: string): Restated & { title: string | undefined; description: string } {
  const all = source
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("%%"));
  if (all.length > MAX.lines) throw new Undrawable(`it has more than ${MAX.lines} lines`);
  if (all.some((line) => line.length > MAX.lineLength))
    throw new Undrawable(`it has a line of more than ${MAX.lineLength} characters`);

  const frontMatter = all.splice(0, all[0] === "---" ? all.indexOf("---", 1) + 1 : 0);
  const kind = /^[^\s;]*/.exec(all[0] ?? "")?.[0] ?? "";
  const restate = KINDS.get(kind);
  if (!restate) throw new Undrawable(kind ? `"${kind}" is not a kind that can be drawn` : "it is empty");

  const isTitle = (line: string) => restate === restateSequence && /^title[:\s]/.test(line);
  const isSpoken = (line: string) => /^acc(?:Title|Descr)\s*:/.test(line);
  const readValue = (line: string) => line.replace(/^\w+\s*:?\s*/, "").replace(/^(["'])(.*)\1$/, "$2");
  const [title] = [...frontMatter.filter((line) => line.startsWith("title:")), ...all.filter(isTitle)].map(readValue);

  const isFlowchart = restate === restateFlowchart;
  const [header = "", ...statements] = all
    .filter((line) => !isTitle(line) && !isSpoken(line))
    .map(respellEntities)
    .flatMap((line) => (isFlowchart ? splitStatements(line) : line.replace(/(?<!&#?\w+);$/, "")))
    .filter(Boolean);
  if (statements.length === 0) throw new Undrawable("it is empty");
  if (statements.length > MAX.lines) throw new Undrawable(`it has more than ${MAX.lines} statements`);
  const { lines, labels } = restate(statements);
  const opening = isFlowchart && header === kind ? `${kind} TD` : header;
  return { lines: [opening, ...lines], labels, title, description: all.filter(isSpoken).map(readValue).join(". ") };
}
