/** Swagger 2.0's forms as OpenAPI 3's. It serves whole 2.0 files, and the 2.0 leftovers in 3.x files. */
import {
  asList,
  asObject,
  clone,
  isObject,
  type JsonObject,
  objectAt,
  objectsIn,
  own,
  put,
  stringsIn,
  take,
} from "../../base/json.ts";
import { listItemOperations, PATH_SECTIONS } from "../../openapi/operations.ts";
import { deref, type Path } from "../../openapi/pointer.ts";
import { mapRefs } from "../../openapi/refs.ts";
import type { Context, Visitor } from "../rule.ts";
import { convertParameter } from "./parameter.ts";
import { addRequestBody, isBodyPart } from "./request-body.ts";
import { convertResponse } from "./response.ts";
import { convertSecurityScheme } from "./security-scheme.ts";
import { convertServers, toServers } from "./servers.ts";

/** Swagger's top-level maps, and the section of `components` that each becomes. */
export const SWAGGER_SECTIONS: Record<string, string> = {
  definitions: "schemas",
  parameters: "parameters",
  responses: "responses",
  securityDefinitions: "securitySchemes",
};

const ROOT_KEYS = ["host", "basePath", "schemes", "consumes", "produces", ...Object.keys(SWAGGER_SECTIONS)];

/** The specs that are being converted as a whole, so that their parts need no report of their own. */
const wholeFiles = new WeakSet<JsonObject>();

function report(context: Context, what: string, ...below: Path): void {
  context.again();
  if (!wholeFiles.has(context.root)) context.note(`${what} belongs to Swagger 2.0; it was converted.`, ...below);
}

const mediaTypes = (value: unknown) => stringsIn([value].flat()).filter((type) => type.includes("/"));

function convertOperation(operation: JsonObject, inherited: JsonObject[], context: Context, at: Path): void {
  const { root } = context;
  const local = take(operation, ["consumes", "produces", "schemes"]);
  for (const key of Object.keys(local)) report(context, `"${key}"`, ...at, key);
  if (local.schemes && root.host && String(local.schemes) !== String(root.schemes)) {
    operation.servers ??= toServers({ ...root, schemes: local.schemes });
  }

  const parts = [...inherited, ...takeBodyParts(operation, root)];
  if (parts.length > 0) {
    const distinct = new Map(parts.map((part) => [`${part.in} ${part.name}`, part]));
    addRequestBody(
      operation,
      [...distinct.values()],
      mediaTypes(local.consumes ?? root.consumes),
      context.origin.isPhp,
    );
    report(context, "A body parameter", ...at, "parameters");
  }

  const responses = asObject(operation.responses);
  const produces = mediaTypes(local.produces ?? root.produces);
  for (const [code, written] of Object.entries(responses)) {
    if (!isObject(written) || code.startsWith("x-")) continue;
    // A shared response takes the root's media types, so an operation with others needs its own copy.
    const needsCopy = String(produces) !== String(mediaTypes(root.produces)) && deref(root, written).schema;
    const response = needsCopy ? put(responses, code, clone(deref(root, written))) : written;
    if (convertResponse(response, produces)) report(context, "A response's own schema", ...at, "responses", code);
  }
}

function takeBodyParts(holder: JsonObject, root: JsonObject): JsonObject[] {
  const parts = objectsIn(holder.parameters).filter((parameter) => isBodyPart(deref(root, parameter)));
  if (parts.length === 0) return [];
  holder.parameters = asList(holder.parameters).filter((parameter) => !parts.includes(parameter as JsonObject));
  if (asList(holder.parameters).length === 0) delete holder.parameters;
  return parts.map((part) => deref(root, part));
}

function moveSections(root: JsonObject): void {
  let moved = false;
  for (const [from, to] of Object.entries(SWAGGER_SECTIONS)) {
    for (const [name, value] of Object.entries(asObject(root[from]))) {
      const section = objectAt(objectAt(root, "components"), to);
      if (own(section, name) === undefined) put(section, name, value);
      moved = true;
    }
    delete root[from];
  }
  if (!moved) return;
  const toComponents = (_: string, from: string) => `#/components/${SWAGGER_SECTIONS[from]}/`;
  mapRefs(root, "root", (ref) => ref.replace(/^#\/(definitions|parameters|responses)\//, toComponents));
}

function convertRoot(root: JsonObject, context: Context): void {
  if (take(root, ["swagger"]).swagger) {
    wholeFiles.add(root);
    const rest = take(root, Object.keys(root));
    root.openapi = "3.0.3";
    context.again();
    for (const [key, value] of Object.entries(rest)) put(root, key, value);
  } else wholeFiles.delete(root);
  for (const key of ROOT_KEYS) if (key in root) report(context, `"${key}"`, key);

  for (const section of PATH_SECTIONS) {
    for (const [path, item] of Object.entries(asObject(root[section]))) {
      if (!isObject(item)) continue;
      const inherited = takeBodyParts(item, root);
      for (const { operation, at } of listItemOperations(item))
        convertOperation(operation, inherited, context, [section, path, ...at]);
    }
  }
  moveSections(root);
  const { parameters, responses } = asObject(root.components);
  for (const response of Object.values(asObject(responses)))
    convertResponse(asObject(response), mediaTypes(root.produces));
  for (const [name, parameter] of Object.entries(asObject(parameters))) {
    if (isBodyPart(asObject(parameter))) delete asObject(parameters)[name];
  }
  convertServers(root);
  take(root, ["consumes", "produces"]);
}

function convertValued(node: JsonObject, context: Context): void {
  if (convertParameter(node, wholeFiles.has(context.root), context.origin.isPhp))
    report(context, "A type outside a schema");
}

/** The conversion, as a rule's visitor. */
export const fromSwagger: Visitor = {
  root: convertRoot,
  operation(operation, context) {
    // Path items under `paths` are converted already, so only those in callbacks are left.
    convertOperation(operation, [], context, []);
  },
  response(response, context) {
    if (convertResponse(response, [])) report(context, "A response's own schema");
  },
  parameter: convertValued,
  header: convertValued,
  components({ securitySchemes }, context) {
    for (const [name, scheme] of Object.entries(asObject(securitySchemes))) {
      if (convertSecurityScheme(asObject(scheme)))
        report(context, "This form of security scheme", "securitySchemes", name);
    }
  },
  schema(schema, context) {
    if (schema.type === "file") {
      Object.assign(schema, { type: "string", format: "binary" });
      report(context, 'The type "file"', "type");
    }
    if (wholeFiles.has(context.root) && take(schema, ["x-nullable"])["x-nullable"] === true) schema.nullable = true;
  },
};
