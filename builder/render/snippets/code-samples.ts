import type { Spec } from "../../../site/data/openapi.ts";
import { objectsIn } from "../../base/json.ts";
import { sampleRequest } from "../../model/requests/sample-request.ts";
import { toWire } from "../../model/requests/wire.ts";
import type { Located } from "../../openapi/operations.ts";
import { LANGUAGES } from "./languages.ts";

export interface CodeSample {
  label: string;
  language: string;
  source: string;
}

/** An operation's request samples: the spec's own first, then generated ones in the languages that those leave out. */
export function codeSamples(spec: Spec, located: Located, origin: string | undefined): CodeSample[] {
  const { operation, webhook } = located;
  const written = objectsIn(operation["x-codeSamples"] ?? operation["x-code-samples"]).map(
    ({ lang = "", label, source }) => ({
      label: String(label || lang || "Sample"),
      language: String(lang),
      source: String(source).trimEnd(),
    }),
  );
  if (webhook) return written;
  const wire = toWire(sampleRequest(spec, located, origin));
  const missing = LANGUAGES.filter(({ names }) => !written.some(({ language }) => names.test(language)));
  return [...written, ...missing.map(({ label, language, write }) => ({ label, language, source: write(wire) }))];
}
