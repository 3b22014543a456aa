/** The groups of a model: which operations each has, what it is called, and where its page is and was. */

import type { Key } from "../../languages/catalogue.ts";
import type { Spec } from "../../site/data/openapi.ts";
import { shortHash } from "../base/hash.ts";
import { asObject, own } from "../base/json.ts";
import { t } from "../base/translate.ts";
import { hasMark } from "../openapi/marks.ts";
import type { Located } from "../openapi/operations.ts";
import { listWrittenTags, proposeTagNames, toHeading } from "../openapi/tag-names.ts";
import type { FormerTag, Model, TagEntry } from "./model.ts";
import type { Reading } from "./reading.ts";
import { regroup } from "./regroup.ts";
import { assignSlugs, slugify, toRoute } from "./slugs.ts";
import { listTraitTags } from "./trait-tags.ts";

/** The groups that specsite names itself. Their names, and so their addresses, stay English. */
const INVENTED: Record<string, Key> = {
  General: "nav.general",
  Other: "nav.other",
  Webhooks: "nav.webhooks",
  Authentication: "nav.authentication",
};

/** The tags that have a page, in order: those that the spec declares, then the others as they are met. */
function listTagNames(spec: Spec, used: string[], successors = new Map<string, string[]>()): string[] {
  const isUsed = new Set(used);
  const declared = (spec.tags ?? []).flatMap(
    ({ name, description }) => successors.get(name) ?? (isUsed.has(name) || description ? name : []),
  );
  return [...new Set([...declared, ...used])];
}

/** Tags that are all single lower-case words are a style, and stay. Beside any other heading they get a capital. */
const isLowerCaseStyle = (names: string[]) => names.every((name) => /^\p{Ll}+$/u.test(name));

/** Each operation's groups, and an entry, still empty, for each group. `before` is what `effectiveTags` gives. */
export function groupOperations(
  spec: Spec,
  before: Map<Located, string[]>,
  { grouping, rules, tagNames = {}, keptTags = [] }: Reading,
): Pick<Model, "tags" | "formerTags" | "moved"> & { groups: Map<Located, string[]> } {
  const declared = new Map((spec.tags ?? []).map((tag) => [tag.name, tag]));
  const chosen = new Set(Object.values(tagNames));
  const proposed = rules["tag-names"] === false ? new Map<string, string>() : proposeTagNames(spec);
  for (const name of chosen) proposed.delete(name);
  const unlisted = [...declared.values()].filter((tag) => hasMark(asObject(tag), "unlisted")).map(({ name }) => name);
  const kept = new Set([...listWrittenTags(spec), ...chosen, ...keptTags, ...unlisted]);

  const oldSlugs = assignSlugs(listTagNames(spec, [...before.values()].flat()), (name) => name);
  const after = grouping === "none" || rules["empty-tags"] === false ? before : regroup(spec, before, kept, proposed);
  const used = new Set([...after.values()].flat());
  const successors = new Map<string, string[]>();
  for (const [located, old] of before)
    for (const name of old.filter((tag) => !used.has(tag)))
      successors.set(name, [...new Set([...(successors.get(name) ?? []), ...(after.get(located) ?? [])])]);

  const names = listTagNames(spec, [...used], successors);
  if (isLowerCaseStyle(names.filter((name) => name !== "Webhooks"))) proposed.clear();
  const respelled = new Map<string, string>();
  // Groups that are made from paths get the capitals of their words: `Oauth` is `OAuth`.
  const spelled = new Set([...before.keys()].flatMap(({ operation }) => operation.tags ?? []));
  for (const name of rules["tag-names"] === false ? [] : names)
    if (!spelled.has(name) && !kept.has(name) && oldSlugs.has(name)) respelled.set(name, toHeading(name.split(" ")));
  const takenSlugs = new Set(oldSlugs.values());
  const chooseSlug = (name: string) => {
    const [old, slug] = [oldSlugs.get(name), slugify(proposed.get(name) ?? name)];
    if (old !== undefined && (slug === slugify(name) || takenSlugs.has(slug))) return old;
    const free = takenSlugs.has(slug) ? `${slug}-${shortHash(name, 6)}` : slug;
    takenSlugs.add(free);
    return free;
  };
  const toEntry = (name: string, slug: string | undefined): TagEntry => {
    const tag = declared.get(name);
    const shown = tag?.["x-displayName"] ?? tag?.summary;
    const derived = proposed.get(name) ?? respelled.get(name) ?? name;
    const invented = !spelled.has(name) && !tag && own(INVENTED, derived);
    const worded = invented ? t(invented) : derived;
    const isDerived = !spelled.has(name) || proposed.has(name);
    return {
      name,
      label: typeof shown === "string" && shown !== "" ? shown : (isDerived && own(tagNames, derived)) || worded,
      route: toRoute("tags", slug),
      // A renamed tag can have no description but a scanner's echo of its old name.
      description: slugify(derived) === slugify(name) ? tag?.description : undefined,
      externalDocs: tag?.externalDocs,
      operations: [],
    };
  };
  const tags = new Map(names.map((name) => [name, toEntry(name, chooseSlug(name))]));

  const formerTags = new Map<string, FormerTag>();
  const moved = new Map<string, string>();
  for (const [name, slug] of oldSlugs) {
    const groups = successors.get(name);
    if (groups) formerTags.set(name, { ...toEntry(name, slug), groups });
    // The overview lists every group, so it stands in for a tag that became several.
    const route = groups && groups.length > 1 ? "" : (tags.get(groups?.[0] ?? name)?.route ?? "");
    if (route !== toRoute("tags", slug)) moved.set(toRoute("tags", slug), route);
  }
  // An operation's first tag is its home, so traits go last.
  const traits = listTraitTags(spec);
  for (const group of after.values()) group.sort((a, b) => Number(traits.has(a)) - Number(traits.has(b)));
  return { groups: after, tags, formerTags, moved };
}
