/** Replaces tags that say nothing with groups by resource. */
import pluralize from "pluralize";
import { isVersionSegment } from "../../site/data/match.ts";
import type { Spec } from "../../site/data/openapi.ts";
import { groupBy } from "../base/json.ts";
import { splitWords } from "../base/words.ts";
import type { Located } from "../openapi/operations.ts";
import { toHeading } from "../openapi/tag-names.ts";
import { listResources } from "./tags.ts";

/** Words that could stand over any operation. */
const EMPTY_WORD =
  /^(?:apis?|rest|http|default|endpoints?|routes?|router|controllers?|app|application|closure|unknown|untagged|undefined|null|v\d+|\d+)$/;

/** The name of a .NET project, which its operations get when they have no tag. */
const ASSEMBLY = /^(?:\w+\.)+(?:\w*Api|API|Web|Server|Host|Service)$|^Web(?:Application|Api)\d*$|, Version=\d/;

/** Routes that sign a user in or out. Each is usually a path, and so a group, of its own. */
const SIGN_IN_STEP =
  /^(?:log(?:in|out)|sign(?:in|out|up)|register|refresh(?:token)?|(?:forgot|reset)password|verifyemail)$/;

/** A name without its spelling, so that `order-items` meets `OrderItem`. */
const toKey = (name: string) => pluralize.singular(splitWords(name).join("").toLowerCase());

function saysNothing(tag: string, { info }: Spec): boolean {
  if (/^(?:\{[^{}]*\}|:\w+)$/.test(tag) || isVersionSegment(tag) || ASSEMBLY.test(tag)) return true;
  const words = splitWords(tag);
  const isProjectName = words.length > 1 && !tag.includes(" ") && tag === info?.title?.split(" | ")[0];
  const isEmpty = words.every((word) => EMPTY_WORD.test(word.toLowerCase())) && words.some((word) => /\D/.test(word));
  return isProjectName || isEmpty;
}

type Groups = Map<Located, string[]>;

/** Whether an operation's group was made from its path, and is no tag of its own. */
const isByPath = ({ operation }: Located, group: string) => !operation.tags?.includes(group);

/** An API's only tag, if a person chose it and the paths would leave most groups with one operation. */
function findLoneTag(groups: Groups, kept: Set<string>): string | undefined {
  const [tag, ...others] = new Set([...groups.keys()].flatMap(({ operation }) => operation.tags ?? []));
  if (tag === undefined || others.length > 0 || !kept.has(tag)) return undefined;
  const made = [...groupBy(groups.values(), ([name]) => name ?? "")];
  if (made.some(([name]) => kept.has(name))) return undefined;
  return made.filter(([, members]) => members.length === 1).length > made.length / 2 ? tag : undefined;
}

/** The groups that are one step of signing in, when there are several. */
function findSignInSteps(groups: Groups, resources: Map<Located, string>, kept: Set<string>): Set<string> {
  const steps = [...groups].flatMap(([located, names]) =>
    names.filter(
      (name) =>
        !kept.has(name) && SIGN_IN_STEP.test(toKey(name)) && toKey(name) === toKey(resources.get(located) ?? ""),
    ),
  );
  return new Set(new Set(steps).size > 1 ? steps : []);
}

/**
 * Each operation's groups, once the tags that say nothing have given way. `kept` are the tags that a person chose.
 * `labels` are what tags are shown as, so that `/users` joins `UsersController`.
 */
export function regroup(spec: Spec, all: Groups, kept: Set<string>, labels: Map<string, string>): Groups {
  const groups: Groups = new Map([...all].filter(([{ webhook }]) => !webhook));
  const lone = findLoneTag(groups, kept);
  if (lone !== undefined && !saysNothing(lone, spec))
    return new Map(
      [...all].map(([located, names]) => [
        located,
        located.operation.tags?.length && !located.webhook ? [lone] : names,
      ]),
    );

  const resources = listResources([...groups.keys()]);
  const getKey = (located: Located) => toKey(resources.get(located) ?? "");
  const uses = [...groups].flatMap(([located, names]) => names.map((name) => ({ name, located })));
  const tagged = groupBy(
    uses.filter(({ name, located }) => !isByPath(located, name)),
    ({ name }) => name,
  );
  // `App` is a resource where its paths have `/apps`.
  const isEmpty = (tag: string) =>
    !kept.has(tag) && saysNothing(tag, spec) && !tagged.get(tag)?.some(({ located }) => getKey(located) === toKey(tag));
  const empty = new Set([...tagged.keys()].filter(isEmpty));

  const toKeys = (names: string[]) =>
    new Map(
      names.toReversed().flatMap((name) => (empty.has(name) ? [] : [[toKey(labels.get(name) ?? name), name] as const])),
    );
  const tags = toKeys([...tagged.keys()]);
  const known = new Map([...toKeys([...new Set(uses.map(({ name }) => name))]), ...tags]);
  const findGroup = (resource: string) => {
    const key = toKey(resource) || "general";
    if (!known.has(key)) known.set(key, toHeading(splitWords(resource)) || "General");
    return known.get(key) ?? resource;
  };
  for (const [located, names] of groups) {
    const join = (name: string) =>
      isByPath(located, name) && !kept.has(name) ? (tags.get(getKey(located)) ?? tags.get(toKey(name)) ?? name) : name;
    const left = names.filter((name) => !empty.has(name)).map(join);
    groups.set(located, left.length > 0 ? left : [findGroup(resources.get(located) ?? "")]);
  }

  const steps = findSignInSteps(groups, resources, kept);
  const gather = (name: string) => (steps.has(name) ? (known.get("auth") ?? findGroup("Authentication")) : name);
  return new Map(
    [...all].map(([located, names]) => [located, [...new Set(groups.get(located)?.map(gather) ?? names)]]),
  );
}
