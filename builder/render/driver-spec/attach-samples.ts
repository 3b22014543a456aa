/** Hands the drivers and the mock the builder's samples. Their own samplers ignore many keywords. */
import { INPUTS_KEY, SAMPLE_KEYS, type Samples, START_KEY } from "../../../site/data/driver-hints.ts";
import type { Header, MediaType, Parameter, Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { asObject, clone, isObject, type JsonObject, own, put } from "../../base/json.ts";
import { listSamples } from "../../model/requests/list-samples.ts";
import { writeMedia } from "../../model/requests/media-types.ts";
import { chooseExample, listExamples } from "../../model/requests/sample-value.ts";
import { type Naming, nameBody, nameParameter } from "../../model/requests/values/naming.ts";
import { deref, parseSchemaName } from "../../openapi/pointer.ts";
import { isFile, readSchema } from "../../openapi/schema/meaning.ts";
import type { Travel } from "../../openapi/schema/validate.ts";
import { walk } from "../../openapi/walk.ts";
import { createPlainTest } from "./plain-schemas.ts";
import { planInputs } from "./plan-inputs.ts";

/** Sampling all 272 of GitHub's webhooks would slow its build by a tenth. */
const MAX_WEBHOOKS = 100;

/** Turns the examples and samples of a body into its media type's text, such as XML. */
function writeAsText(source: Spec, type: string, media: MediaType, samples: Samples): void {
  const convert = (holder: JsonObject, key: string) => {
    const value = own(holder, key);
    if (value !== undefined) put(holder, key, writeMedia(source, type, media.schema, value));
  };
  convert(media, "example");
  for (const [name, example] of Object.entries(media.examples ?? {})) {
    const copy = put(asObject(media.examples), name, clone(deref(source, example)));
    for (const key of ["value", "dataValue"]) convert(copy, key);
  }
  for (const name of Object.keys(samples)) convert(samples, name);
}

/** Puts first the example that the code samples use, since try-it and the mock start from it. Says if there is one. */
function leadWithChosen(source: Spec, holder: Header, travel: Travel): boolean {
  const examples = listExamples(source, holder);
  if (examples.length === 0) return false;
  const chosen = chooseExample(source, holder, travel);
  const at = examples.find(({ value }) => value === chosen)?.at;
  const name = at?.[1];
  if (name !== undefined) holder.examples = { [name]: {}, ...holder.examples };
  return at !== undefined;
}

/** Gives a required parameter with no example the value that try-it starts from. */
function sampleParameter(source: Spec, parameter: Parameter, path: string): void {
  if (leadWithChosen(source, parameter, "request") || !parameter.required) return;
  parameter[START_KEY] = chooseExample(source, parameter, "request", nameParameter(parameter, path));
}

/**
 * Adds samples and try-it's inputs to the bodies and parameters of `copy`, whose schemas must still be as in `source`.
 * Gives the samples that belong on named schemas, by name.
 */
export function attachSamples(copy: Spec, source: Spec): Map<string, JsonObject> {
  const shared = new Map<string, JsonObject>();
  const attach = (media: MediaType, type: string, travel: Travel, naming: Naming) => {
    const inputs = travel === "request" ? planInputs(source, type, media, naming) : undefined;
    if (inputs) {
      media[INPUTS_KEY] = inputs;
      return;
    }
    const { schema } = media;
    const [key, isText] = [SAMPLE_KEYS[travel], ["xml", "json-lines"].includes(classifyMediaType(type))];
    const needsSample = !leadWithChosen(source, media, travel) && isObject(schema);
    const name = needsSample && Object.keys(schema).length === 1 ? parseSchemaName(schema.$ref ?? "") : undefined;
    if (needsSample && name !== undefined && !isText) {
      const holder = shared.get(name) ?? {};
      holder[key] ??= listSamples(source, schema, travel);
      shared.set(name, holder);
      media[key] = name;
    } else if (needsSample && !isFile(readSchema(source, schema)))
      media[key] = listSamples(source, schema, travel, naming);
    if (isText) writeAsText(source, type, media, asObject(media[key]));
  };
  const hasManyWebhooks = Object.keys(asObject(source.webhooks ?? source["x-webhooks"])).length > MAX_WEBHOOKS;
  const isPlain = createPlainTest(source);
  walk(copy, "root", (node, kind, at) => {
    const [section] = at;
    const path = section === "paths" ? String(at[1]) : "";
    if (kind === "parameter" && typeof node.name === "string") sampleParameter(source, node as Parameter, path);
    if (kind !== "requestBody" && kind !== "response") return kind !== "schema";
    const content = asObject(node.content);
    for (const [type, written] of Object.entries(content)) {
      const media: MediaType = asObject(written).$ref
        ? put(content, type, clone(deref(source, asObject(written))))
        : asObject(written);
      if (media.itemSchema !== undefined) media.schema ??= { type: "array", items: media.itemSchema };
      // Nothing sends or mocks a webhook's payload, so where there are very many, the drivers sample the plain ones.
      const isOnlyShown = hasManyWebhooks && /webhooks$/.test(String(section)) && classifyMediaType(type) === "json";
      if (!(isOnlyShown && isPlain(media.schema)))
        attach(media, type, kind === "response" ? "response" : "request", nameBody(asObject(written).$ref ? "" : path));
    }
    return false;
  });
  return shared;
}
