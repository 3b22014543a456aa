/** Decides try-it's inputs for a body that is a form or a file. Swagger UI knows only some spellings of a file. */
import type { Inputs } from "../../../site/data/driver-hints.ts";
import type { MediaType, Spec } from "../../../site/data/openapi.ts";
import { asObject, put } from "../../base/json.ts";
import { chooseExample } from "../../model/requests/sample-value.ts";
import { isFile, type Meaning, readSchema } from "../../openapi/schema/meaning.ts";

const FORM = /^(?:multipart\/|application\/x-www-form-urlencoded)/i;

/** A meaning, and that of each of its options. */
const withOptions = (spec: Spec, meaning: Meaning) => [
  meaning,
  ...meaning.choices.flatMap(({ options }) => options.map(({ schema }) => readSchema(spec, schema))),
];

/** The inputs for a request's media type, or nothing when it is typed as text. */
export function planInputs(spec: Spec, type: string, media: MediaType): Inputs | undefined {
  const body = readSchema(spec, media.schema);
  if (!FORM.test(type)) return isFile(body) ? { isFile: true } : undefined;
  const files: NonNullable<Inputs["files"]> = {};
  const fields = withOptions(spec, body).flatMap(({ keywords }) => Object.entries(keywords.properties ?? {}));
  for (const [name, field] of /^multipart/i.test(type) ? fields : []) {
    const forms = withOptions(spec, readSchema(spec, field));
    if (forms.some(({ keywords }) => keywords.items && isFile(readSchema(spec, keywords.items))))
      put(files, name, "many");
    else if (forms.some(isFile)) put(files, name, "one");
  }
  const values = Object.entries(asObject(chooseExample(spec, media, "request")));
  const start = Object.fromEntries(values.filter(([name]) => !Object.hasOwn(files, name)));
  return Object.keys(files).length > 0 ? { files, start } : { start };
}
