/** A link such as `#operation/purgeUsers` would publish the name of what is hidden, so only its text is kept. */
import slugify from "slugify";
import { hasToolForm } from "../../site/data/hash.ts";
import { createLinkFinder, type LinkTargets } from "../../site/data/old-links.ts";
import { relinkMarkdown } from "../base/hash-links.ts";
import { asObject, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { type Located, listOperations, readWrittenPath } from "../openapi/operations.ts";
import { walk } from "../openapi/walk.ts";

function createFinder(operations: Located[], tags: string[], schemas: string[]) {
  const targets: LinkTargets = {
    operations: operations.flatMap((located) =>
      [located.path, readWrittenPath(located)].map((path) => ({
        route: "operation",
        method: located.method,
        path,
        names: stringsIn([located.operation.operationId]),
      })),
    ),
    tags: tags.map((name) => ({ route: "tag", names: [name, slugify(name)] })),
    schemas: schemas.map((name) => ({ route: "schema", names: [name] })),
    anchors: [],
  };
  return createLinkFinder(targets);
}

/** Unlinks, in every description, the operations that were removed and the tags and schemas among the `names`. */
export function removeHiddenLinks(spec: JsonObject, removed: Located[], names: Set<string>): void {
  const kept = listOperations(spec);
  const tags = [...objectsIn(spec.tags).map(({ name }) => name), ...kept.flatMap(({ operation }) => operation.tags)];
  const findKept = createFinder(kept, stringsIn(tags), Object.keys(asObject(asObject(spec.components).schemas)));
  const findHidden = createFinder(removed, [...names], [...names]);
  const relink = (hash: string) => {
    const hidden = findHidden(hash);
    // A bare `#notes` is more likely a heading than a hidden tag or field of that name.
    if (hidden && !findKept(hash) && (hasToolForm(hash) || hidden.route !== "tag")) return null;
    // A published operation may be linked by way of its other tag, which is hidden.
    const [, start, tag, rest] = /^(tag|!?)\/([^/]+)\/(.+)$/.exec(hash) ?? [];
    if (!tag || !findHidden(`tag/${tag}`) || findKept(`tag/${tag}`)) return undefined;
    const shorter = start === "tag" ? `${rest}` : `operation/${rest}`;
    return findKept(shorter) && /^[^"'<>\s]+$/.test(shorter) ? `#${shorter}` : null;
  };
  walk(spec, "root", (node) => {
    if (typeof node.description === "string") node.description = relinkMarkdown(node.description, relink);
  });
}
