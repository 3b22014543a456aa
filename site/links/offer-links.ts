/** Puts a link beside the name of each field, and marks the field that the address names. */

import { formatFieldHash } from "../data/field-address.ts";
import { t } from "../shell/translate.ts";
import { readAddress } from "./field-markup.ts";
import type { Rendering } from "./reveal-field.ts";

/** Highlights one row, or none. */
export function markField(row: Element | undefined): void {
  for (const marked of document.querySelectorAll("[data-linked]")) marked.removeAttribute("data-linked");
  row?.setAttribute("data-linked", "");
}

function createLink(row: Element): HTMLAnchorElement {
  const link = Object.assign(document.createElement("a"), { className: "field-link" });
  link.addEventListener("click", (event) => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    // The field is already in view, so the page stays where it is.
    event.preventDefault();
    history.replaceState(null, "", link.href);
    markField(row);
  });
  return link;
}

/** Gives each field that shows its link. A driver may reuse a row for another field, so old links are checked too. */
export function offerLinks({ root, markup, home }: Rendering): void {
  for (const row of root.querySelectorAll(markup.rows)) {
    const label = markup.findLabel(row);
    const address = label && readAddress(row, markup, home);
    if (!address) continue;
    const link = label.querySelector(":scope > .field-link") ?? createLink(row);
    const href = formatFieldHash(address);
    if (link.getAttribute("href") === href) continue;
    link.setAttribute("href", href);
    link.setAttribute("aria-label", t("shell.fieldLink", { field: address }));
    label.prepend(link);
  }
}
