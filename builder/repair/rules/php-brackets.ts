import type { Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { asList, asObject, clone, groupBy, type JsonObject, objectAt, objectsIn, own } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import { isRuleLike, nestField, splitRuleName } from "../laravel/nested-names.ts";
import type { Context, Rule } from "../rule.ts";

const BRACKETS = { style: "deepObject", explode: true };

/** Whether nobody has said how a parameter or a form's field is written. */
const isUnstyled = (node: JsonObject) =>
  ["style", "explode", "content", "contentType", "allowReserved"].every((key) => node[key] === undefined);
const isPlainQuery = (parameter: JsonObject) => parameter.in === "query" && isUnstyled(parameter);
const readMeaning = (schema: unknown, { root }: Context) => readSchema(root as Spec, asObject(schema));

/** Whether a schema, or an option of it, is of a type. */
function mayBe(type: "array" | "object", schema: unknown, context: Context): boolean {
  const meaning = readMeaning(schema, context);
  const options = meaning.choices.flatMap(({ options }) =>
    options.map((option) => readMeaning(option.schema, context)),
  );
  return [meaning, ...options].some(({ types }) => types.includes(type));
}

/** Joins `ids` with `ids.*`, and `filter` with `filter.name`: the second of each describes a part of the first. */
function joinParts(holder: JsonObject, context: Context): void {
  const plain = objectsIn(holder.parameters).filter(isPlainQuery);
  for (const [stem, group] of groupBy(plain, ({ name }) => splitRuleName(String(name))[0])) {
    const parts = group.filter(({ name }) => isRuleLike(String(name)) && !String(name).endsWith("[]"));
    const whole = group.find(({ name }) => name === stem || name === `${stem}[]`);
    const isList = parts.some(({ name }) => String(name).includes("*"));
    const isContainer = whole && /array|object/.test(String(asObject(whole.schema).type));
    const [first] = parts;
    if (!first || !(isList || isContainer) || asObject(whole?.schema).$ref) continue;
    const joined = whole ?? { name: stem, in: "query" };
    const schema = objectAt(joined, "schema");
    const depth = ({ name }: JsonObject) => splitRuleName(String(name)).length;
    for (const { name, description, example, required, schema: written } of parts.toSorted(
      (a, b) => depth(a) - depth(b),
    )) {
      const steps = splitRuleName(String(name)).slice(1);
      const notes = { ...(description ? { description } : {}), ...(example === undefined ? {} : { example }) };
      nestField(schema, steps, { ...clone(asObject(written)), ...notes }, required === true);
      if (required === true && !steps.includes("*")) joined.required = true;
    }
    holder.parameters = asList(holder.parameters).flatMap((parameter) =>
      parameter === first && !whole ? [joined] : parts.includes(parameter as JsonObject) ? [] : [parameter],
    );
    context.note(`The parameters that describe parts of "${stem}" were joined.`, "parameters");
  }
}

function bracketParameter(parameter: JsonObject, context: Context): void {
  if (!isPlainQuery(parameter)) return;
  const written = String(parameter.name);
  const [stem, ...steps] = splitRuleName(written);
  // PHP would turn the dot of `filter.name` into an underscore.
  if (written.includes(".") && isRuleLike(written))
    parameter.name = stem + steps.map((step) => `[${step === "*" ? "" : step}]`).join("");
  const { types, keywords } = readMeaning(parameter.schema, context);
  const isFlatList =
    types.filter((type) => type !== "null").join() === "array" &&
    !mayBe("object", keywords.items, context) &&
    !mayBe("array", keywords.items, context);
  if (isFlatList) parameter.name = String(parameter.name).replace(/(?:\[\])?$/, "[]");
  else if (mayBe("object", parameter.schema, context) || mayBe("array", parameter.schema, context))
    Object.assign(parameter, BRACKETS);
  if (parameter.name !== written || parameter.style)
    context.note(`"${written}" is sent with brackets, as PHP reads it.`);
}

function bracketFields(body: JsonObject, context: Context): void {
  for (const [type, written] of Object.entries(asObject(body.content))) {
    if (classifyMediaType(type) !== "form" && !/^multipart\/form-data/i.test(type)) continue;
    const media = deref(context.root, asObject(written));
    const meaning = readMeaning(media.schema, context);
    const options = meaning.choices.flatMap(({ options }) => options.map(({ schema }) => readMeaning(schema, context)));
    for (const [name, schema] of [meaning, ...options].flatMap(({ keywords }) =>
      Object.entries(keywords.properties ?? {}),
    )) {
      const encoding = asObject(own(asObject(media.encoding), name));
      // The media type of a list of files is that of each file, and says nothing of their names.
      const isFiles = readMeaning(readMeaning(schema, context).keywords.items, context).keywords.format === "binary";
      if (!isUnstyled(isFiles ? { ...encoding, contentType: undefined } : encoding) || name.endsWith("[]")) continue;
      if (!mayBe("array", schema, context) && !mayBe("object", schema, context)) continue;
      Object.assign(objectAt(objectAt(media, "encoding"), name), BRACKETS);
      context.note(`"${name}" is sent with brackets, as PHP reads it.`, "content", type);
    }
  }
}

const onPhp = (mend: (node: JsonObject, context: Context) => void) => (node: JsonObject, context: Context) => {
  if (context.origin.isPhp) mend(node, context);
};

/**
 * Says in the spec how PHP reads lists and nested names, `ids[]=1&filter[name]=kb`, so that every client sends them so.
 * It runs after config, which therefore hides and changes parameters by the names that the scanner gave them.
 */
export const phpBrackets: Rule = {
  id: "php-brackets",
  summary: "lists and nested names written as PHP reads them",
  stage: "publish",
  visit: {
    pathItem: onPhp(joinParts),
    operation: onPhp(joinParts),
    parameter: onPhp(bracketParameter),
    requestBody: onPhp(bracketFields),
  },
};
