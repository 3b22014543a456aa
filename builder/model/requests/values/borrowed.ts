/** The values that a spec gives for a field in one place, for its samples in other places. */
import type { Parameter, Spec } from "../../../../site/data/openapi.ts";
import { asList, asObject, isObject, type JsonObject } from "../../../base/json.ts";
import { getOrMake, remember } from "../../../base/once.ts";
import { MASK } from "../../../openapi/credentials.ts";
import { lookUp } from "../../../openapi/pointer.ts";
import { walk } from "../../../openapi/walk.ts";
import { isJunk } from "./junk.ts";
import { findOwner, type Naming, nameBody, nameField, nameParameter, UNNAMED } from "./naming.ts";

/** Names that mean something else on each owner, so that an order's `status` is no sample of a user's. */
const NEEDS_OWNER =
  /^(?:id|uuid|name|title|label|slug|type|kind|status|state|code|key|value|number|description|summary|message|body|text|content|data|url|uri|href|link|self|path|source|target|from|to|start|end|size|count|total|format|action|reason|result|error|detail|item|default|(?:full|display) name|(?:html|node) (?:url|id))s?$/;
/** A secret that an author published once is not spread any further. */
const SECRET = /pass(?:word|phrase|wd)|secret|token|authorization|cookie|signature|(?:api|access|private) ?key/;
/** How many values a name keeps, how long one may be, and how deep an example is read. */
const MOST = { values: 3, length: 80, depth: 4 };

/** Mezatsong's scanner gives each integer a new random example from this range at every run, even a quantity. */
const isRandom = (value: unknown) => Number.isInteger(value) && Number(value) >= 1e9 && Number(value) <= 2e9;

function isUsable(spec: Spec, value: unknown): boolean {
  const text = String(value);
  return text.length <= MOST.length && !text.includes(MASK) && !isJunk(spec, value) && !isRandom(value);
}

const listKeys = ({ name, owner }: Naming) => [
  ...(owner === "" ? [] : [`${owner} ${name}`]),
  ...(NEEDS_OWNER.test(name) ? [] : [name]),
];

function indexValues(spec: Spec): Map<string, unknown[]> {
  const index = new Map<string, unknown[]>();
  const getLists = remember((owner: string) =>
    remember((name: string) => listKeys({ name, owner }).map((key) => getOrMake(index, key, () => []))),
  );
  const add = (value: unknown, naming: Naming, depth = 0): void => {
    if (depth > MOST.depth) return;
    if (Array.isArray(value)) add(value[0], naming, depth + 1);
    else if (isObject(value)) {
      const owner = findOwner(naming, []);
      for (const name in value) add(value[name], nameField(name, owner), depth + 1);
    } else if (naming.name !== "" && value && value !== true) {
      for (const values of getLists(naming.owner)(naming.name))
        if (values.length < MOST.values && !values.includes(value) && isUsable(spec, value)) values.push(value);
    }
  };
  const addSchema = (schema: unknown, naming: Naming, depth = 0): void => {
    if (!isObject(schema) || depth > MOST.depth) return;
    add(schema.example ?? asList(schema.examples)[0], naming);
    addSchema(schema.items, naming, depth + 1);
    for (const part of asList(schema.allOf)) addSchema(part, naming, depth + 1);
    if (!isObject(schema.properties)) return;
    const owner = findOwner(naming, []);
    for (const name in schema.properties) addSchema(schema.properties[name], nameField(name, owner), depth + 1);
  };
  const seen = new Set<unknown>();
  const addHolder = ({ example, examples, schema }: JsonObject, naming: Naming) => {
    const first = asObject(Object.values(asObject(examples))[0]);
    const value = example ?? asObject(typeof first.$ref === "string" ? lookUp(spec, first.$ref) : first).value;
    const { $ref } = asObject(asObject(schema).items ?? schema);
    const isNamed = naming.name === "" && typeof $ref === "string";
    if (!seen.has(value)) add(value, isNamed ? { name: "", owner: findOwner(naming, [$ref]) } : naming);
    if (typeof value === "object") seen.add(value);
    addSchema(schema, naming);
  };

  // An example on a named schema's field was written for that field, so it comes before those in whole bodies.
  for (const [name, schema] of Object.entries(spec.components?.schemas ?? {}))
    addSchema(schema, { name: "", owner: findOwner(nameField(name, ""), []) });
  walk(spec, "root", (node, kind, at) => {
    const route = at[0] === "paths" ? String(at[1]) : "";
    if (kind === "parameter" && typeof node.name === "string") addHolder(node, nameParameter(node as Parameter, route));
    if (kind === "mediaType") addHolder(node, route === "" ? UNNAMED : nameBody(route));
    return kind !== "schema";
  });
  return index;
}

const indexes = new WeakMap<Spec, Map<string, unknown[]>>();

/** The texts and numbers that the published spec gives for a name, those of the same owner first. */
export function listBorrowed(spec: Spec, naming: Naming): unknown[] {
  if (naming.name === "" || SECRET.test(naming.name)) return [];
  const index = indexes.get(spec) ?? indexValues(spec);
  indexes.set(spec, index);
  return listKeys(naming).flatMap((key) => index.get(key) ?? []);
}
