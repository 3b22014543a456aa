/** Writes a page's `parameters`, `fields` and `responses` into the spec, so that every output has them. */
import type { Content, Schema, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import { asObject, clone, isObject, own, put } from "../base/json.ts";
import { type Located, listParameters } from "../openapi/operations.ts";
import { deref, valueAt } from "../openapi/pointer.ts";
import { flatten, namedBy } from "../openapi/schema/flatten.ts";
import type { FrontMatter } from "./front-matter.ts";

/** Told of each part that front matter describes: whether the spec has it, and which names it does have there. */
export type OnPart = (
  key: "parameters" | "fields" | "responses",
  name: string,
  found: boolean,
  choices: () => string[],
) => void;

const describedAs = (schema: SchemaOrBoolean, description: string): Schema =>
  isObject(schema) && schema.$ref ? { allOf: [schema], description } : { ...asObject(schema), description };

/**
 * The schema with one field described, or nothing if it has no such field. Shared schemas on the way are
 * copied, since the words are about this use of them.
 */
function withField(
  spec: Spec,
  written: SchemaOrBoolean | undefined,
  path: string,
  text: string,
  depth = 0,
): Schema | undefined {
  const schema = flatten(spec, written);
  const below = (inner: SchemaOrBoolean | undefined, rest: string) =>
    inner && depth < 12 ? withField(spec, inner, rest, text, depth + 1) : undefined;
  const copy = (changes: Schema): Schema =>
    clone({ ...(namedBy(written) && { title: namedBy(written) }), ...schema, ...changes });

  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    const changed =
      name === path
        ? describedAs(property, text)
        : path.startsWith(`${name}.`) && below(property, path.slice(name.length + 1));
    if (changed) return copy({ properties: { ...schema.properties, [name]: changed } });
  }
  const items = below(schema.items, path.replace(/^\*\./, ""));
  if (items) return copy({ items });
  for (const key of ["oneOf", "anyOf"] as const) {
    const variants = schema[key]?.map((variant) => below(variant, path) ?? variant);
    if (variants?.some((variant, index) => variant !== schema[key]?.[index]))
      return copy({ [key]: variants, discriminator: undefined });
  }
  return undefined;
}

const toFieldPath = (name: string) => name.replaceAll("[]", "");
const fieldNames = (spec: Spec, schema: SchemaOrBoolean | undefined) =>
  Object.keys(flatten(spec, schema).properties ?? {});

/** Describes fields of a named schema. */
export function describeSchemaParts(spec: Spec, name: string, { fields = {} }: FrontMatter, onPart: OnPart): void {
  const schemas = spec.components?.schemas ?? {};
  for (const [field, text] of Object.entries(fields)) {
    const schema = own(schemas, name);
    const changed = withField(spec, schema, toFieldPath(field), text);
    // A schema that extends others goes on doing so, with the described field as its own.
    const first = Object.keys(changed?.properties ?? {}).find(
      (key) => toFieldPath(field) === key || toFieldPath(field).startsWith(`${key}.`),
    );
    if (changed && first !== undefined && isObject(schema) && schema.allOf) {
      put(schemas, name, {
        ...schema,
        properties: { ...schema.properties, [first]: own(changed.properties, first) ?? {} },
      });
    } else if (changed) put(schemas, name, changed);
    onPart("fields", field, changed !== undefined, () => fieldNames(spec, schema));
  }
}

/** Describes parameters, fields and responses of an operation. `located` may be from another copy of the spec. */
export function describeOperationParts(spec: Spec, { at, item }: Located, meta: FrontMatter, onPart: OnPart): void {
  const operation = valueAt(spec, at) as Located["operation"];
  const responses = operation.responses ?? {};

  for (const [name, description] of Object.entries(meta.parameters ?? {})) {
    const all = listParameters(spec, { item, operation });
    const named = all.filter((parameter) => parameter.name === name);
    if (named.length > 0)
      operation.parameters = all.map((parameter) =>
        clone(named.includes(parameter) ? { ...parameter, description } : parameter),
      );
    onPart("parameters", name, named.length > 0, () => all.map((parameter) => parameter.name));
  }

  for (const [code, description] of Object.entries(meta.responses ?? {})) {
    const response = own(responses, code);
    if (response) put(responses, code, { ...clone(deref(spec, response)), description });
    onPart("responses", code, response !== undefined, () => Object.keys(responses));
  }

  for (const [field, text] of Object.entries(meta.fields ?? {})) {
    const choices: string[] = [];
    const describeIn = <T extends { content?: Content }>(holder: T): T | undefined => {
      const copy = clone(deref(spec, holder));
      const changes = Object.values(copy.content ?? {}).filter((media) => {
        choices.push(...fieldNames(spec, media.schema));
        const schema = withField(spec, media.schema, toFieldPath(field), text);
        return schema && Object.assign(media, { schema });
      });
      return changes.length > 0 ? copy : undefined;
    };
    const body = operation.requestBody && describeIn(operation.requestBody);
    if (body) operation.requestBody = body;
    const answers = Object.entries(responses).filter(([code, response]) => {
      const changed = code.startsWith("2") && describeIn(response);
      return changed && put(responses, code, changed);
    });
    onPart("fields", field, !!body || answers.length > 0, () => choices);
  }
}
