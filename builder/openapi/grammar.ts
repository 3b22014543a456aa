/** Which OpenAPI object sits under which key, for Swagger 2.0 and OpenAPI 3.x at once. */
import { METHODS } from "../../site/data/openapi.ts";

export type Kind =
  | "root"
  | "info"
  | "contact"
  | "license"
  | "server"
  | "serverVariable"
  | "tag"
  | "externalDocs"
  | "components"
  | "pathItem"
  | "operation"
  | "parameter"
  | "requestBody"
  | "mediaType"
  | "encoding"
  | "response"
  | "header"
  | "example"
  | "codeSample"
  | "tagGroup"
  | "link"
  | "callback"
  | "schema"
  | "discriminator"
  | "xml"
  | "securityScheme"
  | "oauthFlow";

/** What a key holds: one object, a list, a map of names, or a map in which `x-` keys are extensions. */
export interface Slot {
  shape: "one" | "list" | "map" | "extensibleMap";
  kind: Kind;
}

const one = (kind: Kind): Slot => ({ shape: "one", kind });
const list = (kind: Kind): Slot => ({ shape: "list", kind });
const map = (kind: Kind): Slot => ({ shape: "map", kind });
const extensibleMap = (kind: Kind): Slot => ({ shape: "extensibleMap", kind });
const each = (keys: readonly string[], slot: Slot) => Object.fromEntries(keys.map((key) => [key, slot]));

/** The kind of object in each section of `components`. */
export const COMPONENT_KINDS: Record<string, Kind> = {
  schemas: "schema",
  responses: "response",
  parameters: "parameter",
  examples: "example",
  requestBodies: "requestBody",
  headers: "header",
  securitySchemes: "securityScheme",
  links: "link",
  callbacks: "callback",
  pathItems: "pathItem",
  mediaTypes: "mediaType",
};

const SECTIONS = new Map(Object.entries(COMPONENT_KINDS).map(([section, kind]) => [kind, section]));

/** The section of `components` that holds a kind of object. */
export const findSection = (kind: Kind): string | undefined => SECTIONS.get(kind);

const valued = { schema: one("schema"), items: one("schema"), content: map("mediaType"), examples: map("example") };

const SLOTS: Partial<Record<Kind, Record<string, Slot>>> = {
  root: {
    info: one("info"),
    servers: list("server"),
    tags: list("tag"),
    externalDocs: one("externalDocs"),
    paths: extensibleMap("pathItem"),
    webhooks: map("pathItem"),
    "x-webhooks": map("pathItem"),
    "x-tagGroups": list("tagGroup"),
    components: one("components"),
    definitions: map("schema"),
    parameters: map("parameter"),
    responses: map("response"),
    securityDefinitions: map("securityScheme"),
  },
  info: { contact: one("contact"), license: one("license") },
  server: { variables: map("serverVariable") },
  tag: { externalDocs: one("externalDocs") },
  components: Object.fromEntries(Object.entries(COMPONENT_KINDS).map(([section, kind]) => [section, map(kind)])),
  pathItem: {
    ...each(METHODS, one("operation")),
    additionalOperations: map("operation"),
    parameters: list("parameter"),
    servers: list("server"),
  },
  operation: {
    externalDocs: one("externalDocs"),
    parameters: list("parameter"),
    requestBody: one("requestBody"),
    responses: extensibleMap("response"),
    callbacks: map("callback"),
    "x-codeSamples": list("codeSample"),
    "x-code-samples": list("codeSample"),
    servers: list("server"),
  },
  parameter: valued,
  header: valued,
  requestBody: { content: map("mediaType") },
  mediaType: { schema: one("schema"), itemSchema: one("schema"), examples: map("example"), encoding: map("encoding") },
  encoding: { headers: map("header") },
  response: { schema: one("schema"), headers: map("header"), content: map("mediaType"), links: map("link") },
  link: { server: one("server") },
  schema: {
    ...each(["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"], map("schema")),
    ...each(["allOf", "oneOf", "anyOf", "prefixItems"], list("schema")),
    ...each(["items", "additionalItems", "additionalProperties", "not", "if", "then", "else"], one("schema")),
    ...each(["contains", "propertyNames", "unevaluatedItems", "unevaluatedProperties", "contentSchema"], one("schema")),
    discriminator: one("discriminator"),
    xml: one("xml"),
    externalDocs: one("externalDocs"),
  },
  securityScheme: { flows: extensibleMap("oauthFlow") },
};

const TABLE = new Map(Object.entries(SLOTS).map(([kind, slots]) => [kind, new Map(Object.entries(slots))]));
/** Most objects of a spec are schemas, so theirs are kept at hand. */
const SCHEMA_SLOTS = TABLE.get("schema");
const CALLBACK_ENTRY = one("pathItem");

/** What a key of an object holds, or nothing when it holds a scalar, an example or an extension. */
export function findSlot(kind: Kind, key: string): Slot | undefined {
  if (kind === "callback") return key === "$ref" || key.startsWith("x-") ? undefined : CALLBACK_ENTRY;
  return (kind === "schema" ? SCHEMA_SLOTS : TABLE.get(kind))?.get(key);
}

/** Whether a key of a map names an object, and is not one of the map's extensions. */
export const isEntryKey = (slot: Slot, key: string): boolean => slot.shape !== "extensibleMap" || !key.startsWith("x-");

/** The keys of a map that name objects. */
export const entryKeys = (slot: Slot, entries: object): string[] =>
  Object.keys(entries).filter((key) => isEntryKey(slot, key));

/** The keys of a kind of object that hold other objects. */
export const slotKeys = (kind: Kind): string[] => Object.keys(SLOTS[kind] ?? {});
