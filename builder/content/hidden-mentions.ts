import { mentionedIn } from "../shape/traces.ts";
import type { FrontMatter } from "./front-matter.ts";

/** A hidden name in one of the author's files. */
export interface Mention {
  name: string;
  file: string;
  line: number;
}

/** Front matter's words on single parts. Those on a hidden part are left out of the site with it. */
const listPartWords = ({ parameters, fields, responses }: FrontMatter, hidden: Set<string>) =>
  [parameters, fields, responses]
    .flatMap((words) => Object.entries(words ?? {}))
    .filter(([name]) => !name.split(".").some((step) => hidden.has(step)))
    .map(([, words]) => words);

/** The first mention of each hidden name in the text that a page or partial publishes. */
export function findMentions(
  file: string,
  source: string,
  meta: FrontMatter | undefined,
  hidden: Set<string>,
): Mention[] {
  const lines = source.split("\n");
  const start = lines.findIndex((line) => line.trim() !== "");
  const end =
    lines[start]?.trim() === "---" ? lines.findIndex((line, index) => index > start && line.trim() === "---") : -1;
  const shown = meta
    ? mentionedIn(JSON.stringify([meta.title, meta.description, listPartWords(meta, hidden)]), hidden)
    : [];
  const found = new Map<string, Mention>();
  lines.forEach((line, index) => {
    // A link to another page's file is published as that page's address, or as plain text if the page is withheld.
    const text = line.replace(/\]\([^()[\]\s]*\.mdx?(?:#[^()[\]\s]*)?\)/gi, "]");
    for (const name of mentionedIn(text, hidden))
      if (!found.has(name) && (index > end || shown.includes(name))) found.set(name, { name, file, line: index + 1 });
  });
  return [...found.values()];
}
