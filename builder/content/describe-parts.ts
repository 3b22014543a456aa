/** Writes a page's `parameters`, `fields` and `responses` into the spec, so that every output has them. */
import type { Content, Parameter, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { asObject, clone, own, replaceContents } from "../base/json.ts";
import type { Kind } from "../openapi/grammar.ts";
import { type Located, listParameters } from "../openapi/operations.ts";
import { deref, schemaRef, valueAt } from "../openapi/pointer.ts";
import { readSchema } from "../openapi/schema/meaning.ts";
import { readMinorVersion } from "../openapi/spec-version.ts";
import { countUses, describeField, hasField } from "./describe-field.ts";
import type { FrontMatter } from "./front-matter.ts";

const toDotted = (name: string) => name.replace(/\[\]$/, "").replace(/\[([^[\]]+)\]/g, ".$1");

/** Told of each part that front matter describes: whether the spec has it, and which names it does have there. */
export type OnPart = (
  key: "parameters" | "fields" | "responses",
  name: string,
  found: boolean,
  choices: () => string[],
) => void;

const toFieldPath = (name: string) => name.replaceAll("[]", "");
const fieldNames = (spec: Spec, schema: SchemaOrBoolean | undefined) =>
  Object.keys(readSchema(spec, schema).keywords.properties ?? {});

/** Replaces a ref with a copy of its target, so that words about one use of it do not reach the others. */
function unshare<T extends { $ref?: string }>(spec: Spec, node: T, kind: Kind): T {
  if (node.$ref === undefined) return node;
  replaceContents(node, Object.entries(clone(deref(spec, node))));
  countUses(spec, node, kind);
  return node;
}

/** Describes a parameter or a response. From OpenAPI 3.1 on, a ref can have a description of its own. */
function describe(spec: Spec, node: { $ref?: string; description?: string }, kind: Kind, text: string): void {
  (readMinorVersion(spec) === 0 ? unshare(spec, node, kind) : node).description = text;
}

/** Describes fields of a named schema. */
export function describeSchemaParts(spec: Spec, name: string, { fields = {} }: FrontMatter, onPart: OnPart): void {
  const schema = own(spec.components?.schemas, name);
  for (const [field, text] of Object.entries(fields)) {
    const found = describeField(spec, schema, toFieldPath(field), text, schemaRef(name));
    onPart("fields", field, found, () => fieldNames(spec, schema));
  }
}

/** Describes parameters, fields and responses of an operation. `located` may be from another copy of the spec. */
export function describeOperationParts(spec: Spec, { at }: Located, meta: FrontMatter, onPart: OnPart): void {
  const item: Located["item"] = unshare(spec, asObject(valueAt(spec, at.slice(0, 2))), "pathItem");
  const operation = valueAt(spec, at) as Located["operation"];
  const responses = operation.responses ?? {};

  for (const [name, text] of Object.entries(meta.parameters ?? {})) {
    const all = listParameters(spec, { item, operation });
    // An author may name `ids[]` and `filter[name]` as the scanner did: `ids` and `filter.name`.
    const spelled = all.some((parameter) => parameter.name === name) ? String : toDotted;
    const named = all.filter((parameter) => spelled(parameter.name) === name);
    for (const parameter of named) {
      const isSame = (other: Parameter) =>
        deref(spec, other).name === parameter.name && deref(spec, other).in === parameter.in;
      // A path's parameter is its other operations' too, so this one overrides it with a copy.
      const written = operation.parameters?.findLast(isSame) ?? clone(parameter);
      if (!operation.parameters?.includes(written)) {
        operation.parameters = [...(operation.parameters ?? []), written];
        countUses(spec, written, "parameter");
      }
      describe(spec, written, "parameter", text);
    }
    onPart("parameters", name, named.length > 0, () => all.map((parameter) => parameter.name));
  }

  for (const [code, text] of Object.entries(meta.responses ?? {})) {
    const response = own(responses, code);
    if (response) describe(spec, response, "response", text);
    onPart("responses", code, response !== undefined, () => Object.keys(responses));
  }

  const bodies: (readonly [{ $ref?: string; content?: Content }, Kind])[] = [
    ...(operation.requestBody ? [[operation.requestBody, "requestBody"] as const] : []),
    ...Object.entries(responses).flatMap(([code, body]) => (code.startsWith("2") ? [[body, "response"] as const] : [])),
  ];
  const listMedia = (body: { content?: Content }) => Object.values(deref(spec, body).content ?? {});
  const findSchema = (media: Content[string]) => deref(spec, media).schema ?? deref(spec, media).itemSchema;
  for (const [field, text] of Object.entries(meta.fields ?? {})) {
    const path = toFieldPath(field);
    const hasIt = (media: Content[string]) => hasField(spec, findSchema(media), path);
    const having = bodies.filter(([body]) => listMedia(body).some(hasIt));
    for (const [body, kind] of having)
      for (const media of listMedia(unshare(spec, body, kind)).filter(hasIt))
        describeField(spec, findSchema(unshare(spec, media, "mediaType")), path, text);
    onPart("fields", field, having.length > 0, () =>
      bodies.flatMap(([body]) => listMedia(body).flatMap((media) => fieldNames(spec, findSchema(media)))),
    );
  }
}
