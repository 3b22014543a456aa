import type { en } from "./en.ts";

/** The name of one text. */
export type Key = keyof typeof en;

/** A text, or its forms by the plural categories of `Intl.PluralRules`. */
export type Text = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** One language's texts. A key that it lacks is shown in English. */
export type Catalogue = Partial<Record<Key, Text>>;

/** The starts of the keys that the browser is sent. */
export const BROWSER_PREFIXES = ["shell.", "search.", "tryIt.", "redoc."] as const;

/** The name of a text that the browser has. */
export type BrowserKey = Extract<Key, `${(typeof BROWSER_PREFIXES)[number]}${string}`>;

/** The texts that one site uses. */
export interface Wording {
  /** The language whose rules choose plural forms and write numbers. */
  locale: string;
  texts: Catalogue;
}

/** The global variable in which a site's start script leaves its `Wording`. */
export const WORDING_GLOBAL = "specsiteWording";
