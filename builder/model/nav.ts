import type { NavNode } from "../../site/data/page.ts";
import type { Entry, Model, OperationEntry, TagEntry } from "./model.ts";
import { listTagGroups } from "./tags.ts";

const linkTo = ({ label, route }: Entry): NavNode => ({ label, route });

type IsNew = (entry: OperationEntry) => boolean;

function operationNode(entry: OperationEntry, isNew: IsNew): NavNode {
  const { id, method, path, operation } = entry;
  return {
    ...linkTo(entry),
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

function referenceNodes({ spec, tags }: Model, isNew: IsNew): NavNode[] {
  const groups = listTagGroups(spec);
  const grouped = new Set(groups.flatMap((group) => group.tags));
  const rest = [...tags.values()].filter((tag) => !grouped.has(tag.name));
  return [
    ...groups.flatMap(({ name, tags: names }) =>
      heading(
        name,
        [...new Set(names)].flatMap((tag) => tags.get(tag) ?? []).map((tag) => tagNode(tag, isNew)),
      ),
    ),
    ...heading(
      groups.length > 0 ? "Other" : "Endpoints",
      rest.map((tag) => tagNode(tag, isNew)),
    ),
  ];
}

/** A version's sidebar: the overview, the guides, the reference, then any `last` entries. */
export function buildNav(model: Model, guides: NavNode[], last: NavNode[], isNew: IsNew): NavNode[] {
  const schemas = [...model.schemas.values()].map(linkTo);
  return [
    { label: "Overview", route: "" },
    ...guides,
    ...referenceNodes(model, isNew),
    ...heading("Reference", [
      ...(schemas.length > 0 ? [{ label: "Schemas", route: "schemas/", children: schemas }] : []),
      { label: "All on one page", route: "all/" },
      ...last,
    ]),
  ];
}
