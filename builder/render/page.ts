import type { PageData } from "../../site/data/page.ts";
import type { Piece } from "../base/html.ts";
import type { SchemaStyle } from "./markdown/fields-markdown.ts";

/** A page before it is laid out. */
export interface Page extends Pick<PageData, "kind" | "title" | "route" | "view" | "operation" | "tag"> {
  /** The spec's own Markdown about the page's subject. */
  description?: string | undefined;
  /** For the meta tag, when the description gives nothing. */
  summary: string;
  /** A line above the title. */
  kicker?: Piece;
  /** Between the title and the description. */
  lead?: () => Piece;
  /** After the description. */
  body?: () => Piece;
  /** The sample column: beside the description and the driver on a wide screen, and between them on a narrow one. */
  aside?: () => Piece;
  /** The Markdown twin's parts before and after the description. */
  markdownLead?: string | undefined;
  markdown?: (style: SchemaStyle) => string;
  /** Set on a page that has no twin. */
  noTwin?: true;
  /** The driver's slot, until the driver is ready. */
  plain?: () => Piece;
  slice?: () => string;
}
