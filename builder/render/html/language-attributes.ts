import { type Html, html } from "../../base/html.ts";
import { currentLanguage } from "../../base/translate.ts";

/** The attributes of `<html>` that say which language a page is in, and which way it runs. */
export function languageAttributes(): Html {
  const { tag, direction } = currentLanguage();
  return html`lang="${tag}"${direction === "rtl" && html` dir="rtl"`}`;
}
