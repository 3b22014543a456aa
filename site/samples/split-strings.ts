/** Code cut at its string literals, which are at the odd indexes and get a colour. A full highlighter would take longer than the rest of a large build. */
export const splitStrings = (source: string): string[] =>
  source.split(/((?<!\\)'(?:[^'\\]|\\.)*'|"(?:[^"\\\n]|\\.)*")/s);
