/** What each operation is called: its written summary, else a phrase from its id, else one from its route. */
import type { Spec } from "../../../site/data/openapi.ts";
import { groupBy } from "../../base/json.ts";
import { humanize } from "../../base/words.ts";
import { type Located, routeLabel } from "../../openapi/operations.ts";
import type { Reading } from "../reading.ts";
import { isReadableId } from "../slugs.ts";
import { distinguishLabels, qualifyLabel } from "./distinct-labels.ts";
import { phraseId } from "./id-phrase.ts";
import { type Phrase, wordPhrase } from "./phrase.ts";
import { createFactReader } from "./route-facts.ts";
import { phraseRoute } from "./route-phrase.ts";
import { isStockComment } from "./stock-comments.ts";
import { findOpening, readDescription, readSummary, type Summary } from "./written-text.ts";

/** An operation's words as readers see them. */
export interface Labelled {
  label: string;
  description: string | undefined;
  /** Whether a person wrote a summary. What a scanner filled in does not count. */
  hasSummary: boolean;
  /** What a derived label was worded from. */
  phrase?: Phrase | undefined;
}

function findWrittenLabel({ kind, text }: Summary, { webhook, path }: Located): string | undefined {
  if (kind === "label") return text;
  // Webhooks' paragraphs tend to open alike, and their names say which event each is.
  const opening = kind === "paragraph" && !webhook ? findOpening(text) : undefined;
  return opening && !isStockComment(opening, path) ? opening : undefined;
}

function nameWebhook(located: Located): string {
  const id = located.operation.operationId;
  return humanize(isReadableId(id) && !id.includes("/") ? id : located.path);
}

/** The label and description of each operation. `tags` has the groups that each is listed under. */
export function labelOperations(
  spec: Spec,
  tags: Map<Located, string[]>,
  rules: Reading["rules"],
): (located: Located) => Labelled {
  const readFacts = createFactReader(spec);
  const derivePhrase = (located: Located, { kind, text }: Summary) => {
    const route = phraseRoute(located, readFacts(located));
    const id = located.operation.operationId;
    // springfox has the method's name as the summary, and the same with a suffix as the id.
    if (kind === "name" && id?.startsWith(text)) return phraseId(text, located, route) ?? route;
    return phraseId(id, located, route) ?? (kind === "name" ? phraseId(text, located, route) : undefined) ?? route;
  };
  const draft = (located: Located) => {
    const summary = readSummary(located, rules);
    const written = findWrittenLabel(summary, located);
    const derives = written === undefined && rules["derived-labels"] !== false;
    const phrase = derives && !located.webhook ? derivePhrase(located, summary) : undefined;
    const derived = phrase ? wordPhrase(phrase) : derives && nameWebhook(located);
    const text = written ?? (derived || routeLabel(located));
    return { located, text, isWritten: written !== undefined, qualifiers: [], phrase, summary };
  };
  const drafts = new Map([...tags.keys()].map((located) => [located, draft(located)]));

  if (rules["distinct-labels"] !== false) {
    const listed = [...drafts.values()].flatMap((each) => (tags.get(each.located) ?? []).map((tag) => ({ tag, each })));
    distinguishLabels([...groupBy(listed, ({ tag }) => tag).values()].map((group) => group.map(({ each }) => each)));
  }
  return (located) => {
    const made = drafts.get(located) ?? draft(located);
    return {
      label: qualifyLabel(made),
      description: readDescription(located, located.operation.description || located.item.description, rules),
      hasSummary: made.summary.kind === "label" || made.summary.kind === "paragraph",
      phrase: made.phrase,
    };
  };
}
