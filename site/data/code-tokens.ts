/** Splits a sample into the parts that get a colour. A full highlighter would take longer than the rest of a large build. */

/** A part of a sample. `tag` is the short element that colours it: `i` for a text, `b` for a number, a constant or a tag. */
export type CodeToken = [text: string, tag?: "i" | "b"];

/** A string that is never closed runs to the end of its line, so no character is read twice. */
const PATTERNS: Record<string, RegExp> = {
  json: /("(?:[^"\\\n]|\\.?)*"?:?|-?\d[\d.eE+-]*|true|false|null)/,
  xml: /(<[^<>]*>)/,
};

function chooseTag(match: string): CodeToken[1] {
  if (!match.startsWith('"')) return "b";
  // Half of a JSON text's strings are keys. They take the colour of the whole block, and so need no markup.
  return match.endsWith(":") ? undefined : "i";
}

/** The parts of a text in JSON or XML. A text in another language is one part. */
export function splitCode(source: string, language: string): CodeToken[] {
  const pattern = Object.hasOwn(PATTERNS, language) ? PATTERNS[language] : undefined;
  if (!pattern) return [[source]];
  return source.split(pattern).map((part, index) => [part, index % 2 ? chooseTag(part) : undefined]);
}
