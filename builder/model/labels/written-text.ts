/** What a person wrote about an operation, apart from what a scanner filled in. */
import { blocks, oneLine } from "../../base/markdown.ts";
import type { Located } from "../../openapi/operations.ts";
import type { Reading } from "../reading.ts";
import { stripRoute } from "./id-phrase.ts";
import { dropStockComments, isPlaceholder, isStockComment } from "./stock-comments.ts";
import { isPlural, isVerb, PLAIN_ACTIONS, toWords } from "./vocabulary.ts";

type Rules = Reading["rules"];

/** A summary of more than 120 characters is a paragraph. A first sentence of up to 80 makes a label. */
const MOST = { summary: 120, sentence: 80 };

/** A summary, and what it is: a `name` from the code may still give a label, and a `missing` one gives nothing. */
export interface Summary {
  kind: "label" | "paragraph" | "name" | "missing";
  text: string;
}

function repeatsPath(text: string, { path }: Located): boolean {
  if (/^(?:(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)[|:]? ?){0,3}\/\S*$|^[{:]\w+\??\}?$/i.test(text)) return true;
  const route = text.replace(/^(?:(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\|?){1,3} /, "").replaceAll("?}", "}");
  // "Login" and "Cancelar" are labels, though they are segments too. "Products" is not.
  const spelling = isPlural(route) || /^(?:api|v\d+)$/i.test(route) ? route.toLowerCase() : route;
  return [route, spelling].some((each) => `${path}/`.includes(`/${each}/`));
}

function isCodeName(text: string, located: Located): boolean {
  const id = located.operation.operationId ?? "";
  // FastAPI makes "Read Item" of the function `read_item`.
  const name = stripRoute(id, located);
  if (name !== id && text.toLowerCase() === name.replaceAll("_", " ").trim().toLowerCase() && !/\b[a-z]/.test(text))
    return true;
  if (!/^[\w.@:\\/#()-]+$/.test(text)) return false;
  const [first = "", ...others] = toWords(text);
  if (/^[a-z]+(?:$|[A-Z]|-[a-z])|_|\w(?:[.@\\#]|::)\w|Controller/.test(text)) return true;
  if (others.length === 0) return /^(?:index|show|store|destroy|invoke)$/.test(first);
  return /^[A-Za-z0-9]+$/.test(text) && (text === id || isVerb(first, "post") || PLAIN_ACTIONS.has(first));
}

/** An operation's summary, judged by the rules that are on. */
export function readSummary(located: Located, rules: Rules): Summary {
  const written = located.operation.summary?.trim() ?? "";
  const text = oneLine(written);
  const judge = (): Summary["kind"] => {
    if (text === "") return "missing";
    if (rules["stock-comments"] !== false && isStockComment(text, located.path)) return "missing";
    if (rules["long-summaries"] !== false && (text.length > MOST.summary || /\n[ \r]*\n/.test(written)))
      return "paragraph";
    if (rules["scanner-summaries"] === false || text.length > MOST.summary) return "label";
    if (!/[\p{L}\p{N}]/u.test(text) || isPlaceholder(text) || repeatsPath(text, located)) return "missing";
    return isCodeName(text, located) ? "name" : "label";
  };
  const kind = judge();
  return { kind, text: kind === "paragraph" ? written : text };
}

/** The first sentence of a paragraph as plain text, if it is short enough for a label. */
export function findOpening(paragraph: string): string | undefined {
  const [first = ""] = paragraph.slice(0, 400).split(/(?<!\b(?:e\.g|i\.e|etc|vs))\.\s|。|\n[ \r]*\n/);
  const plain = oneLine(first.replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1").replace(/<\/?[a-z]+>|`|\*\*|^#+ /g, "")).trim();
  return plain !== "" && plain.length <= MOST.sentence ? plain.replace(/\.$/, "") : undefined;
}

/** The description that readers see: a summary that is a paragraph, then `description` without stock comments. */
export function readDescription(located: Located, description: unknown, rules: Rules): string | undefined {
  const clean = (text: string) => (rules["stock-comments"] === false ? text : dropStockComments(text, located.path));
  const own = typeof description === "string" ? clean(description) : "";
  const { kind, text } = readSummary(located, rules);
  return (kind === "paragraph" && !own.includes(text) ? blocks(clean(text), own) : own) || undefined;
}
