import { BROWSER_PREFIXES, WORDING_GLOBAL } from "../../../languages/catalogue.ts";
import { currentLanguage } from "../../base/translate.ts";

/** The script that gives the browser its texts, in the site's language only. All pages share it. */
export function wordingScript(): string {
  const { locale, texts } = currentLanguage();
  const sent = Object.entries(texts).filter(([key]) => BROWSER_PREFIXES.some((prefix) => key.startsWith(prefix)));
  return `globalThis.${WORDING_GLOBAL}=${JSON.stringify({ locale, texts: Object.fromEntries(sent) })};\n`;
}
