import type { Spec } from "../../../site/data/openapi.ts";
import type { Wire } from "../../../site/data/wire/request.ts";
import { DEFAULT_LANGUAGES, LANGUAGE_IDS, LANGUAGES, type LanguageId } from "../../../site/samples/languages.ts";
import { objectsIn } from "../../base/json.ts";
import { sampleRequest } from "../../model/requests/sample-request.ts";
import { toWire } from "../../model/requests/wire.ts";
import type { Located } from "../../openapi/operations.ts";
import { BUILD_WRITERS } from "./build-writers.ts";
import { listExampleChoices, listServerChoices } from "./request-choices.ts";

export interface CodeSample {
  /** What the reader's choice is remembered by. */
  id: string;
  label: string;
  language: string;
  /** Absent where the browser writes it. */
  source?: string;
  /** Whether it is from `x-codeSamples`. */
  isWritten?: boolean;
}

/** What an operation's sample box shows. The first tab always has its source. */
export interface CodeSamples {
  tabs: CodeSample[];
  /** Absent when no tab is generated. */
  request?: {
    wire: Wire;
    servers: ReturnType<typeof listServerChoices>;
    examples: ReturnType<typeof listExampleChoices>;
  };
}

function listWritten({ operation }: Located): CodeSample[] {
  const taken = new Set<string>();
  return objectsIn(operation["x-codeSamples"] ?? operation["x-code-samples"]).map(({ lang = "", label, source }) => {
    const language = String(lang);
    const shown = String(label || lang || "Sample");
    const known = LANGUAGE_IDS.find((id) => LANGUAGES[id].names.test(language));
    const id = known && !taken.has(known) ? known : `x-${shown}`;
    taken.add(id);
    return { id, label: shown, language, source: String(source).trimEnd(), isWritten: true };
  });
}

/**
 * An operation's request samples: the spec's own first, then generated ones in the `languages` that those leave out.
 * One generated sample is written now, for readers without JavaScript: the first that a build can write, or else curl.
 */
export function codeSamples(
  spec: Spec,
  located: Located,
  origin: string | undefined,
  languages: LanguageId[] = DEFAULT_LANGUAGES,
): CodeSamples {
  const written = listWritten(located);
  const missing = languages.filter((id) => !written.some((sample) => sample.id === id));
  if (located.webhook || missing.length === 0) return { tabs: written };
  const wire = toWire(sampleRequest(spec, located, origin));
  const first = missing.find((id) => BUILD_WRITERS[id]) ?? (written.length > 0 ? undefined : "curl");
  const generated = [...new Set(first ? [first, ...missing] : missing)].map((id) => ({
    id,
    label: LANGUAGES[id].label,
    language: LANGUAGES[id].fence,
    source: id === first ? BUILD_WRITERS[id]?.(wire) : undefined,
  }));
  const servers = listServerChoices(spec, located, origin);
  return {
    tabs: [...written, ...generated],
    request: { wire, servers, examples: listExampleChoices(spec, located, wire.body) },
  };
}
