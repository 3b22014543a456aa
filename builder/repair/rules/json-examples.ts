import type { Spec } from "../../../site/data/openapi.ts";
import { parseData } from "../../base/files/parse.ts";
import type { JsonObject } from "../../base/json.ts";
import { asObject } from "../../base/json.ts";
import type { Path } from "../../openapi/pointer.ts";
import { deref } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import type { Context, Rule } from "../rule.ts";

/** The object or list that a text spells in JSON, if the schema wants that and not text. */
function parseExample(text: unknown, schema: unknown, isJsonBody: boolean, { root }: Context): unknown {
  if (typeof text !== "string" || !/^\s*[[{]/.test(text)) return undefined;
  const { types, choices } = readSchema(root as Spec, asObject(schema));
  const all = [
    ...types,
    ...choices.flatMap(({ options }) => options.flatMap((option) => readSchema(root as Spec, option.schema).types)),
  ];
  if (all.includes("string") || (all.length === 0 && !isJsonBody)) return undefined;
  try {
    JSON.parse(text);
    return parseData(text, "");
  } catch {
    return undefined;
  }
}

function mend(holder: JsonObject, context: Context): void {
  const { kind, path, root } = context;
  // In a body of another type, such as text/plain or NDJSON, the text is the example as it is sent.
  const isJsonBody = kind === "mediaType" && /^(?:[^;]*[/+]json|\*\/\*)\s*(?:;|$)/i.test(String(path.at(-1)));
  if (kind === "mediaType" && !isJsonBody) return;
  const convert = (owner: JsonObject, key: string, ...at: Path) => {
    const parsed = parseExample(owner[key], kind === "schema" ? holder : holder.schema, isJsonBody, context);
    if (parsed === undefined) return;
    owner[key] = parsed;
    context.note("The example was JSON inside a string. It is now the value itself.", ...at);
  };
  convert(holder, "example", "example");
  for (const [name, written] of Object.entries(holder.examples ?? {})) {
    if (kind === "schema") convert(holder.examples as JsonObject, name, "examples", name);
    else convert(deref(root, asObject(written)), "value", "examples", name);
  }
}

/** Parses an object's or a list's example that is written as a string of JSON, which clients would send in quotes. */
export const jsonExamples: Rule = {
  id: "json-examples",
  summary: "examples written as JSON strings turned into values",
  stage: "examples",
  visit: { mediaType: mend, parameter: mend, header: mend, schema: mend },
};
