/**
 * Names the way from an object to each of its children in words that hold from one version to the next. A parameter
 * is `parameter query page` wherever it stands in its list, and a field is `field cost` whichever `allOf` part has it.
 */
import { pathShape, unversionedShape } from "../../../site/data/match.ts";
import { asList, asObject, isObject, type JsonObject, objectsIn, stringsIn } from "../../base/json.ts";
import { COMPONENT_KINDS, entryKeys, findSlot, type Kind } from "../../openapi/grammar.ts";
import { type Located, listOperations, templateNames } from "../../openapi/operations.ts";
import { deref, lookUp, toRef } from "../../openapi/pointer.ts";
import { listBasePaths } from "../../openapi/route-matcher.ts";

/** An object, as its parent sees it. */
export interface Child {
  node: JsonObject;
  kind: Kind;
  /** Its names, the most exact first. */
  steps: string[];
  /** A name that is too loose to hide it by, but finds what is inside it: a `200` may have become a `201`. */
  looseStep?: string;
  /** The name of a field, parameter or header. */
  name?: string;
  /** Set on an operation or webhook, and on a parameter that it takes from its path. */
  located?: Located;
  /** The ref of the component that it is, or in which it is declared if its parent reaches that by a ref. */
  home?: string | undefined;
  /** Whether only one of the options of a `oneOf` or `anyOf` declares it. */
  isInOption?: boolean;
}

/** A schema that describes the same value as another: its ref's target, an `allOf` part or an option. */
type SchemaPart = Pick<Child, "node" | "home" | "isInOption">;

/** A schema and all its parts. Any other object has one part: itself, or what it refers to. */
export function listSchemaParts(spec: JsonObject, start: JsonObject): SchemaPart[] {
  const parts = new Map<JsonObject, SchemaPart>();
  const add = (node: unknown, home: string | undefined, isInOption: boolean) => {
    if (!isObject(node) || parts.has(node)) return;
    parts.set(node, { node, home, isInOption });
    if (typeof node.$ref === "string") add(lookUp(spec, node.$ref), node.$ref, isInOption);
    for (const part of asList(node.allOf)) add(part, home, isInOption);
    for (const option of [...asList(node.oneOf), ...asList(node.anyOf), node.then, node.else]) add(option, home, true);
  };
  add(start, undefined, false);
  return [...parts.values()];
}

/** The values that a schema lists. */
export const listValues = (schema: JsonObject): unknown[] => ("const" in schema ? [schema.const] : asList(schema.enum));

/** The step to one of those values. */
export const nameValue = (value: unknown): string => `value ${JSON.stringify(value)}`;

/** An option has no name, so it is known by its ref, its title, its values, or a field with one value such as `type`. */
function nameOption(option: JsonObject): string | undefined {
  const fixed = Object.values(asObject(option.properties)).map((field) => listValues(asObject(field)));
  const values = listValues(option).length > 0 ? listValues(option) : fixed.find(({ length }) => length === 1);
  return stringsIn([option.$ref, option.title, values && JSON.stringify(values)])[0];
}

function nameEntry(spec: JsonObject, node: JsonObject, kind: Kind, key: string, entry: string | number) {
  const name = String(entry);
  if (key === "properties") return { steps: [`field ${name}`], name };
  if (kind === "header") return { steps: [`header ${name.toLowerCase()}`], name };
  if (kind === "response") return { steps: [`response ${name}`], looseStep: `responses ${name.charAt(0)}` };
  if (kind === "mediaType") return { steps: [`content ${name}`], looseStep: "content" };
  if (kind === "server") return { steps: [`server ${String(node.url).replace(/\/$/, "")}`] };
  if (kind === "codeSample") return { steps: [`sample ${node.lang} ${node.label}`] };
  if (kind === "parameter") {
    const { in: place, name: written } = deref(spec, node);
    const folded = place === "header" ? String(written).toLowerCase() : written;
    return { steps: [`parameter ${place} ${folded}`], name: String(written) };
  }
  if (key !== "oneOf" && key !== "anyOf") return { steps: [`${key} ${name}`] };
  const option = nameOption(node);
  return option === undefined ? undefined : { steps: [`option ${option}`] };
}

function listOwnChildren(spec: JsonObject, parent: JsonObject, parentKind: Kind): Child[] {
  return Object.entries(parent).flatMap(([key, value]) => {
    const slot = key === "allOf" ? undefined : findSlot(parentKind, key);
    if (!slot) return [];
    const { kind, shape } = slot;
    if (shape === "one") return isObject(value) ? [{ node: value, kind, steps: [key] }] : [];
    const entries: [string | number, unknown][] =
      shape === "list"
        ? [...asList(value).entries()]
        : entryKeys(slot, asObject(value)).map((name) => [name, asObject(value)[name]]);
    return entries.flatMap(([entry, node]) => {
      const names = isObject(node) && nameEntry(spec, node, kind, key, entry);
      return names ? [{ node, kind, ...names }] : [];
    });
  });
}

/** An operation's own children, and the parameters and servers of its path. */
function listOperationChildren(spec: JsonObject, located: Located): Child[] {
  const { item, operation, path } = located;
  const shared = listOwnChildren(spec, { parameters: item.parameters, servers: item.servers }, "pathItem");
  const children = [
    ...listOwnChildren(spec, operation, "operation"),
    ...shared.map((child) => (child.kind === "parameter" ? { ...child, located } : child)),
  ];
  // A path parameter is known by its position, since `{id}` may have been `{user}`.
  return children.map(({ name, ...child }) =>
    child.steps[0]?.startsWith("parameter path ")
      ? { ...child, steps: [`parameter path ${templateNames(path).indexOf(name ?? "")}`] }
      : { ...child, ...(name !== undefined && { name }) },
  );
}

/** The children of an object, through its refs and parts. */
export function listChildren(spec: JsonObject, { node, kind, located }: Child): Child[] {
  if (kind === "operation" && located) return listOperationChildren(spec, located);
  return listSchemaParts(spec, node).flatMap(({ node: part, ...where }) =>
    listOwnChildren(spec, part, kind).map((child) => ({ ...child, ...where })),
  );
}

/** What a spec holds at its top: operations, webhooks, components and servers. */
export function listTopChildren(spec: JsonObject): Child[] {
  const basePath = listBasePaths(spec)[1] ?? "";
  const operations = listOperations(spec).map((located): Child => {
    const { webhook, method, path, operation } = located;
    const noun = webhook ? "webhook" : "operation";
    const steps = [
      `${noun} ${method} ${pathShape(path)}`,
      ...stringsIn([operation.operationId]).map((id) => `${noun} id ${id}`),
      ...[path, basePath + path].map((whole) => `${noun} near ${method} ${unversionedShape(whole).toLowerCase()}`),
    ];
    return { node: operation, kind: "operation", steps: [...new Set(steps)], located };
  });
  const components = Object.entries(COMPONENT_KINDS).flatMap(([section, kind]) =>
    Object.entries(asObject(asObject(spec.components)[section])).flatMap(([name, node]) => {
      const home = toRef(["components", section, name]);
      return isObject(node) ? [{ node, kind, steps: [home], home }] : [];
    }),
  );
  const { servers, externalDocs } = spec;
  return [...components, ...operations, ...listOwnChildren(spec, { servers, externalDocs }, "root")];
}

/** The tags that a spec declares or uses. */
export const listTags = (spec: JsonObject): Set<string> =>
  new Set(
    stringsIn([
      ...objectsIn(spec.tags).map(({ name }) => name),
      ...listOperations(spec).flatMap(({ operation }) => operation.tags),
    ]),
  );
