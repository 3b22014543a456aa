import { sample } from "openapi-sampler";
import type { Header, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { isBigInteger } from "../../base/big-integer.ts";
import { isObject } from "../../base/json.ts";
import { flatten, listTypes } from "../../openapi/schema/flatten.ts";
import { firstExample } from "../operation-facts.ts";

/** A sample has optional fields up to 60 values and 4 levels, and required ones up to 120 values and 8 levels. */
const BOUNDS = { values: 60, depth: 4 };
const MAX_LENGTH = 200;

/** A value that a schema allows in a request. The walk is ours so that it is bounded; openapi-sampler makes the leaves. */
export function sampleSchema(spec: Spec, start: SchemaOrBoolean | undefined): unknown {
  let values = 0;
  const make = (written: SchemaOrBoolean | undefined, depth: number, inside: string[]): unknown => {
    const refs = new Set<string>();
    const { oneOf, anyOf, ...schema } = flatten(spec, written, refs);
    values++;
    const given = [schema.example, schema.examples?.[0], schema.const, schema.default, schema.enum?.[0]].find(
      (value) => value !== undefined && value !== null,
    );
    if (given !== undefined) return given;
    const isLoop = [...refs].some((ref) => inside.includes(ref));
    const isSpent = (times: number) => isLoop || values > BOUNDS.values * times || depth > BOUNDS.depth * times;
    const below = (inner: SchemaOrBoolean | undefined) => make(inner, depth + 1, [...inside, ...refs]);

    const option = (oneOf ?? anyOf)?.find((each) => flatten(spec, each).type !== "null");
    if (option !== undefined && !isSpent(2)) return below({ allOf: [schema, option] });
    const [type] = listTypes(schema);
    if (type === "array") return isSpent(2) || !isObject(schema.items) ? [] : [below(schema.items)];
    if (type === "object" || type === undefined) {
      const fields = Object.entries(isSpent(2) ? {} : (schema.properties ?? {})).filter(
        ([, field]) => !flatten(spec, field).readOnly,
      );
      const filled = fields.flatMap(([name, field]) =>
        schema.required?.includes(name) || !isSpent(1) ? [[name, below(field)]] : [],
      );
      return type ? Object.fromEntries(filled) : "string";
    }
    const limits = Object.entries(schema).filter(
      ([key, value]) => /^(?:format|(?:exclusive)?[mM](?:in|ax)(?:imum|Length))$/.test(key) && !isBigInteger(value),
    );
    const leaf = {
      ...Object.fromEntries(limits),
      type,
      ...(Number(schema.minLength) > MAX_LENGTH && { minLength: MAX_LENGTH }),
    };
    return sample(leaf as Parameters<typeof sample>[0], { quiet: true });
  };
  return make(start, 0, []);
}

/** The example of a parameter or media type, or else a sample of its schema. */
export const chooseExample = (
  spec: Spec,
  holder: Pick<Header, "example" | "examples" | "schema" | "content">,
): unknown =>
  firstExample(spec, holder) ?? sampleSchema(spec, holder.schema ?? Object.values(holder.content ?? {})[0]?.schema);
