/**
 * Says again, in words that Prism can read, the parts of a spec that it crashes on or misreads. No restatement allows a
 * request that the spec does not, and the samples are made before it, from the spec as it is.
 */

import { listOperations, listParameters } from "../../builder/openapi/operations.ts";
import { deref } from "../../builder/openapi/pointer.ts";
import { readSchema } from "../../builder/openapi/schema/meaning.ts";
import { walk } from "../../builder/openapi/walk.ts";
import type { Parameter, RequestBody, Schema, Spec } from "../../site/data/openapi.ts";

/** Prism's router cannot match `{book.name}`. A path parameter's name is not on the wire, so it becomes `{book_name}`. */
const dropDots = (name: string) => name.replaceAll(".", "_");

function restateParameter(spec: Spec, parameter: Parameter): Parameter {
  const { name, in: place, required, style, explode, schema } = parameter;
  if (place === "path") return { ...parameter, name: dropDots(name) };
  const { types, keywords } = readSchema(spec, schema);
  const isObject = types.includes("object");
  // Prism crashes on these when they are absent. Told to allow only their absence, it checks the rest of the request.
  const crashes = place === "header" ? isObject || types.includes("array") : isObject && /Delimited$/.test(style ?? "");
  if (crashes && !required) return { name, in: place, schema: { not: {} } };
  // Prism takes `explode` to be false unless it is written. For the style `form`, OpenAPI's default is true.
  // It also looks for the object's fields only at the top of the schema, and not in an `allOf`.
  if (place === "query" && required && types.join() === "object" && (style ?? "form") === "form")
    return {
      ...parameter,
      explode: explode ?? true,
      schema: { type: "object", properties: keywords.properties ?? {}, allOf: [schema ?? {}] },
    };
  return parameter;
}

/** A list in a multipart body has a part for each item. Prism reads it so only when `encoding` spells that out. */
function spellOutLists(spec: Spec, { content = {} }: RequestBody): void {
  const media = content["multipart/form-data"];
  if (!media) return;
  for (const [name, field] of Object.entries(readSchema(spec, media.schema).keywords.properties ?? {})) {
    const { types, keywords } = readSchema(spec, field);
    if (types.join() === "array" && readSchema(spec, keywords.items).types.join() === "string")
      media.encoding = { [name]: { style: "form", explode: true, allowReserved: true }, ...media.encoding };
  }
}

function restateSchema(spec: Spec, schema: Schema): void {
  const { required, properties = {} } = schema;
  // Ajv refuses to compile either: a `nullable` with no `type`, which OpenAPI 3.0.3 gives no effect, or a repeated value.
  if (schema.type === undefined) delete schema.nullable;
  if (schema.enum) schema.enum = [...new Set(schema.enum)];
  // A request need not have a required field that is read-only. Prism forgets that inside a `oneOf`.
  if (required) schema.required = required.filter((name) => !readSchema(spec, properties[name]).keywords.readOnly);
}

/** A copy of a spec for Prism. Only what it says of requests is kept true, since responses are not checked. */
export function restate(published: Spec): Spec {
  const spec = structuredClone(published);
  const operations = listOperations(spec);
  for (const located of operations) {
    const { operation } = located;
    operation.parameters = listParameters(spec, located).map((each) => restateParameter(spec, each));
    spellOutLists(spec, deref(spec, operation.requestBody ?? {}));
  }
  for (const { item } of operations) delete item.parameters;
  walk(spec, "root", (node, kind) => {
    if (kind === "schema") restateSchema(spec, node);
  });
  const paths = Object.entries(spec.paths ?? {}).map(([path, item]) => [path.replace(/\{[^{}]*\}/g, dropDots), item]);
  return { ...spec, paths: Object.fromEntries(paths) };
}
