import MiniSearch, { type MatchInfo, type SearchOptions } from "minisearch";
import { formatFieldHash } from "../data/field-address.ts";
import { parseFieldTree } from "../data/field-tree.ts";
import type { SearchEntry } from "../data/page.ts";

const SHOWN = 20;
const CJK = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー";
const RUNS = new RegExp(`([${CJK}]+)|(?:(?![${CJK}])[\\p{L}\\p{M}\\p{N}])+`, "gu");
const WEIGHTS: Record<SearchEntry["kind"], number> = { operation: 1.3, guide: 1.2, tag: 1.1, schema: 0.8 };

/** Lower case, without accents. */
const fold = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase();

/**
 * Splits text into search terms: `listPets` gives `list` and `Pets`, and a script without spaces gives overlapping
 * pairs of characters. When `indexing`, the whole word and the single characters are terms too.
 */
function splitIntoTerms(text: string, indexing: boolean): string[] {
  return [...text.matchAll(RUNS)].flatMap(([run, unspaced]) => {
    if (unspaced) {
      const characters = [...run];
      const pairs = characters.slice(1).map((character, index) => characters[index] + character);
      return indexing || pairs.length === 0 ? [...pairs, ...characters] : pairs;
    }
    const words = run.split(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/u);
    return indexing && words.length > 1 ? [run, ...words] : words;
  });
}

const normalizePhrase = (text: string) => fold(text).replace(/\s+/g, " ").trim();

/** Whether a path fits a path template, as `/pets/42` fits `/pets/{id}`. */
function matchesTemplate(path: string, template: string): boolean {
  const [given, wanted] = [path.split("/"), template.split("/")];
  return (
    given.length === wanted.length &&
    wanted.every((segment, index) => segment === given[index] || (segment.includes("{") && given[index] !== ""))
  );
}

/** Points a result at the field that the query names, unless the page's title or path answers the query. */
function leadToField(entry: SearchEntry, query: string, match: MatchInfo): SearchEntry {
  const fields = parseFieldTree(entry.fields ?? "");
  const phrase = normalizePhrase(query);
  if (fields.length === 0 || normalizePhrase(entry.title).includes(phrase)) return entry;
  // `match` has the index's terms that were found, so a prefix or a typo is already spelled out.
  const isInTitle = (word: string) =>
    Object.entries(match).some(
      ([term, places]) => term.startsWith(word) && places.some((place) => /^(?:title|method|path|id)$/.test(place)),
    );
  const words = splitIntoTerms(query, false)
    .map(fold)
    .filter((word) => !isInTitle(word));
  const found = Object.keys(match).filter((term) => match[term]?.includes("names"));
  const score = (name: string) => {
    const terms = splitIntoTerms(name, true).map(fold);
    const typed = words.filter((word) => terms.some((term) => term.startsWith(word))).length;
    return words.length > 0 && terms.some((term) => found.includes(term) && !isInTitle(term))
      ? 1 + typed + 1 / name.length / 2
      : 0;
  };
  const field =
    fields.find(({ address }) => `.${fold(address)}`.endsWith(`.${phrase}`)) ??
    fields.filter(({ name }) => score(name) > 0).sort((a, b) => score(b.name) - score(a.name))[0];
  return field ? { ...entry, field: field.address, route: entry.route + formatFieldHash(field.address) } : entry;
}

/** Indexes a version's entries, and gives the function that searches them. */
export function createSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch<SearchEntry & { key: number }>({
    idField: "key",
    fields: ["title", "method", "path", "id", "names", "text"],
    tokenize: (text) => splitIntoTerms(text, true),
    processTerm: (term) => (/^[\w]*$/.test(term) ? term.toLowerCase() : fold(term)),
  });
  const listNames = ({ fields = "", names }: SearchEntry) => [...parseFieldTree(fields).map(({ name }) => name), names];
  index.addAll(entries.map((entry, key) => ({ ...entry, key, names: listNames(entry).join(" ") })));
  const phrases = entries.map((entry) => ({
    entry,
    title: normalizePhrase(entry.title),
    id: normalizePhrase(entry.id ?? ""),
    path: normalizePhrase(entry.path ?? ""),
  }));

  const options: SearchOptions = {
    tokenize: (text) => splitIntoTerms(text, false),
    combineWith: "AND",
    prefix: true,
    boost: { title: 6, id: 3, path: 3, method: 2, names: 1.5, text: 0.6 },
    boostDocument: (key) => WEIGHTS[entries[key]?.kind ?? "schema"],
  };

  /** Finds the entries whose title, id or path is the whole query. They come before all scored results. */
  function findExactMatches(query: string): SearchEntry[] {
    const [, method, path] = /^(?:([a-z]+) )?(\/\S*)$/.exec(query) ?? [];
    const routes =
      path === undefined ? [] : phrases.filter(({ entry }) => entry.path && (!method || entry.method === method));
    const tests: ((phrase: (typeof phrases)[number]) => boolean)[] = [
      (phrase) => phrase.path === path,
      (phrase) =>
        phrase.path.endsWith(path ?? "") &&
        /^(?:\/api)?(?:\/v[\d.]+)?$/.test(phrase.path.slice(0, -(path ?? "").length)),
      (phrase) => matchesTemplate(path ?? "", phrase.path),
    ];
    return [
      ...phrases.filter(({ title, id }) => title === query || id === query),
      ...tests.flatMap((test) => routes.filter(test)),
    ].map(({ entry }) => entry);
  }

  return (written) => {
    const query = written.slice(0, 300);
    if (query.trim() === "") return [];
    const exact = findExactMatches(normalizePhrase(query));
    // Typos are allowed for only when the words as typed find nothing, since they would bury good matches.
    let results = index.search(query, options);
    for (const edits of [1, 2]) {
      if (results.length + exact.length === 0)
        results = index.search(query, { ...options, fuzzy: (term) => term.length > edits + 1 && edits });
    }
    const scored = results.slice(0, SHOWN).flatMap(({ id, match }) => {
      const entry = entries[id];
      return entry && !exact.includes(entry) ? leadToField(entry, query, match) : [];
    });
    return [...new Set(exact), ...scored].slice(0, SHOWN);
  };
}
