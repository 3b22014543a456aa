/** Splits a sample into the parts that get a colour. A full highlighter would take longer than the rest of a large build. */

/** A part of a sample. `tag` is the short element that colours it: `i` for a text, `b` for a number, a constant or a tag. */
export type CodeToken = [text: string, tag?: "i" | "b" | undefined];

/** A string that is never closed runs to the end of its line, so no character is read twice. */
const PATTERNS = {
  json: /("(?:[^"\\\n]|\\.?)*"?:?|-?\d[\d.eE+-]*|true|false|null)/,
  xml: /(<[^<>]*>)/,
  // The quotes around curl's body, as in '{ and }', start no string, so the JSON inside gets its own colours.
  request:
    /("(?:[^"\\\n]|\\.?)*"?(?::| =>)?|(?<![\w\\\]}])'(?![[{]\n)(?:[^'\\\n]|\\.?)*'?(?::| =>)?|(?<=: |=> |^ {1,40})(?:-?\d[\d.]*|[Tt]rue\b|[Ff]alse\b|null\b|None\b))/m,
};

function chooseTag(match: string): CodeToken[1] {
  if (!/^["']/.test(match)) return "b";
  // Half of a JSON text's strings are keys. They take the colour of the whole block, and so need no markup.
  return match.endsWith(":") || match.endsWith(" =>") ? undefined : "i";
}

/** The parts of a text in `json` or `xml`, or of a `request` sample in any language. Any other text is one part. */
export function splitCode(source: string, language: string): CodeToken[] {
  if (!Object.hasOwn(PATTERNS, language)) return [[source]];
  const parts = source.split(PATTERNS[language as keyof typeof PATTERNS]);
  return parts.flatMap((part, index): CodeToken[] => {
    if (index % 2 === 0) return [[part]];
    // A long address is a part for each segment, so that it can break at its slashes.
    const isAddress = language === "request" && part.length > 40 && /^["']https?:/.test(part);
    return isAddress ? part.split(/(?<![:/])(?=[/?&])/).map((segment) => [segment, "i"]) : [[part, chooseTag(part)]];
  });
}
