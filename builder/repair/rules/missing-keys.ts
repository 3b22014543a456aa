import { asList, asObject, isObject, type JsonObject } from "../../base/json.ts";
import { findSlot, type Kind, type Slot } from "../../openapi/grammar.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import { type Context, type Rule, setAside } from "../rule.ts";

/** The key that each kind of object cannot do without, such as a server's `url`. One that lacks it is dropped. */
const POINTLESS_WITHOUT: Partial<Record<Kind, string>> = {
  tag: "name",
  server: "url",
  externalDocs: "url",
  license: "name",
  discriminator: "propertyName",
  parameter: "name",
  codeSample: "source",
};

function fill(node: JsonObject, key: string, value: unknown, context: Context): void {
  if (node[key] !== undefined || node.$ref !== undefined) return;
  node[key] = value;
  context.note(`"${key}" is missing, and was set to ${JSON.stringify(value)}.`);
}

function dropLacking(node: JsonObject, key: string, slot: Slot, needed: string, context: Context): void {
  const isPointless = (item: unknown) => isObject(item) && !item[needed] && !item.$ref;
  const value = node[key];
  const say = (what: string) =>
    slot.kind === "parameter" ? context.warn(what, undefined, key) : context.note(what, key);
  if (slot.shape === "one" && isPointless(value))
    say(`"${key}" has no ${needed}. It is kept as "${setAside(node, key)}".`);
  else if (slot.shape === "list" && asList(value).some(isPointless)) {
    node[key] = asList(value).filter((item) => !isPointless(item));
    say(`A ${slot.kind} with no ${needed} was removed.`);
  } else if (slot.shape === "map") {
    for (const [name, item] of Object.entries(asObject(value)))
      if (isPointless(item)) asObject(item)[needed] = name || "unnamed";
  }
}

function dropPointless(node: JsonObject, context: Context): void {
  for (const key in node) {
    const slot = typeof node[key] === "object" ? findSlot(context.kind, key) : undefined;
    const needed = slot && POINTLESS_WITHOUT[slot.kind];
    if (needed) dropLacking(node, key, slot, needed, context);
  }
}

/** Fills in the keys that OpenAPI demands with values that claim nothing, and drops objects that name nothing. */
export const missingKeys: Rule = {
  id: "missing-keys",
  summary: "missing keys filled in",
  stage: "refs",
  essential: true,
  visit: {
    root(root, context) {
      fill(root, "info", {}, context);
      if (readMinorVersion(root) === 0 || !(root.webhooks ?? root.components)) fill(root, "paths", {}, context);
    },
    info(info, context) {
      if (info.title === "") delete info.title;
      fill(info, "title", "API", context);
      fill(info, "version", "", context);
    },
    serverVariable: (variable, context) => fill(variable, "default", asList(variable.enum)[0] ?? "", context),
    requestBody: (body, context) => fill(body, "content", {}, context),
    response: (response, context) => fill(response, "description", "", context),
    any: dropPointless,
  },
};
