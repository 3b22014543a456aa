import type { Redirect } from "../../config/redirects.ts";

/** The query and fragment after two redirects in a row: both queries, and the later fragment if there is one. */
function joinSuffixes(earlier: string, later: string): string {
  const [first, second] = [new URL(earlier, "http://site"), new URL(later, "http://site")];
  const query = [second.search, first.search].flatMap((search) => search.slice(1) || []).join("&");
  return (query && `?${query}`) + (second.hash || first.hash);
}

/**
 * A redirect that goes straight to the end of its chain: `a` to `b` and `b` to `c` give `a` to `c`. If the chain has no
 * end, gives its addresses as `loop`. `findNext` gives the redirect that starts where another ends.
 */
export function followChain(
  first: Redirect,
  findNext: (redirect: Redirect) => Redirect | undefined,
): Redirect | { loop: string[] } {
  const seen = new Set([first]);
  let whole = first;
  for (let next = findNext(first); next; next = findNext(next)) {
    if (seen.has(next)) return { loop: [...seen, next].map(({ from }) => `/${from}`) };
    seen.add(next);
    whole = { ...first, to: next.to, isAbsolute: next.isAbsolute, suffix: joinSuffixes(whole.suffix, next.suffix) };
  }
  return whole;
}
