import type { ExternalDocs } from "../../../site/data/openapi.ts";
import { externalLink, html, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";

/** A spec's link to more documentation, as a paragraph. */
export const externalDocsHtml = (docs: ExternalDocs | undefined): Piece =>
  docs && html`<p>${externalLink(docs.url, docs.description || t("page.moreDocs"))}</p>`;
