/** Finds the groups that a name in config, front matter or `x-tagGroups` stands for. */
import type { Model, TagEntry } from "./model.ts";

/** A tag by its name, or else by its name or label in any case. One that gave way to other groups is found too. */
export function findTag({ tags, formerTags }: Model, name: string): TagEntry | undefined {
  const isNamed = (tag: TagEntry) => [tag.name, tag.label].some((other) => other.toLowerCase() === name.toLowerCase());
  return tags.get(name) ?? formerTags.get(name) ?? [...tags.values(), ...formerTags.values()].find(isNamed);
}

/** The name of the tag that is written by its name or by its label. */
export const resolveTagName = ({ tags, formerTags }: Model, written: string): string =>
  tags.has(written) || formerTags.has(written)
    ? written
    : ([...tags.values()].find(({ label }) => label === written)?.name ?? written);

/** The names of the groups that a list of tags stands for. A tag that gave way stands for those that replace it. */
export function resolveTagNames(model: Model, written: string[]): string[] {
  const names = written.map((name) => resolveTagName(model, name));
  return [...new Set(names.flatMap((name) => [name, ...(model.formerTags.get(name)?.groups ?? [])]))].filter((name) =>
    model.tags.has(name),
  );
}
