/** Restates a flowchart. As written, the library would lose the edge of `A-->B`, and a label that follows a node's first use. */
import { createIds, type Restated, refuseLine, shieldLabel, Undrawable } from "./statements.ts";

/** Layout time grows faster than the number of edges. */
const MAX_EDGES = 150;

/** Each shape's opening and closing marks, longest first. */
const SHAPES = [
  "((( )))",
  "([ ])",
  "(( ))",
  "[[ ]]",
  "[( )]",
  "[/ \\]",
  "[\\ /]",
  "{{ }}",
  "[ ]",
  "( )",
  "{ }",
  "> ]",
].map((marks) => marks.split(" ") as [string, string]);
const NAME = /^[\p{L}\p{M}\p{N}_]+(?:[-.][\p{L}\p{M}\p{N}_]+)*/u;
const ARROW = /^(<?)(-{2,}>|-{3,}|={2,}>|={3,}|-\.+->?)(?![ox]\s)\s*(?:\|("[^"]*"|[^|]*)\|)?/;
const ARROW_AROUND_TEXT = /^(<?)(?:--|==|-\.)(?![ox]\s)("[^"]*"|.+?)(-{2,}>|-{3,}|={2,}>|={3,}|\.+->?)/;

const unquote = (text: string) => text.trim().replace(/^"`?(.*?)`?"$/, "$1");

/** The shape and label at the start of a text, such as `[Paid]`. */
function readShape(text: string) {
  for (const [open, close] of SHAPES) {
    if (!text.startsWith(open)) continue;
    const afterQuote = text[open.length] === '"' ? text.indexOf('"', open.length + 1) : open.length;
    const end = text.indexOf(close, afterQuote);
    const label = text.slice(open.length, end);
    // `[/text/]` is a parallelogram, which the library lacks. It gets a rectangle.
    if (end > 0)
      return { open, close, label: unquote(label.replace(/^([/\\])(.+)\1$/, "$2")), length: end + close.length };
  }
  return undefined;
}

/** The arrow at the start of a text, in its shortest spelling. */
function readArrow(text: string) {
  const plain = ARROW.exec(text);
  const [whole, back, second = "", third = ""] = plain ?? ARROW_AROUND_TEXT.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const [line, label] = plain ? [second, third] : [third, second];
  const [pointed, blunt] = line.includes(".") ? ["-.->", "-.-"] : line.includes("=") ? ["==>", "==="] : ["-->", "---"];
  return { arrow: `${back}${line.endsWith(">") ? pointed : blunt}`, label: unquote(label), length: whole.length };
}

/** A flowchart's statements, after its first line. */
export function restateFlowchart(statements: string[]): Restated {
  const toId = createIds();
  const nodes = new Map<string, { open: string; close: string; label: string }>();
  const groups = new Set<string>();
  const labels: string[] = [];
  let [edges, depth] = [0, 0];

  const writeNode = (name: string) => {
    const { open, label, close } = nodes.get(name) ?? { open: "[", label: name, close: "]" };
    if (groups.has(name)) return toId(name);
    labels.push(label);
    return `${toId(name)}${open}"${shieldLabel(label)}"${close}`;
  };

  /** Reads nodes joined by arrows. A node is written only once every line is read, since any line may label it. */
  const readChain = (statement: string): (() => string) => {
    const parts: (() => string)[] = [];
    let [rest, sources, targets] = [statement, 0, 0];
    for (;;) {
      const name = NAME.exec(rest)?.[0] ?? refuseLine(statement);
      const shape = readShape(rest.slice(name.length));
      if (shape) nodes.set(name, shape);
      rest = rest.slice(name.length + (shape?.length ?? 0));
      const style = /^:::\w+/.exec(rest)?.[0] ?? "";
      parts.push(() => writeNode(name) + style);
      rest = rest.slice(style.length).trimStart();
      edges += sources;
      targets++;
      if (rest === "") return () => parts.map((write) => write()).join(" ");
      const join = rest[0] === "&" ? { arrow: "&", label: "", length: 1 } : (readArrow(rest) ?? refuseLine(statement));
      if (join.arrow !== "&") [sources, targets] = [targets, 0];
      labels.push(join.label);
      parts.push(() => join.arrow + (join.label && `|${shieldLabel(join.label)}|`));
      rest = rest.slice(join.length).trimStart();
    }
  };

  const writers = statements.map((statement) => {
    const [, keyword, names = "", rest] = /^(style|class)\s+(\S+)\s+(.+)$/.exec(statement) ?? [];
    if (keyword) return () => `${keyword} ${names.split(",").map(toId).join(",")} ${rest}`;
    if (statement === "end" && --depth < 0) refuseLine(statement);
    if (/^(?:classDef\s|linkStyle\s|end$)/.test(statement)) return () => statement;
    // Mermaid itself ignores a direction outside a subgraph.
    if (/^direction\s+(?:TD|TB|LR|BT|RL)$/.test(statement)) return depth > 0 ? () => statement : () => "";
    const group = /^subgraph\s+(.+)$/.exec(statement)?.[1];
    if (group === undefined) return readChain(statement);
    const [, name = group, title = group] = /^([^\s["]+)\s*\[(.+)\]$/.exec(group) ?? [];
    depth++;
    groups.add(name);
    labels.push(unquote(title));
    return () => `subgraph ${toId(name)} [${shieldLabel(unquote(title))}]`;
  });
  if (depth > 0) throw new Undrawable('a subgraph has no "end"');
  if (edges > MAX_EDGES) throw new Undrawable(`it has more than ${MAX_EDGES} arrows`);
  return { lines: writers.map((write) => write()), labels };
}
