/** Lists what a link that was written for another tool can name in a version. */
import slugify from "slugify";
import type { LinkTargets } from "../../../site/data/old-links.ts";
import { stringsIn } from "../../base/json.ts";
import { htmlToText, renderDescription } from "../../content/description.ts";
import type { Entry, Model } from "../../model/model.ts";
import { readWrittenPath } from "../../openapi/operations.ts";
import { withHeadingIds } from "../html/article.ts";

/** Redoc's slugs spell other scripts and symbols in Latin letters: "Заказы" is `Zakazy`, and "Q&A" is `QandA`. */
const withRedocSlugs = (...names: string[]) => [
  ...new Set([...names, ...names.filter((name) => /[^\w .-]/.test(name)).map((name) => slugify(name))]),
];

/** The headings and named anchors in the markup of a page's description. */
export function listAnchors(route: string, markup: string): LinkTargets["anchors"] {
  const headings = [...markup.matchAll(/<(h[2-6]) id="([^"]+)"[^<>]*>(.*?)<\/\1>/gs)].map(([, , id = "", inner]) => ({
    route,
    id,
    names: withRedocSlugs(id, htmlToText(inner ?? "")),
  }));
  const named = [...markup.matchAll(/<[^<>]* (?:id|name)="user-content-([^"]+)"/g)].map(([, id = ""]) =>
    htmlToText(id),
  );
  return [...headings, ...named.map((id) => ({ route, id, names: [id] }))];
}

const listDescriptionAnchors = ({ route, description = "" }: Omit<Entry, "label">) =>
  /[#<]|\n[=-]/.test(description) ? listAnchors(route, withHeadingIds(renderDescription(description))) : [];

/** A model's operations, tags, schemas and anchors, under the scanner's names as well as the site's. */
export function listLinkTargets({ spec, operations, tags, formerTags, schemas, moved }: Model): LinkTargets {
  const pages = [
    { route: "", description: spec.info.description },
    ...tags.values(),
    ...operations,
    ...schemas.values(),
  ];
  const hasSecurity = Object.keys(spec.components?.securitySchemes ?? {}).length > 0;
  return {
    operations: operations.flatMap((entry) => {
      const { route, method, path, operation } = entry;
      const names = stringsIn([operation.operationId]);
      return [...new Set([path, readWrittenPath(entry)])].map((each) => ({ route, method, path: each, names }));
    }),
    tags: [...tags.values(), ...formerTags.values()].map(({ route, name, label }) => ({
      route: moved.get(route) ?? route,
      names: withRedocSlugs(name, label),
    })),
    schemas: [...schemas.values()].map(({ route, name, scannedName }) => ({
      route,
      names: [...new Set([name, scannedName])],
    })),
    anchors: [
      ...pages.flatMap(listDescriptionAnchors),
      // Redoc and Scribe each make a section of the security schemes.
      ...(hasSecurity ? [{ route: "", id: "api-security", names: ["Authentication", "authenticating-requests"] }] : []),
    ],
  };
}
