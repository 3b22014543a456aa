/** Compares the addresses at which an operation is served. */

import { isVersionSegment, unversionedShape } from "../../../site/data/match.ts";
import type { Server, Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import type { Located } from "../../openapi/operations.ts";
import { serversFor } from "../operation-facts.ts";
import type { Finding } from "./risk.ts";

/** Hosts that say where a scanner ran, and not where the API is. */
const LOCAL = /\/\/(?:localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|[^/:]+\.(?:localhost|test|local))(?::|$)/;
/** A server with more combinations of its variables' values is compared by this many. */
const MAX_URLS = 500;

interface Address {
  url: string;
  /** Empty when the URL is relative or local, so that the real host is not known. */
  origin: string;
  path: string;
}

/** A URL without what makes no difference: versions, a default port, a last slash, and the case of its host. */
export function readAddress(url: string): Address {
  const [, written = "", path = ""] = /^((?:[\w{}]+:)?\/\/[^/]*)?(.*)$/s.exec(url) ?? [];
  const origin = written.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, "$1$2");
  const unversioned = origin.replace(/(?<=\/\/|\.)(v[^.]+)\./g, (label, name) => (isVersionSegment(name) ? "" : label));
  return { url, origin: LOCAL.test(origin) ? "" : unversioned, path: unversionedShape(path.replace(/\/$/, "")) };
}

function listUrls({ url, variables = {} }: Server): string[] {
  let urls = [url];
  for (const [name, variable] of Object.entries(variables)) {
    const values = [...new Set([variable.default, ...(variable.enum ?? [])])];
    urls = [...new Set(urls.flatMap((one) => values.map((value) => one.split(`{${name}}`).join(value))))].slice(
      0,
      MAX_URLS,
    );
  }
  return urls;
}

/** Reports the servers that came and went. `hasMoved` says that the operation's own path changed, which is reported. */
export function compareServers(specs: [Spec, Spec], before: Located, after: Located, hasMoved: boolean): Finding[] {
  const [oldServers, newServers] = [serversFor(specs[0], before), serversFor(specs[1], after)];
  const listAddresses = (servers: Server[]) => {
    const all = servers.flatMap(listUrls).map(readAddress);
    return all.some(({ origin }) => origin) ? all.filter(({ origin, url }) => origin || !url.includes("//")) : all;
  };
  const [olds, news] = [listAddresses(oldServers), listAddresses(newServers)];
  if (olds.length === 0 || news.length === 0) return [];
  const [oldPath, newPath] = [before, after].map(({ path }) => (hasMoved ? "" : unversionedShape(path)));
  const isSame = (old: Address, now: Address) =>
    (!old.origin || !now.origin || old.origin === now.origin) &&
    (old.path + oldPath === now.path + newPath || (hasMoved && old.origin !== ""));
  // With another default for a free variable, as in `{tenant}.example.com`, the old address may well still work.
  const hasFreeVariable = newServers.some(({ variables = {} }) => Object.values(variables).some((one) => !one.enum));
  const isSure = (old: Address) => old.origin !== "" && news.some(({ origin }) => origin) && !hasFreeVariable;
  return [
    ...olds
      .filter((old) => !news.some((now) => isSame(old, now)))
      .map(
        (old): Finding => ({
          message: t("change.serverGone", { url: code(old.url) }),
          risk: isSure(old) ? "breaking" : "possible",
        }),
      ),
    ...news
      .filter((now) => !olds.some((old) => isSame(old, now)))
      .map((now): Finding => ({ message: t("change.serverAdded", { url: code(now.url) }), risk: "safe" })),
  ];
}
