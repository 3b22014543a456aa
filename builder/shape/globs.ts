import picomatch from "picomatch";

/** The patterns that braces stand for: `/{a,b}/{id}` is `/a/{id}` and `/b/{id}`. Braces without a comma are literal. */
export function expandBraces(pattern: string): string[] {
  /** For each open brace, its position and those of its commas. */
  const open: number[][] = [];
  for (let index = 0; index < pattern.length; index++) {
    if (pattern[index] === "{") open.push([index]);
    else if (pattern[index] === ",") open.at(-1)?.push(index);
    const cuts = pattern[index] === "}" ? (open.pop() ?? []) : [];
    if (cuts.length < 2) continue;
    const [before, after] = [pattern.slice(0, cuts[0]), pattern.slice(index + 1)];
    const options = cuts.map((cut, place) => pattern.slice(cut + 1, cuts[place + 1] ?? index).trim());
    return [...new Set(options.flatMap((option) => expandBraces(before + option + after)))];
  }
  return [pattern];
}

const OPTIONS = { nobrace: true, nobracket: true, noextglob: true, nonegate: true, dot: true };

/** The test for a glob of names, such as `horizon.*`. Its braces are literal, so expand them first. */
export function compileNameGlob(pattern: string): (name: string) => boolean {
  const matches = pattern === "" ? () => false : picomatch(pattern, OPTIONS);
  return (name) => name !== "" && (name === pattern || matches(name));
}

/** The test for a glob of paths. The first slash is optional, and the `#2` of a repeated path is ignored. */
export function compilePathGlob(pattern: string): (path: string) => boolean {
  const matches = compileNameGlob(pattern.replace(/^\//, "") || "/");
  return (path) => matches(path.replace(/^\/|#\d+$/g, "") || "/") || (path === "/" && matches("**"));
}
