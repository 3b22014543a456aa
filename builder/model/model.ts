import type { ExternalDocs, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import type { OperationKey } from "../../site/data/page.ts";
import { asObject } from "../base/json.ts";
import { type Located, listOperations, routeLabel } from "../openapi/operations.ts";
import { type Labelled, labelOperations } from "./labels/label-operations.ts";
import { DEFAULT_READING, type Reading } from "./reading.ts";
import { setSampleRule } from "./requests/values/rule.ts";
import { assignSlugs, isReadableId, slugSource, toRoute } from "./slugs.ts";
import { effectiveTags } from "./tags.ts";

/** Something in a spec that has a page. */
export interface Entry {
  label: string;
  route: string;
  description: string | undefined;
}

export interface OperationEntry extends Located, Entry, Labelled, OperationKey {
  tags: string[];
}

export interface TagEntry extends Entry {
  name: string;
  externalDocs: ExternalDocs | undefined;
  operations: OperationEntry[];
}

export interface SchemaEntry extends Entry {
  name: string;
  schema: SchemaOrBoolean;
}

/** One version's spec as the pages that it makes. */
export interface Model {
  spec: Spec;
  reading: Reading;
  operations: OperationEntry[];
  tags: Map<string, TagEntry>;
  schemas: Map<string, SchemaEntry>;
  /** Routes that pages had in earlier releases, each with the page's route now. The old address leads on. */
  moved: Map<string, string>;
}

function operationEntries(spec: Spec, reading: Reading): OperationEntry[] {
  const all = listOperations(spec);
  const tags = effectiveTags(all, reading.grouping);
  const assignSectionSlugs = (webhook: boolean) =>
    assignSlugs(
      all.filter((located) => located.webhook === webhook),
      slugSource,
      routeLabel,
    );
  const slugs = new Map([...assignSectionSlugs(false), ...assignSectionSlugs(true)]);
  const label = labelOperations(spec, tags, reading.rules);
  return all.map((located) => ({
    ...located,
    id: isReadableId(located.operation.operationId) ? located.operation.operationId : undefined,
    ...label(located),
    route: toRoute(located.webhook ? "webhooks" : "operations", slugs.get(located)),
    tags: tags.get(located) ?? [],
  }));
}

function tagEntries(spec: Spec, operations: OperationEntry[]): Map<string, TagEntry> {
  const declared = new Map((spec.tags ?? []).map((tag) => [tag.name, tag]));
  const used = new Set(operations.flatMap((operation) => operation.tags));
  const listed = [...declared.values()].filter((tag) => used.has(tag.name) || tag.description).map((tag) => tag.name);
  const names = [...new Set([...listed, ...used])];
  const slugs = assignSlugs(names, (name) => name);
  const tags = new Map<string, TagEntry>();
  for (const name of names) {
    const tag = declared.get(name);
    const shown = tag?.["x-displayName"] ?? tag?.summary;
    const label = typeof shown === "string" && shown !== "" ? shown : name;
    const route = toRoute("tags", slugs.get(name));
    tags.set(name, {
      name,
      label,
      route,
      description: tag?.description,
      externalDocs: tag?.externalDocs,
      operations: [],
    });
  }
  for (const operation of operations) for (const name of operation.tags) tags.get(name)?.operations.push(operation);
  return tags;
}

function schemaEntries(spec: Spec): Map<string, SchemaEntry> {
  const schemas = spec.components?.schemas ?? {};
  const slugs = assignSlugs(Object.keys(schemas), (name) => name);
  return new Map(
    Object.entries(schemas).map(([name, schema]) => {
      const description = asObject(schema).description as string | undefined;
      return [name, { name, label: name, route: toRoute("schemas", slugs.get(name)), description, schema }];
    }),
  );
}

/** The model of a repaired spec. */
export function buildModel(spec: Spec, reading = DEFAULT_READING): Model {
  setSampleRule(spec, reading);
  const operations = operationEntries(spec, reading);
  return {
    spec,
    reading,
    operations,
    tags: tagEntries(spec, operations),
    schemas: schemaEntries(spec),
    moved: new Map(),
  };
}
