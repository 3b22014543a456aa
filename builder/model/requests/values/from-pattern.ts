/** Makes text that matches a regular expression. The same pattern always gives the same text. */
import RandExp from "randexp";

const ATTEMPTS = 40;
/** One text may take this many steps, so that `(a{1000}){1000}` cannot fill the memory. */
const MAX_STEPS = 5000;

class BoundedRandExp extends RandExp {
  steps = 0;
  seed = 1;

  override _gen(...args: Parameters<RandExp["_gen"]>): string {
    if (this.steps++ > MAX_STEPS) throw new RangeError("The pattern needs too long a text.");
    return super._gen(...args);
  }

  /** Park and Miller's generator, in place of `Math.random`. */
  override randInt(from: number, to: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return from + (this.seed % (to - from + 1));
  }
}

/** The characters to draw from, plainest first: letters and digits, then ASCII, then any script. */
const ALPHABETS = [
  [
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  [[33, 126]],
  [[32, 0xd7ff]],
] as const;

/** randexp does not know Unicode classes such as `\p{Lu}`, so each becomes ASCII characters that are in it. */
const withoutUnicodeClasses = (pattern: string) =>
  pattern.replace(/\[(?:\\.|[^\]\\]){0,1000}\]|\\p\{\w+\}/g, (token) => {
    const plain = token.replace(/\\p\{(\w+)\}/g, (_, name: string) =>
      name === "Lu" ? "A-Z" : name.startsWith("N") ? "0-9" : "a-z",
    );
    return token.startsWith("[") ? plain : `[${plain}]`;
  });

/** Texts that probably match a pattern and are about `length` long. Lookaheads are ignored, so the caller tests each. */
export function* proposeMatches(pattern: string, length: number): Generator<string> {
  try {
    for (const alphabet of ALPHABETS) {
      const generator = new BoundedRandExp(withoutUnicodeClasses(pattern));
      generator.defaultRange.subtract(0, 0xffff);
      for (const [from, to] of alphabet) generator.defaultRange.add(from, to);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        // How often `+` and `*` may repeat. It grows, so that a short text comes first.
        generator.max = length + Math.floor((length * attempt) / 10) + 3;
        generator.steps = 0;
        const text = generator.gen();
        if (text !== "") yield text;
      }
    }
  } catch {
    // The pattern is not JavaScript's, or needs too long a text. The caller has other proposals, or leaves the field out.
  }
}
