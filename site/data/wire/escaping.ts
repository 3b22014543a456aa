/** Text made fit for a URL or a header. */

/** A name and a value, as in a query, a form or a header. */
export type Pair = [name: string, value: string];

/** Text with U+FFFD for half of a surrogate pair, which has no UTF-8. */
export const toWellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, "\uFFFD");

/** Percent-encodes all but RFC 3986's unreserved characters. */
export const encode = (text: string): string =>
  encodeURIComponent(toWellFormed(text)).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** What `allowReserved` still encodes, since it would end the value or change it: `&` in a query, `/` in a path. */
const UNSAFE = {
  path: /%(?![\da-f]{2})|[^\w.~%:@!$&()*+,;=-]/giu,
  query: /%(?![\da-f]{2})|[^\w.~%:@!$()*,;=/?-]/giu,
  cookie: /%(?![\da-f]{2})|[^\w.~%:@!$&()*+=/?#[\]-]/giu,
};

/** Percent-encodes a value under `allowReserved`, which keeps reserved characters and `%2F` as they are. */
export const encodeKeepingReserved = (text: string, place: string): string =>
  text.replace(place === "path" || place === "cookie" ? UNSAFE[place] : UNSAFE.query, encode);

/** A header as HTTP allows it: a token for a name, and one line of ASCII for a value. */
export const safeHeader = ([name, value]: Pair): Pair => [
  name.replace(/[^\w.-]/g, "-") || "-",
  value
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[^ -~]+/g, encode),
];

/** Pairs that are encoded already, as `a=1&b=2`. A pair with no name is a whole query string. */
export const joinPairs = (pairs: Pair[], separator: string): string =>
  pairs.map(([name, value]) => (name === "" ? value : `${name}=${value}`)).join(separator);

/** A server's address with what a URL cannot hold percent-encoded. */
export const escapeServer = (url: string): string => url.replace(/[^!-~]|[{}]/gu, encode);
