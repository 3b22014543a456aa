import { isBigInteger, isNumeric, readInteger, scalarText } from "../../base/big-integer.ts";
import { isObject, type JsonObject, objectsIn } from "../../base/json.ts";
import { listKeys, type ValueType } from "../../openapi/keys.ts";
import { type Context, type Rule, setAside } from "../rule.ts";

/** A number from a string of digits, or from itself. */
export function toNumber(value: unknown): unknown {
  if (isNumeric(value)) return value;
  if (typeof value !== "string" || !/^\s*-?\d+(?:\.\d+)?\s*$/.test(value)) return undefined;
  return value.includes(".") ? Number(value) : readInteger(value.trim());
}

/** True or false from the ways that PHP and YAML authors write them. */
export function toFlag(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value === "object") return undefined;
  const text = String(value).trim();
  return /^(?:true|1|yes|required)$/i.test(text) ? true : /^(?:false|0|no|)$/i.test(text) ? false : undefined;
}

const isText = (value: unknown) => typeof value === "string" && !isBigInteger(value);
const toList = (value: unknown) => (Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [value]);

function toTexts(value: unknown): unknown {
  if (Array.isArray(value) && value.every((item) => isText(item) && item !== "")) return value;
  const items = toList(value)
    .flat()
    .map((item) => (isObject(item) ? item.name : item));
  return items.filter((item) => item !== "" && item !== undefined && typeof item !== "object").map(scalarText);
}

const CONVERT: Record<ValueType, (value: unknown) => unknown> = {
  text: (value) =>
    typeof value !== "object"
      ? scalarText(value)
      : Array.isArray(value) && value.every(isText)
        ? value.join("\n")
        : undefined,
  flag: toFlag,
  number: toNumber,
  count: (value) => (Number(toNumber(value)) < 0 ? undefined : toNumber(value)),
  texts: toTexts,
  list: toList,
  object: (value) => (isObject(value) ? value : undefined),
  any: (value) => value,
};

/** rswag writes an enum as a map from each value to its meaning. PHP writes a list with gaps as a map too. */
function enumFromMap(schema: JsonObject, context: Context): void {
  if (!isObject(schema.enum) || Object.keys(schema.enum).every((key) => /^\d+$/.test(key))) return;
  schema["x-enumDescriptions"] ??= schema.enum;
  schema.enum = Object.keys(schema.enum);
  context.note("The enum is a map, and its keys were read as the values.", "enum");
}

/** Converts values that have the wrong JSON type, such as `nullable: "true"` and `maximum: "255"`. */
export const valueTypes: Rule = {
  id: "value-types",
  summary: "values converted to their proper type",
  stage: "shape",
  essential: true,
  visit: {
    schema(schema, context) {
      enumFromMap(schema, context);
      if (
        !isObject(schema.examples) ||
        !objectsIn(Object.values(schema.examples)).some((example) => "value" in example)
      )
        return;
      schema.examples = objectsIn(Object.values(schema.examples)).map((example) => example.value ?? null);
      context.note("A schema's named examples were made a list.", "examples");
    },
    any(node, context) {
      const known = listKeys(context.kind);
      for (const key in node) {
        const type = known.get(key)?.type;
        const value = node[key];
        // A ref in place of a text is for the refs stage.
        if (!type || (type === "text" && isText(value)) || (isObject(value) && typeof value.$ref === "string"))
          continue;
        if (type === "texts" && key === "required" && toFlag(value) !== undefined) continue;
        let converted = CONVERT[type](value);
        if (type === "count" && key !== "multipleOf" && typeof converted === "number" && !Number.isInteger(converted))
          converted = undefined;
        if (converted === value) continue;
        if (converted === undefined)
          context.note(`"${key}" has a value that does not fit. It is kept as "${setAside(node, key)}".`, key);
        else {
          node[key] = converted;
          context.note(
            `"${key}" was ${JSON.stringify(value).slice(0, 60)}, and is now ${JSON.stringify(converted).slice(0, 60)}.`,
            key,
          );
          if (converted === "" || (Array.isArray(converted) && converted.length === 0)) context.again();
        }
      }
    },
  },
};
