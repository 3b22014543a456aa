import { type Rule, sayInPlace, setAside } from "../rule.ts";

const DELIMITED = /^(?:regex:)?([/#~%@!])((?:\\.|(?!\1)[^\\])+)\1([imsxuADU]*)$/s;

const swapCase = (text: string) =>
  text.replace(/[a-z]/gi, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));

/** A pattern that ignores case by itself, since JSON Schema has no flags. */
const ignoringCase = (pattern: string) =>
  pattern.replace(/\\[pP]\{\w+\}|\\u\w{4}|\\x\w\w|\\.|\(\?<\w+>|\[(?:\\.|[^\]\\]){0,1000}\]|[a-z]/gi, (token) => {
    if (token.length === 1) return `[${token}${swapCase(token)}]`;
    if (!token.startsWith("[")) return token;
    return token.replace(/\\[pP]\{\w+\}|\\u\w{4}|\\x\w\w|\\.|[a-z](?:-[a-z])?/gi, (part) =>
      part.startsWith("\\") || token.includes(swapCase(part)) ? part : part + swapCase(part),
    );
  });

/** A `regex` rule's pattern as JSON Schema writes it, unless it has flags or syntax that only PHP has. */
export function convertPhpPattern(written: string): string | undefined {
  const [, , body, flags = ""] = DELIMITED.exec(written) ?? [];
  if (body === undefined || /[^iuD]/.test(flags) || /\[:\w+:\]/.test(body)) return undefined;
  // PHP lets any punctuation be escaped, and JavaScript's Unicode mode only what needs it.
  const plain = body.replace(/\\(.)/g, (whole, next: string) => (/[ !"#%&',:;<=>@_`~]/.test(next) ? next : whole));
  const pattern = flags.includes("i") ? ignoringCase(plain) : plain;
  try {
    return new RegExp(pattern, "u") && pattern;
  } catch {
    return undefined;
  }
}

/** Takes PHP's delimiters and flags off a pattern. */
export const patterns: Rule = {
  id: "patterns",
  summary: "PHP delimiters taken off patterns",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      if (typeof schema.pattern !== "string") return;
      const [written, delimiter = "", body = "", flags = ""] = DELIMITED.exec(schema.pattern) ?? [];
      // `/api/` is a fair pattern for a path, and so is anything whose own example has the delimiter in it.
      const isAnchored = /^\^|\$$/.test(body);
      const isRegex = /[[\\+*{(|]/.test(body) && !String(schema.example ?? schema.default).includes(delimiter);
      if (!written || !(isAnchored || isRegex) || DELIMITED.test(body)) return;
      if (/[xm]/.test(flags)) {
        sayInPlace(schema, `Must match the PHP pattern \`\` ${written} \`\`.`);
        context.note(
          `The pattern's flags have no equal in OpenAPI. It is kept as "${setAside(schema, "pattern")}".`,
          "pattern",
        );
        return;
      }
      schema.pattern = flags.includes("i") ? ignoringCase(body) : body;
      context.note(`The pattern ${written} is now ${schema.pattern}.`, "pattern");
    },
  },
};
