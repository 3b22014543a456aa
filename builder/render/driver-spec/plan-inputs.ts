/** Decides try-it's inputs for a body that is a form or a file. Swagger UI knows only some spellings of a file. */
import type { Inputs } from "../../../site/data/driver-hints.ts";
import type { MediaType, Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType, narrowMediaType } from "../../../site/data/wire/media-kinds.ts";
import { listBracketed } from "../../../site/data/wire/styles.ts";
import { readFieldStyle } from "../../../site/data/wire/stylings.ts";
import { asObject, put } from "../../base/json.ts";
import { sampleBody } from "../../model/requests/body.ts";
import { holdsFile, markFiles, UPLOAD } from "../../model/requests/files.ts";
import { type FormField, listFormFields, splitItems, writeField } from "../../model/requests/form.ts";
import { listPartFields, listPartHeaders } from "../../model/requests/multipart.ts";
import { chooseExample, sampleSchema } from "../../model/requests/sample-value.ts";
import type { Naming } from "../../model/requests/values/naming.ts";
import { isFile, readSchema } from "../../openapi/schema/meaning.ts";

/** A field's starting value. One with a media type of its own, such as XML, is written out in that type. */
function toStart(spec: Spec, field: FormField): unknown {
  if (!field.encoding.contentType || readFieldStyle(field)) return field.value;
  const texts = splitItems(spec, field).map((item) => writeField(spec, item).text);
  return Array.isArray(field.value) ? texts : texts[0];
}

/** The fields that the example leaves out, in any option of the body. They start empty, but may still be files. */
function listOtherFields(spec: Spec, media: MediaType, given: FormField[]): FormField[] {
  const body = readSchema(spec, media.schema);
  const options = body.choices.flatMap((choice) => choice.options.map(({ schema }) => readSchema(spec, schema)));
  const names = new Set(given.map(({ name }) => name));
  return [body, ...options]
    .flatMap(({ keywords }) => Object.entries(keywords.properties ?? {}))
    .filter(([name]) => !names.has(name))
    .map(([name, schema]) => ({
      name,
      schema,
      value: sampleSchema(spec, schema),
      encoding: media.encoding?.[name] ?? {},
    }));
}

function planParts(spec: Spec, media: MediaType, naming: Naming): Inputs {
  const inputs: Required<Omit<Inputs, "isFile">> = { start: {}, files: {}, split: [], headers: {} };
  const given = listPartFields(spec, media, chooseExample(spec, media, "request", naming));
  for (const field of [...given, ...listOtherFields(spec, media, given)]) {
    const [value, isGiven] = [markFiles(spec, field), given.includes(field)];
    const headers = listPartHeaders(spec, field.encoding);
    if (headers.length > 0) put(inputs.headers, field.name, headers);
    if ([value].flat().includes(UPLOAD)) put(inputs.files, field.name, value === UPLOAD ? "one" : "many");
    else if (holdsFile(value)) {
      // A file inside an object gets an input of its own, under the name that it is sent by: `pages[0][scan]`.
      inputs.split.push(field.name);
      for (const [name, leaf] of listBracketed(field.name, value)) {
        if (leaf === UPLOAD) put(inputs.files, name, "one");
        else put(inputs.start, name, isGiven ? leaf : "");
      }
    } else if (isGiven) put(inputs.start, field.name, toStart(spec, field));
  }
  return inputs;
}

/** The inputs for a request's media type, or nothing when it is typed as one text. */
export function planInputs(spec: Spec, type: string, media: MediaType, naming: Naming): Inputs | undefined {
  const kind = classifyMediaType(narrowMediaType(type, "application/json"));
  if (kind === "multipart") return planParts(spec, media, naming);
  if (kind === "form") {
    const fields = listFormFields(spec, media, asObject(chooseExample(spec, media, "request", naming)));
    return { start: Object.fromEntries(fields.map((field) => [field.name, toStart(spec, field)])) };
  }
  const takesFile =
    kind === "json"
      ? isFile(readSchema(spec, media.schema))
      : sampleBody(spec, { content: { [type]: media } })?.kind === "file";
  return takesFile ? { isFile: true } : undefined;
}
