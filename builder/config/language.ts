/** Turns the config's `lang` and `strings` into the language that a site is built in. */
import type { Catalogue, Text } from "../../languages/catalogue.ts";
import { CATALOGUES } from "../../languages/catalogues.ts";
import { en } from "../../languages/en.ts";
import { own } from "../base/json.ts";
import { BuildError, didYouMean, type Problem } from "../base/problem.ts";
import { ENGLISH, type Language } from "../base/translate.ts";
import { toPointer } from "../openapi/pointer.ts";

/** The scripts that run from right to left, by their ISO 15924 codes. */
const RIGHT_TO_LEFT = /^(?:Arab|Aran|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/;

/** The names in braces in any form of a text. */
export const listPlaceholders = (text: Text): string[] => [
  ...new Set(
    [typeof text === "string" ? text : Object.values(text)].flat().flatMap((form) => form.match(/\{\w+\}/g) ?? []),
  ),
];

function findFault(key: string, text: Text): Pick<Problem, "message" | "hint"> | undefined {
  const english = own<Text>(en, key);
  if (english === undefined) {
    // An author may well write the words that they see in place of their key.
    const [byText] = Object.entries(en).find(([, words]) => words === key) ?? [];
    const hint = byText ? `Did you mean "${byText}"?` : didYouMean(key, Object.keys(en));
    return { message: `There is no string "${key}".`, hint: hint ?? "The keys are in specsite's lib/languages/en.js." };
  }
  const allowed = listPlaceholders(english);
  const stray = listPlaceholders(text).find((name) => !allowed.includes(name));
  if (stray) {
    const hint = allowed.length > 0 ? `It can have ${allowed.join(", ")}.` : "It has no placeholders.";
    return { message: `The string "${key}" has no placeholder ${stray}.`, hint };
  }
  if (typeof text === "string" || allowed.includes("{count}")) return undefined;
  return { message: `The string "${key}" has no count, so it has no plural forms.`, hint: "Give it one text." };
}

function parseTag(lang: string, file: string | undefined): Intl.Locale {
  try {
    // Laravel and gettext write pt_BR.
    const locale = new Intl.Locale(lang.replaceAll("_", "-"));
    if (locale.language.length <= 3) return locale;
  } catch {}
  const message = `"lang" must be a language tag, not "${lang}".`;
  const hint = `Write one such as pt-BR, or one of: ${Object.keys(CATALOGUES).join(", ")}.`;
  throw new BuildError([{ code: "config", severity: "error", message, hint, file, pointer: "/lang" }]);
}

/** The site's language: the author's strings, over the catalogue for `lang`, over English. */
export function resolveLanguage(
  { lang = "en", strings = {} }: { lang?: string | undefined; strings?: Record<string, Text> | undefined },
  file: string | undefined,
  problems: Problem[],
): Language {
  const faults = Object.entries(strings).flatMap(([key, text]): Problem[] => {
    const fault = findFault(key, text);
    return fault ? [{ code: "config", severity: "error", ...fault, file, pointer: toPointer(["strings", key]) }] : [];
  });
  if (faults.length > 0) throw new BuildError(faults);
  const hasStrings = Object.keys(strings).length > 0;
  if (lang === "en" && !hasStrings) return ENGLISH;

  const locale = parseTag(lang, file);
  const catalogue = own<Catalogue>(CATALOGUES, locale.language);
  const tag = locale.baseName;
  if (!catalogue && !Object.keys(en).every((key) => strings[key] !== undefined)) {
    problems.push({
      code: "language",
      severity: "note",
      message: `specsite has no translation for "${tag}", so its own words stay English.`,
      hint: `Translate them under the config key strings. It has: ${Object.keys(CATALOGUES).join(", ")}.`,
      file,
      pointer: "/lang",
    });
  }
  return {
    tag,
    direction: RIGHT_TO_LEFT.test(locale.maximize().script ?? "") ? "rtl" : "ltr",
    // English words need English plurals: by Vietnamese rules, one operation would be "1 operations".
    locale: catalogue || hasStrings ? tag : "en",
    texts: { ...en, ...catalogue, ...strings },
  };
}
