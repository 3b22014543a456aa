/** The fields of a search entry as short text that keeps their places: `query(page) body(name address(city))`. */

/** Field names, each with the fields inside it. */
export type FieldTree = Map<string, FieldTree>;

const escapeName = (name: string) => name.replace(/[ ()%]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
const unescapeName = (name: string) => name.replace(/%2[0589]/g, decodeURIComponent);

/** Writes a tree as text. */
export const formatFieldTree = (tree: FieldTree): string =>
  [...tree]
    .map(([name, inside]) => escapeName(name) + (inside.size > 0 ? `(${formatFieldTree(inside)})` : ""))
    .join(" ");

/** Each field in such a text, shallowest first, with its address. The outermost names are places, and not fields. */
export function parseFieldTree(text: string): { name: string; address: string }[] {
  const parents: string[] = [];
  const fields: string[][] = [];
  for (const [, written, opens] of text.matchAll(/([^ ()]+)(\()?|\)/g)) {
    if (written === undefined) parents.pop();
    else if (parents.length > 0) fields.push([...parents, unescapeName(written)]);
    if (opens) parents.push(unescapeName(written ?? ""));
  }
  return fields
    .sort((a, b) => a.length - b.length)
    .map((path) => ({ name: path.at(-1) ?? "", address: path.join(".") }));
}
