/** Runs a spec's regular expressions, which may be invalid in JavaScript, or take for ever on some text. */

import { createContext, Script } from "node:vm";
import { once } from "../../base/once.ts";

/** How long one match may take. A sound pattern needs microseconds, so only a runaway one is stopped. */
const TIMEOUT_MS = 1000;
/** A group that repeats, as in `(a+)+`, or four open-ended repeats: the patterns that can run away. */
const MAY_RUN_AWAY = /\)[*+{]|(?:[*+][^*+]*){4}/;

const compiled = new Map<string, RegExp | undefined>();
const match = new Script("pattern.test(text)");
const sandbox = once(() => createContext({}));

function compile(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Unicode mode refuses escapes such as \- and \_, which other languages allow.
    }
  }
  return undefined;
}

/** Whether a text matches a pattern. Undefined when the pattern is invalid, or ran away and was given up on. */
export function matchesPattern(pattern: string, text: string): boolean | undefined {
  if (!compiled.has(pattern)) compiled.set(pattern, compile(pattern));
  const expression = compiled.get(pattern);
  if (!expression) return undefined;
  try {
    // A pattern that is too large for the engine throws only here, at its first use.
    if (text.length < 200 && !MAY_RUN_AWAY.test(pattern)) return expression.test(text);
    return match.runInContext(Object.assign(sandbox(), { pattern: expression, text }), { timeout: TIMEOUT_MS });
  } catch {
    compiled.set(pattern, undefined);
    return undefined;
  }
}
