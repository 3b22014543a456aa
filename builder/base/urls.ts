/** Whether a source is on the web. */
export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

/** A URL that is safe to print: without its password or query. */
export const printableUrl = (url: string): string => url.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/s, "");

/** Percent-decodes text, or leaves it as it is when it is not valid encoding. */
export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link's path, and its query and hash. */
export function splitLink(link: string): [path: string, rest: string] {
  const at = link.search(/[?#]/);
  return at < 0 ? [link, ""] : [link.slice(0, at), link.slice(at)];
}
