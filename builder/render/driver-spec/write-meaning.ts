/** Writes a schema's meaning as a schema that both drivers read rightly. */
import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { toJson } from "../../base/big-integer.ts";
import { asObject, clone, take } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { isOnlyWords } from "../../openapi/schema/flatten.ts";
import { CONFLICTS } from "../../openapi/schema/intersect.ts";
import { type Choice, type Meaning, nameOption, withKeys } from "../../openapi/schema/meaning.ts";
import { optionsClash } from "./clashes.ts";
import { addSentence } from "./driver-text.ts";

/** A driver shows one group of options, so each later group is repeated inside them, up to this many combinations. */
const MAX_COMBINATIONS = 200;

/** The first group, with the others inside each of its options. `shared` is merged into the innermost options. */
function nestChoices([choice, ...others]: Choice[], shared: SchemaOrBoolean[]): Schema {
  if (!choice) return {};
  const options = choice.options.map((option) => {
    const [title, schema] = [nameOption(option), withKeys(choice, option)];
    if (others.length === 0 && shared.length === 0 && schema === option.schema) return schema;
    return { ...(title && { title }), allOf: [...shared, schema], ...nestChoices(others, []) };
  });
  return { [choice.kind]: options };
}

/** Says in words what has no room in the keywords: a second `pattern`, or a group past the limit on combinations. */
function stateLeftovers(schema: Schema, rules: Schema[], choices: Choice[]): void {
  for (const rule of rules) addSentence(schema, t("field.mustSatisfy", { rule: code(toJson(rule)) }));
  for (const { kind, options } of choices) {
    const names = options.map((option) => code(nameOption(option) ?? toJson(option.schema)));
    addSentence(schema, t(kind === "oneOf" ? "field.mustBeOne" : "field.mustBeAny", { names: names.join(", ") }));
  }
}

function allowNull(schema: Schema, spec: Spec): void {
  if (spec.openapi.startsWith("3.0")) {
    if (Array.isArray(schema.type)) {
      const types = schema.type.filter((type) => type !== "null");
      if (types.length === 1) schema.type = types[0];
    }
    schema.nullable = true;
    return;
  }
  delete schema.nullable;
  if (schema.type !== undefined) schema.type = [...new Set([schema.type, "null"].flat())];
  else (schema.oneOf ?? schema.anyOf ?? schema.enum)?.push(schema.enum ? null : { type: "null" });
}

/** A new schema with no `$ref` or `allOf` of its own. Fields and options keep their refs. */
export function writeMeaning(spec: Spec, { keywords, also, choices, nullable }: Meaning): Schema {
  let combinations = 1;
  const shown = choices.filter(({ options }, index) => {
    combinations *= options.length;
    return index === 0 || combinations <= MAX_COMBINATIONS;
  });
  const own: Schema = { ...keywords };
  take(own, [CONFLICTS]);
  if (Array.isArray(own.type) && own.type.length === 1) own.type = own.type[0];

  const options = shown.slice(0, 1).flatMap((choice) => choice.options.map((option) => withKeys(choice, option)));
  const limits = Object.keys(own).filter((key) => !isOnlyWords({ [key]: true }));
  const shared = optionsClash(spec, own, options) ? [asObject(take(own, limits))] : [];
  const schema = clone({ ...own, ...nestChoices(shown, shared) });
  stateLeftovers(schema, also, choices.slice(shown.length));
  if (nullable) allowNull(schema, spec);
  return schema;
}
