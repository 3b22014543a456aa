/** HTML by template, escaped by default: only what `html` or `trusted` made is inserted as markup. */
import { flatText } from "./flat-text.ts";

export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Piece = Html | string | number | false | undefined | readonly Piece[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that is safe in an element or a double-quoted attribute. */
export const escapeHtml = (text: string): string =>
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char) : text;

function render(piece: Piece): string {
  if (piece instanceof Html) return piece.markup;
  if (piece === false || piece === undefined) return "";
  if (!Array.isArray(piece)) return escapeHtml(String(piece));
  let markup = "";
  for (const inner of piece) markup += render(inner);
  return markup;
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** The template tag. Line breaks and their indentation are dropped, so a template can be laid out freely. */
export function html(template: TemplateStringsArray, ...pieces: Piece[]): Html {
  let parts = compacted.get(template);
  if (!parts) {
    parts = template.map((part) => part.replace(/\n\s*/g, ""));
    compacted.set(template, parts);
  }
  let markup = parts[0] ?? "";
  for (let index = 0; index < pieces.length; index++) markup += render(pieces[index]) + parts[index + 1];
  return new Html(markup);
}

/** Marks text as markup that is already safe. */
export const trusted = (markup: string): Html => new Html(markup);

/** Markup that many pages will hold. */
export const flat = ({ markup }: Html): Html => trusted(flatText(markup));

/** JSON that cannot end the script element that it is in. */
export const inScript = (json: string): Html => trusted(json.replaceAll("<", "\\u003c"));

/** A link to a URL from a spec, or just its label when the URL could run code. */
export function externalLink(url: string | undefined, label: Piece): Html {
  return url && /^(?:https?:|mailto:|\/)/i.test(url) ? html`<a href="${url}">${label}</a>` : html`${label}`;
}
