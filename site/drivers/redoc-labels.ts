import { t } from "../shell/translate.ts";

const NAMES = [
  "enum",
  "enumSingleValue",
  "enumArray",
  "default",
  "deprecated",
  "example",
  "examples",
  "recursive",
  "arrayOf",
  "webhook",
  "const",
  "responses",
  "callbackResponses",
  "requestSamples",
  "responseSamples",
] as const;

/** Redoc's `labels` option, in the site's language. scripts/redoc-word-patches.ts has the words that it cannot set. */
export const redocLabels = (): Record<string, string> =>
  Object.fromEntries(NAMES.map((name) => [name, t(`redoc.${name}`)]));
