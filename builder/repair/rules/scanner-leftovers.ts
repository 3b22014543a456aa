import { isNumeric } from "../../base/big-integer.ts";
import { asObject, isObject, type JsonObject, own } from "../../base/json.ts";
import { deref } from "../../openapi/pointer.ts";
import { describeSize, toSizeKeywords } from "../laravel/sizes.ts";
import { type Context, type Rule, sayInPlace } from "../rule.ts";

const COLUMN_TYPE =
  /^(string|(?:var)?char|(?:tiny|medium|long)?text|(?:big|small|tiny|medium)?int(?:eger)?|bool(?:ean)?|date(?:time(?:tz)?)?|time(?:stamp)?|float|double|decimal|jsonb?|guid|uuid|blob|binary)(?:\((\d+)(?:, ?\d+)?\))?(?: unsigned)?$/;

/** Mezatsong describes a model's field by its column's type: `bigint`, `string(255)`. */
function dropColumnType(schema: JsonObject, context: Context): void {
  const [whole, type = "", length] = COLUMN_TYPE.exec(String(schema.description)) ?? [];
  if (!whole || context.path[0] !== "components") return;
  if (length && schema.type === "string" && /string|char/.test(type)) schema.maxLength ??= Number(length);
  delete schema.description;
  context.note("The description was only a column's type.", "description");
}

/** g4t writes the rules `min` and `max` as `minimum` and `maximum`, whatever they measure. */
function moveBounds(schema: JsonObject, context: Context): void {
  const measure = schema.format === "binary" ? "file" : schema.type;
  if (measure !== "file" && measure !== "string" && measure !== "array") return;
  for (const key of ["minimum", "maximum"]) {
    if (!isNumeric(schema[key])) continue;
    const [rule, args] = [key.slice(0, 3), [String(schema[key])]];
    const keywords = toSizeKeywords(rule, args, measure);
    if (keywords) Object.assign(schema, { ...keywords, ...schema });
    else sayInPlace(schema, describeSize(rule, args, measure));
    delete schema[key];
    context.note(`"${key}" was read as a limit on the ${measure}'s size.`, key);
  }
}

/** RonasIT calls every PHP array a list, and the answer that it recorded shows which are objects. */
function retypeObjects({ schema, example }: JsonObject, context: Context): void {
  const { properties } = deref(context.root, asObject(schema));
  for (const [name, written] of Object.entries(asObject(properties))) {
    const property = asObject(written);
    const isVagueList = property.type === "array" && Object.keys(asObject(property.items)).length === 0;
    if (!isVagueList || !isObject(own(asObject(example), name))) continue;
    property.type = "object";
    delete property.items;
    context.note(`"${name}" is an object in the recorded example, and not a list.`, "schema");
  }
}

/** Mends what Laravel's scanners write in place of a description, a limit or a type. */
export const scannerLeftovers: Rule = {
  id: "scanner-leftovers",
  summary: "column types, echoed names and misplaced limits mended",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      if (context.origin.scanner === "mtrajano") dropColumnType(schema, context);
      if (context.origin.scanner === "g4t") moveBounds(schema, context);
    },
    mediaType(media, context) {
      if (context.origin.scanner === "ronasit") retypeObjects(media, context);
    },
    parameter(parameter, context) {
      if (context.origin.scanner !== "g4t" || !parameter.name || parameter.description !== parameter.name) return;
      delete parameter.description;
      context.note("The description only repeated the parameter's name.", "description");
    },
  },
};
