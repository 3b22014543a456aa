/** Swagger UI shows neither a discriminator's keys nor what an enum's values mean, so they join the description. */
import { isObject, type JsonObject, type Spec } from "../data/openapi.ts";
import { parseSchemaName } from "./bound-refs.ts";

const LABELS_KEY = "x-enumDescriptions";
/** Keys that hold values, in which an object is data even if it looks like a schema. */
const VALUE_KEYS = new Set(["example", "examples", "default", "enum", "const"]);

/** Text from a spec in bold, with nothing that Markdown would act on. */
const bold = (text: unknown) =>
  `**${String(text)
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[!-/:-@[-`{-~]/g, "\\$&")}**`;

function describe(schema: JsonObject): void {
  const { discriminator, [LABELS_KEY]: labels } = schema;
  const lines: string[] = [];
  if (isObject(discriminator) && isObject(discriminator.mapping))
    for (const [key, ref] of Object.entries(discriminator.mapping))
      lines.push(`- ${bold(discriminator.propertyName)} is ${bold(key)} for ${bold(parseSchemaName(ref) ?? ref)}`);
  if (isObject(labels)) {
    for (const [value, label] of Object.entries(labels))
      if (label) lines.push(`- ${bold(value)}: ${String(label).replaceAll("\n", "\n  ")}`);
    delete schema[LABELS_KEY];
  }
  if (lines.length > 0) schema.description = [schema.description, lines.join("\n")].filter(Boolean).join("\n\n");
}

/** Adds the keys and the meanings to each schema's description, in place. */
export function describeKeysAndValues(spec: Spec): void {
  const enter = (value: unknown, isMapOfNames: boolean) => {
    if (typeof value !== "object" || value === null) return;
    if (isObject(value) && !isMapOfNames) describe(value);
    for (const [key, child] of Object.entries(value))
      if (isMapOfNames || !VALUE_KEYS.has(key))
        enter(child, !isMapOfNames && /^(?:properties|schemas|responses)$/.test(key));
  };
  enter(spec, false);
}
