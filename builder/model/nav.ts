import type { NavNode } from "../../site/data/page.ts";
import { asObject } from "../base/json.ts";
import { t } from "../base/translate.ts";
import { hasMark } from "../openapi/marks.ts";
import { resolveTagNames } from "./find-tag.ts";
import type { Entry, Model, OperationEntry, TagEntry } from "./model.ts";
import { listTagGroups } from "./tags.ts";
import { dropTraits, listTraitTags } from "./trait-tags.ts";

const linkTo = ({ label, route }: Entry): NavNode => ({ label, route });

type IsNew = (entry: OperationEntry) => boolean;

function operationNode(entry: OperationEntry, isNew: IsNew): NavNode {
  const { label, route, id, method, path, operation } = entry;
  return {
    label,
    route,
    id,
    method,
    path,
    ...(operation.deprecated ? { deprecated: true } : {}),
    ...(isNew(entry) ? { isNew: true } : {}),
  };
}

function tagNode(tag: TagEntry, isNew: IsNew): NavNode {
  return tag.operations.length > 0
    ? { ...linkTo(tag), children: tag.operations.map((entry) => operationNode(entry, isNew)) }
    : linkTo(tag);
}

const heading = (label: string, children: NavNode[]): NavNode[] =>
  children.length > 0 ? [{ label, heading: true, children }] : [];

/** `x-hidden` keeps a page out of the sidebar. */
const isListed = (node: unknown) => !hasMark(asObject(node), "unlisted");

/** The tags in the sidebar, each with its operations there. A tag whose operations are all unlisted is unlisted too. */
function selectListedTags({ spec, tags }: Model): Map<string, TagEntry> {
  const unlisted = new Set(spec.tags?.filter((tag) => !isListed(tag)).map(({ name }) => name));
  const traits = listTraitTags(spec);
  const listed = new Map<string, TagEntry>();
  for (const [name, tag] of tags) {
    const operations = tag.operations.filter(({ operation, item }) => isListed(operation) && isListed(item));
    if (!unlisted.has(name) && (operations.length > 0 || tag.operations.length === 0))
      listed.set(name, {
        ...tag,
        operations: operations.filter((entry) => dropTraits(entry.tags, traits).includes(name)),
      });
  }
  return listed;
}

function referenceNodes(model: Model, isNew: IsNew): NavNode[] {
  const tags = selectListedTags(model);
  const groups = listTagGroups(model.spec).map(({ name, tags }) => ({ name, tags: resolveTagNames(model, tags) }));
  const grouped = new Set(groups.flatMap((group) => group.tags));
  const rest = [...tags.values()].filter((tag) => !grouped.has(tag.name));
  return [
    ...groups.flatMap(({ name, tags: names }) =>
      heading(
        name,
        names.flatMap((tag) => tags.get(tag) ?? []).map((tag) => tagNode(tag, isNew)),
      ),
    ),
    ...heading(
      groups.length > 0 ? t("nav.other") : t("nav.endpoints"),
      rest.map((tag) => tagNode(tag, isNew)),
    ),
  ];
}

/** A version's sidebar: the overview, the guides, the reference, then any `last` entries. */
export function buildNav(model: Model, guides: NavNode[], last: NavNode[], isNew: IsNew): NavNode[] {
  const schemas = [...model.schemas.values()]
    .filter(({ schema, isWrapper }) => !isWrapper && isListed(schema))
    .map(linkTo);
  return [
    { label: t("nav.overview"), route: "" },
    ...guides,
    ...referenceNodes(model, isNew),
    ...heading(t("nav.reference"), [
      ...(schemas.length > 0 ? [{ label: t("nav.schemas"), route: "schemas/", children: schemas }] : []),
      { label: t("nav.all"), route: "all/" },
      ...last,
    ]),
  ];
}
