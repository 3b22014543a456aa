import { isDeviceName } from "../base/folder-names.ts";
import { shortHash } from "../base/hash.ts";
import { groupBy } from "../base/json.ts";
import { splitWords } from "../base/words.ts";
import { type Located, readWrittenPath } from "../openapi/operations.ts";

/** Keeps a slug, with a suffix, within the 255 bytes that disks allow for a name, in any script. */
const MAX_BYTES = 120;

/** A name as one lower-case folder name. Letters of every script are kept. */
export function slugify(name: string): string {
  // Upper case first, so that letters which a case-blind disk folds together (ß and ss) meet here too.
  const letters = [
    ...splitWords(name)
      .join("-")
      .toUpperCase()
      .toLowerCase()
      .normalize("NFC")
      .slice(0, MAX_BYTES * 2),
  ];
  const whole = letters.join("");
  if (whole === "") return shortHash(name, 6);
  if (Buffer.byteLength(whole) <= MAX_BYTES) return isDeviceName(whole) ? `${whole}-page` : whole;
  while (Buffer.byteLength(letters.join("")) > MAX_BYTES) letters.pop();
  return `${letters.join("")}-${shortHash(name, 6)}`;
}

/** Whether an id was written for people, and is not a digest, a random token or a route with its methods. */
export function isReadableId(id: string | undefined): id is string {
  if (!id || !/\p{L}/u.test(id) || /[|{}]|^generated::/.test(id)) return false;
  const digests = id.replaceAll("-", "").match(/[0-9a-f]{12,}/gi) ?? [];
  return !digests.some((run) => /\d/.test(run) && /[a-f].*[a-f]/i.test(run)) && !/^(?=.*\d)[0-9a-f]{8,}$/i.test(id);
}

/** What an operation's slug is made from: a readable id, or else its method and path. */
export function slugSource({ operation, method, path, webhook }: Located): string {
  if (isReadableId(operation.operationId)) return operation.operationId;
  const words = readWrittenPath({ operation, path }).replace(/\{([^{}]*)\}/g, " by $1 ");
  return webhook && method === "post" ? words : `${method} ${splitWords(words).length > 0 ? words : "root"}`;
}

/**
 * A distinct slug for each item. When names collide, one that is already spelled as the slug keeps it and
 * the others add a digest of their own identity, so that no slug depends on the order of the spec.
 */
export function assignSlugs<T>(items: T[], getName: (item: T) => string, getIdentity = getName): Map<T, string> {
  const slugs = new Map<T, string>();
  for (const [slug, group] of groupBy(items, (item) => slugify(getName(item)))) {
    const exact = group.filter((item) => getName(item) === slug);
    const keeper = group.length === 1 ? group[0] : exact.length === 1 ? exact[0] : undefined;
    for (const item of group) slugs.set(item, item === keeper ? slug : `${slug}-${shortHash(getIdentity(item), 6)}`);
  }
  return slugs;
}

/** The route of a page in one of the site's sections. */
export const toRoute = (section: string, slug: string | undefined): string =>
  `${section}/${encodeURIComponent(slug ?? "")}/`;
