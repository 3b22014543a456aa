/** The address of try-it's request. */
import { encode, joinPairs, type Pair } from "../data/wire/escaping.ts";

/**
 * A path with its parameters filled in, and its query. A path such as `/files?op=copy&to={to}` spells out part of the
 * query itself, and a `#` in it only tells two operations apart. The pairs are percent-encoded already.
 */
export function writeTarget(template: string, path: Pair[], query: Pair[]): string {
  const [route = "", spelledQuery = ""] = template.replace(/#.*/s, "").split(/\?(?!\})(.*)/s);
  const values = new Map(path);
  const spelled = [...new URLSearchParams(spelledQuery)].flatMap(([written, value]): Pair[] => {
    const name = encode(written);
    if (!/^\{.*\}$/.test(value)) return [[name, encode(value)]];
    const fromPath = values.get(value.slice(1, -1));
    return fromPath === undefined ? query.filter(([other]) => other === name) : [[name, fromPath]];
  });
  const others = query.filter(([name]) => !spelled.some(([other]) => other === name));
  const search = joinPairs([...spelled, ...others], "&");
  return route.replace(/\{([^{}]*)\}/g, (_whole, name) => values.get(name) ?? "") + (search && `?${search}`);
}
