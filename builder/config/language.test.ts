import { expect, test } from "vitest";
import { CATALOGUES } from "../../languages/catalogues.ts";
import { en } from "../../languages/en.ts";
import { inLanguage, t } from "../base/translate.ts";
import { listPlaceholders, resolveLanguage } from "./language.ts";

const speak = (config, key, values) => inLanguage(resolveLanguage(config, undefined, []), () => t(key, values));

test.each(Object.keys(CATALOGUES))("the %s catalogue has English's keys and placeholders", (code) => {
  const outline = (catalogue) =>
    Object.fromEntries(Object.entries(catalogue).map(([key, text]) => [key, listPlaceholders(text).sort()]));
  expect(outline(CATALOGUES[code])).toEqual(outline(en));
  const categories = new Intl.PluralRules(code).resolvedOptions().pluralCategories;
  for (const text of Object.values(CATALOGUES[code]))
    if (typeof text !== "string") expect(categories).toEqual(expect.arrayContaining(Object.keys(text)));
});

test.each([
  ["pt-BR", "pt-BR", "ltr", "Buscar", []],
  ["pt_br", "pt-BR", "ltr", "Buscar", []],
  ["fa", "fa", "rtl", "جستجو", []],
  ["he", "he", "rtl", "Search", ["note"]],
  ["vi", "vi", "ltr", "Search", ["note"]],
])("lang %s is %s, runs %s, and says %s", (lang, tag, direction, word, severities) => {
  const problems = [];
  const language = resolveLanguage({ lang }, undefined, problems);
  expect([language.tag, language.direction, language.texts["search.title"]]).toEqual([tag, direction, word]);
  expect(problems.map(({ severity }) => severity)).toEqual(severities);
});

test.each([
  [{ lang: "en" }, 1200, "1,200 operations"],
  [{ lang: "vi" }, 1, "1 operation"],
  [{ lang: "ru" }, 21, "21 операция"],
  [{ lang: "ru" }, 3, "3 операции"],
  [{ lang: "ru" }, 11, "11 операций"],
  [{ lang: "ar" }, 2, "عمليتان"],
  [{ lang: "es", strings: { "page.operations": { one: "una ruta", other: "{count} rutas" } } }, 1, "una ruta"],
])("%j counts %i as %s", (config, count, want) => {
  expect(speak(config, "page.operations", { count })).toBe(want);
});

test.each([
  [{ lang: "Spanish" }, /must be a language tag/],
  [{ lang: "es ES" }, /must be a language tag/],
  [{ strings: { "operation.tryit": "x" } }, /Did you mean.*operation\.tryIt/],
  [{ strings: { "Try it": "x" } }, /Did you mean.*[tT]ry/],
  [{ strings: { "label.list": "See {thing}" } }, /no placeholder \{thing\}.*\{object\}/],
  [{ strings: { "shell.menu": { other: "x" } } }, /no plural forms/],
])("%j is refused", (config, message) => {
  let problems = [];
  try {
    resolveLanguage(config, undefined, []);
  } catch (error) {
    problems = error.problems;
  }
  expect(problems.map((problem) => `${problem.message} ${problem.hint}`)).toEqual([expect.stringMatching(message)]);
});

test("builds that overlap each keep their language", async () => {
  const later = (lang) =>
    inLanguage(resolveLanguage({ lang }, undefined, []), async () => {
      await new Promise(setImmediate);
      return t("nav.overview");
    });
  expect(await Promise.all(["de", "en", "fr"].map(later))).toEqual(["Übersicht", "Overview", "Présentation"]);
});
