import { own, replaceContents } from "../../base/json.ts";
import { findSlot } from "../../openapi/grammar.ts";
import { listKeys } from "../../openapi/keys.ts";
import { identifyMark } from "../../openapi/marks.ts";
import type { Rule } from "../rule.ts";

/** ReadMe's names for the parts of a code sample. */
const SAMPLE_KEYS: Record<string, string> = { language: "lang", code: "source", name: "label" };

const folded = (key: string) => key.toLowerCase().replace(/[_\s-]/g, "");

/** Mends keys that differ from OpenAPI's only in case or separators: `GET`, `operationID`, `max_length`. */
export const keySpelling: Rule = {
  id: "key-spelling",
  summary: "keys respelled",
  stage: "shape",
  visit: {
    any(node, context) {
      const known = listKeys(context.kind);
      for (const key in node) {
        const mark = identifyMark(key)?.key;
        if (!mark && (known.has(key) || key === "$ref" || key.startsWith("x-") || findSlot(context.kind, key)))
          continue;
        // Laravel names a route's methods together, as GET|HEAD. The first is the one that was written.
        const meant = folded(context.kind === "pathItem" ? (key.split("|")[0] ?? "") : key);
        const right =
          mark ??
          (context.kind === "codeSample" ? own(SAMPLE_KEYS, key) : undefined) ??
          [...known.keys()].find((candidate) => folded(candidate) === meant);
        if (right === undefined || Object.hasOwn(node, right)) continue;
        replaceContents(
          node,
          Object.entries(node).map(([name, value]) => [name === key ? right : name, value]),
        );
        context.note(`"${key}" was read as "${right}".`, key);
      }
    },
  },
};
