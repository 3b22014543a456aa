/**
 * Both drivers expand every ref into a tree, which for densely linked schemas never ends in practice.
 * This keeps that tree small: schemas too far from the page become links to their own pages.
 */
import { isObject, type JsonObject, type Spec } from "../data/openapi.ts";
import { ROUTE_KEY, type View } from "../data/page.ts";
import { t } from "../shell/translate.ts";

/** The most schema objects that a driver is asked to expand for one page. */
const BUDGET = 12_000;
/** A schema that expands to this many objects or fewer is never replaced by a link. */
const SMALL = 40;
const PREFIX = "#/components/schemas/";

interface Node {
  size: number;
  /** Each ref to a schema: the object that holds it, and its target's name. */
  refs: { holder: JsonObject; name: string }[];
}

/** The name of the schema that a ref points at, if it points at one. */
export const parseSchemaName = (ref: unknown): string | undefined =>
  typeof ref === "string" && ref.startsWith(PREFIX)
    ? decodeURIComponent(ref.slice(PREFIX.length)).replaceAll("~1", "/").replaceAll("~0", "~")
    : undefined;

function scan(value: unknown, node: Node = { size: 0, refs: [] }): Node {
  if (typeof value !== "object" || value === null) return node;
  if (isObject(value)) {
    node.size++;
    const name = parseSchemaName(value.$ref);
    if (name !== undefined) node.refs.push({ holder: value, name });
  }
  for (const child of Object.values(value)) scan(child, node);
  return node;
}

/** Counts the objects that a driver gets by expanding a node's refs. It stops at a loop, and once past `limit`. */
function expandedSize(
  start: Node,
  nodes: Map<string, Node>,
  limit: number,
  follow: (from: Node, to: Node) => boolean,
): number {
  let size = 0;
  const inside = new Set<Node>();
  const visit = (node: Node) => {
    size += inside.size > 100 ? limit : node.size;
    inside.add(node);
    for (const { name } of node.refs) {
      const target = nodes.get(name);
      if (size <= limit && target && !inside.has(target) && follow(node, target)) visit(target);
    }
    inside.delete(node);
  };
  visit(start);
  return size;
}

/** Cuts a view's spec down to what a driver can expand, in place. */
export function boundRefs(spec: Spec, view: View, versionUrl: string): Spec {
  const { schemas = {}, ...others } = spec.components ?? {};
  const budget = view.kind === "all" ? Math.max(BUDGET, view.operations * 1000) : BUDGET;
  const routes = new Map<string, unknown>();
  for (const [name, schema] of Object.entries(schemas)) {
    if (!isObject(schema)) continue;
    routes.set(name, schema[ROUTE_KEY]);
    delete schema[ROUTE_KEY];
  }
  const nodes = new Map(Object.entries(schemas).map(([name, schema]) => [name, scan(schema)]));
  const root = (view.kind === "schema" ? nodes.get(view.name) : undefined) ?? scan([spec.paths, spec.webhooks, others]);
  if (expandedSize(root, nodes, budget, () => true) <= budget) return spec;

  const levels = new Map([[root, 0]]);
  for (const [node, level] of levels) {
    for (const target of node.refs.flatMap(({ name }) => nodes.get(name) ?? []))
      if (!levels.has(target)) levels.set(target, level + 1);
  }
  const small = new Set([...levels.keys()].filter((node) => expandedSize(node, nodes, SMALL, () => true) <= SMALL));
  const within = (depth: number) => (from: Node, to: Node) => {
    const level = levels.get(to) ?? Infinity;
    return small.has(to) || (level <= depth && level > (levels.get(from) ?? 0));
  };
  let depth = 1;
  while (depth < 12 && expandedSize(root, nodes, budget, within(depth + 1)) <= budget) depth++;

  const keep = within(depth);
  for (const node of levels.keys()) {
    for (const { holder, name } of node.refs) {
      const target = nodes.get(name);
      if (!target || keep(node, target)) continue;
      delete holder.$ref;
      const schema = schemas[name];
      const type = (isObject(schema) && schema.type) || "object";
      Object.assign(holder, {
        type,
        title: name,
        description: t("shell.fieldsElsewhere", { url: versionUrl + (routes.get(name) ?? "schemas/") }),
      });
    }
  }
  return spec;
}
