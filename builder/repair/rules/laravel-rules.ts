import { asObject, isObject, type JsonObject, objectAt, own, put, stringsIn } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { deref, type Path } from "../../openapi/pointer.ts";
import { applyConstraints } from "../laravel/constraints.ts";
import type { ValidationRule } from "../laravel/parse-rules.ts";
import { splitDescription } from "../laravel/split-description.ts";
import type { Context, Rule } from "../rule.ts";

/** A described value, and what its holder can say for it. */
interface Field {
  /** What has the description: a schema or a parameter. */
  described: JsonObject;
  at: Path;
  example?: unknown;
  setRequired?(isRequired: boolean): void;
  /** Takes a rule that is about the holder. Gives its sentence, `""` for none, or nothing to decline it. */
  claim?(rule: ValidationRule): string | undefined;
}

function convert({ described, at, example, setRequired, claim }: Field, context: Context): void {
  if (typeof described.description !== "string") return;
  const { prose, rules } = splitDescription(described.description, context.origin);
  if (rules.length === 0) return;
  const has = (...names: string[]) => rules.some(({ name }) => names.includes(name));
  // With `sometimes` or `exclude_if`, the other rules apply only to some requests.
  const isConditional = rules.some(({ name }) => /^(?:sometimes|exclude)/.test(name));
  if (isConditional) setRequired?.(false);
  else if (has("required", "present", "accepted", "declined")) setRequired?.(true);

  const claimed: string[] = [];
  const rest = rules.filter((rule) => {
    const sentence = rule.name === "required" && setRequired && !isConditional ? "" : claim?.(rule);
    if (sentence) claimed.push(sentence);
    return sentence === undefined;
  });
  const isParameter = context.kind === "parameter" && at.length === 0;
  const [media] = Object.values(asObject(described.content));
  const schema = isParameter ? objectAt(isObject(media) ? media : described, "schema") : described;
  const sentences = [...applyConstraints(rest, schema, { target: deref(context.root, schema), example }), ...claimed];
  const lead = sentences.length > 0 && /[\p{L}\p{N})`]$/u.test(prose) ? `${prose}.` : prose;
  described.description = [lead, sentences.join(" ")].filter(Boolean).join(prose.includes("\n") ? "\n\n" : " ");
  if (described.description === "") delete described.description;
  // The message quotes no rule, since the audit can be published and a rule may name a table.
  context.note("The description's validation rules are now constraints and sentences.", ...at, "description");
  context.again();
}

function convertProperty(holder: JsonObject, name: string, described: JsonObject, context: Context): void {
  const properties = asObject(holder.properties);
  const setRequired = (isRequired: boolean, field = name) => {
    const required = stringsIn(holder.required);
    holder.required = isRequired ? [...new Set([...required, field])] : required.filter((other) => other !== field);
    if (stringsIn(holder.required).length === 0) delete holder.required;
  };
  const claim = ({ name: rule, args: [twin = `${name}_confirmation`] }: ValidationRule) => {
    if (rule !== "confirmed") return undefined;
    // The twin takes the field's extensions, so that it is hidden when the field is.
    const shared = Object.entries(described).filter(([key]) => /^(?:type$|format$|x-)/.test(key));
    if (!own(properties, twin))
      put(properties, twin, { ...Object.fromEntries(shared), description: `Must be the same as ${code(name)}.` });
    if (stringsIn(holder.required).includes(name)) setRequired(true, twin);
    return `Must be repeated in ${code(twin)}.`;
  };
  const example = own(asObject(holder.example), name);
  convert({ described, at: ["properties", name], example, setRequired, claim }, context);
}

/** Turns the validation rules that a scanner left in a description into constraints and plain sentences. */
export const laravelRules: Rule = {
  id: "laravel-rules",
  summary: "validation rules made constraints and sentences",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      convert({ described: schema, at: [] }, context);
      if (!schema.properties && !schema.items) return;
      for (const [name, property] of Object.entries(asObject(schema.properties)))
        if (isObject(property) && property.description) convertProperty(schema, name, property, context);
      const claim = ({ name, args }: ValidationRule) => {
        if (name !== "distinct" || args.includes("ignore_case")) return undefined;
        schema.uniqueItems = true;
        return "";
      };
      if (isObject(schema.items)) convert({ described: schema.items, at: ["items"], claim }, context);
    },
    parameter(parameter, context) {
      if (parameter.$ref) return;
      const setRequired = (isRequired: boolean) => {
        if (parameter.in !== "path") parameter.required = isRequired;
      };
      convert({ described: parameter, at: [], example: parameter.example, setRequired }, context);
      if (isObject(parameter.schema)) convert({ described: parameter.schema, at: ["schema"], setRequired }, context);
    },
  },
};
