/** The site's own words, in the language of the site being built. Outside a build they are English. */
import { AsyncLocalStorage } from "node:async_hooks";
import type { Key, Wording } from "../../languages/catalogue.ts";
import { en } from "../../languages/en.ts";
import { fillText } from "../../site/data/fill-text.ts";
import { type Html, html, type Piece } from "./html.ts";

/** A site's language. */
export interface Language extends Wording {
  /** The BCP 47 tag, for `<html lang>`. */
  tag: string;
  direction: "ltr" | "rtl";
}

/** The language of a site whose config says nothing about it. */
export const ENGLISH: Language = { tag: "en", direction: "ltr", locale: "en", texts: en };

/** One process may build several sites at once, so the language follows each build's own chain of calls. */
const current = new AsyncLocalStorage<Language>();

/** The language of the site being built. */
export const currentLanguage = (): Language => current.getStore() ?? ENGLISH;

/** Runs a function, and all that it awaits, in a language. */
export const inLanguage = <T>(language: Language, run: () => T): T =>
  language === currentLanguage() ? run() : current.run(language, run);

/** A text, with its placeholders filled. Call it while building, not when a module loads. */
export function t(key: Key, values?: Record<string, string | number>): string {
  const language = currentLanguage();
  const text = language.texts[key];
  // Most texts have no placeholder, and a large build asks for them a million times.
  return typeof text === "string" && !text.includes("{") ? text : fillText(language, key, values ?? {}).join("");
}

/** A text whose placeholders hold markup. */
export const tHtml = (key: Key, values: Record<string, Piece>): Html =>
  html`${fillText(currentLanguage(), key, values)}`;
