/** Masks known secrets wherever they stand in a text, in one pass however many there are. */

import { decodeLeniently } from "../base/urls.ts";
import { MASK } from "../openapi/credentials.ts";

/** Secrets are looked up by this many first characters. A shorter one, such as a PIN, is masked only as a whole value. */
const HEAD = 6;
/** A secret shorter than this could be part of any word, so it must stand alone. */
const DISTINCTIVE = 8;

/** The ways in which a link or a JSON string may spell a secret. */
function listSpellings(secret: string): string[] {
  // The round trip through bytes drops lone surrogates, which encodeURIComponent refuses.
  const plain = Buffer.from(decodeLeniently(secret)).toString();
  const component = encodeURIComponent(plain);
  const form = new URLSearchParams({ "": plain }).toString().slice(1);
  const encoded = [component, form, form.replaceAll("+", "%20"), component.replaceAll("%2F", "/"), encodeURI(plain)];
  const lowered = encoded.map((text) => text.replace(/%[\dA-F]{2}/g, (code) => code.toLowerCase()));
  return [secret, plain, ...encoded, ...lowered, encodeURIComponent(component), plain.replaceAll("/", "\\/")];
}

/** Gives a function that masks each of the secrets in a text. */
export function maskKnown(secrets: Iterable<string>): (text: string) => string {
  const known = new Set([...secrets].filter((secret) => secret.length >= 4).flatMap(listSpellings));
  const lengths = new Map<string, number[]>();
  const tails = new Set<string>();
  for (const secret of [...known].sort((a, b) => b.length - a.length)) {
    if (secret.length < HEAD) break;
    const alike = lengths.get(secret.slice(0, HEAD)) ?? [];
    if (alike.at(-1) !== secret.length) alike.push(secret.length);
    lengths.set(secret.slice(0, HEAD), alike);
    tails.add(secret.slice(-HEAD));
  }

  const standsAlone = (text: string, start: number, end: number) =>
    /(?:^|[^A-Za-z\d]|%[\dA-F]{2})$/i.test(text.slice(Math.max(0, start - 3), start)) &&
    !/[A-Za-z\d]/.test(text.charAt(end));
  const isSecret = (text: string, start: number, end: number) =>
    end <= text.length &&
    tails.has(text.slice(end - HEAD, end)) &&
    known.has(text.slice(start, end)) &&
    (end - start >= DISTINCTIVE || standsAlone(text, start, end));

  return (text) => {
    if (known.has(text)) return MASK;
    let [masked, copied] = ["", 0];
    for (let at = 0; at + HEAD <= text.length; at++) {
      const length = lengths.get(text.slice(at, at + HEAD))?.find((each) => isSecret(text, at, at + each));
      if (length === undefined) continue;
      masked += text.slice(copied, at) + MASK;
      copied = at + length;
      at = copied - 1;
    }
    return masked + text.slice(copied);
  };
}
