/** Turns the builder's samples into examples, so that neither driver makes up values of its own. */
import { SAMPLE_KEYS, SCHEMA_SAMPLE_KEY, START_KEY } from "../data/driver-hints.ts";
import { isObject, type JsonObject, type Spec } from "../data/openapi.ts";

/** Calls `visit` for each body or parameter that has one of some keys, with that key. */
function visitHolders(
  spec: Spec,
  visit: (holder: JsonObject, key: string) => void,
  keys: string[] = Object.values(SAMPLE_KEYS),
): void {
  const enter = (value: unknown) => {
    if (typeof value !== "object" || value === null) return;
    const key = keys.find((each) => each in value);
    if (key) visit(value as JsonObject, key);
    else for (const child of Object.values(value)) enter(child);
  };
  const { schemas: _schemas, examples: _examples, ...components } = spec.components ?? {};
  enter([spec.paths, spec.webhooks, components]);
}

/** Gives a schema's page that has no sample of its own the one that bodies share, in place. */
export function lendBodySample(spec: Spec, schema: JsonObject): void {
  const samples = schema[SAMPLE_KEYS.response] ?? schema[SAMPLE_KEYS.request];
  if (isObject(samples)) spec[SCHEMA_SAMPLE_KEY] ??= { value: Object.values(samples)[0] };
}

/** Moves the samples that bodies share from their schemas to those bodies, in place. */
export function spreadSamples(spec: Spec): Spec {
  const schemas = spec.components?.schemas ?? {};
  visitHolders(spec, (holder, key) => {
    const name = holder[key];
    const schema = typeof name === "string" ? schemas[name] : undefined;
    if (isObject(schema)) holder[key] = schema[key];
  });
  for (const schema of Object.values(schemas))
    if (isObject(schema)) for (const key of Object.values(SAMPLE_KEYS)) delete schema[key];
  return spec;
}

/** Makes each body's samples its first examples, in place. */
export function showSamples(spec: Spec): void {
  visitHolders(spec, (holder, key) => {
    const samples = holder[key];
    if (!isObject(samples)) return;
    delete holder[key];
    const entries = Object.entries(samples);
    const written = isObject(holder.examples) ? Object.entries(holder.examples) : [];
    delete holder.example;
    if (entries.length === 1 && written.length === 0) holder.example = entries[0]?.[1];
    else {
      const made = entries.map(([name, value]) => [name || "Sample", { value }]);
      holder.examples = Object.fromEntries([...made, ...written]);
    }
  });
}

/** Fills try-it's parameters in, in place. Swagger UI takes `value` as typed by the reader, and shows no "Example" for it. */
export function fillParameters(spec: Spec): void {
  const fill = (parameter: JsonObject) => {
    const start = parameter[START_KEY];
    delete parameter[START_KEY];
    if (start === null) return;
    const isList = Array.isArray(start) && !parameter.content;
    parameter.value = isList || typeof start === "string" ? start : JSON.stringify(start, null, 2);
  };
  visitHolders(spec, fill, [START_KEY]);
}
