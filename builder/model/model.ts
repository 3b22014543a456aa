import type { ExternalDocs, SchemaOrBoolean, Spec } from "../../site/data/openapi.ts";
import type { OperationKey } from "../../site/data/page.ts";
import { once, oncePer } from "../base/once.ts";
import { currentLanguage, ENGLISH, inLanguage } from "../base/translate.ts";
import { type Located, listOperations, readWrittenPath, routeLabel } from "../openapi/operations.ts";
import { type Labelled, labelOperations } from "./labels/label-operations.ts";
import { DEFAULT_READING, type Reading } from "./reading.ts";
import { setSampleRules } from "./requests/sample-rules.ts";
import { applyNames, listSchemas } from "./schema-entries.ts";
import { nameSchemas } from "./schema-names.ts";
import { assignSlugs, isReadableId, slugSource, toRoute } from "./slugs.ts";
import { groupOperations } from "./tag-entries.ts";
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

/** A tag that gave way to other groups. It has no page unless an author writes one. */
export interface FormerTag extends TagEntry {
  /** The names of the groups that have its operations. */
  groups: string[];
}

export interface SchemaEntry extends Entry {
  name: string;
  /** Its name in the downloads. */
  scannedName: string;
  /** Whether a tool made it to wrap one body. Such a schema has a page, but is not listed. */
  isWrapper: boolean;
  schema: SchemaOrBoolean;
}

/** One version's spec as the pages that it makes. */
export interface Model {
  spec: Spec;
  /** The spec with the scanner's names for its schemas. It is `spec` itself when none has a better name. */
  scanned: Spec;
  reading: Reading;
  operations: OperationEntry[];
  tags: Map<string, TagEntry>;
  formerTags: Map<string, FormerTag>;
  schemas: Map<string, SchemaEntry>;
  /** Routes that pages had in earlier releases, each with the page's route now. The old address leads on. */
  moved: Map<string, string>;
}

function readOperations(spec: Spec, reading: Reading): Pick<Model, "operations" | "tags" | "formerTags" | "moved"> {
  const all = listOperations(spec);
  const { groups, ...pages } = groupOperations(spec, effectiveTags(all, reading.grouping), reading);
  const assignSectionSlugs = (webhook: boolean) =>
    assignSlugs(
      all.filter((located) => located.webhook === webhook),
      slugSource,
      (located) => routeLabel({ ...located, path: readWrittenPath(located) }),
    );
  const slugs = new Map([...assignSectionSlugs(false), ...assignSectionSlugs(true)]);
  const label = labelOperations(spec, groups, reading.rules);
  // In Node 20, an object that starts with a spread and then gains keys gets a shape of its own, and reads slowly.
  const operations = all.map((located) => ({
    id: isReadableId(located.operation.operationId) ? located.operation.operationId : undefined,
    ...located,
    ...label(located),
    route: toRoute(located.webhook ? "webhooks" : "operations", slugs.get(located)),
    tags: groups.get(located) ?? [],
  }));
  for (const operation of operations)
    for (const name of operation.tags) pages.tags.get(name)?.operations.push(operation);
  return { operations, ...pages };
}

/** The model of a repaired spec. */
export function buildModel(scanned: Spec, reading = DEFAULT_READING): Model {
  const asScanned = once(() => readOperations(scanned, reading));
  // Labels name some schemas, and so make addresses, which must be the same in every language.
  const inEnglish = () =>
    currentLanguage() === ENGLISH ? asScanned() : inLanguage(ENGLISH, () => readOperations(scanned, reading));
  const labels = once(() => new Map(inEnglish().operations.map(({ operation, label }) => [operation, label])));
  const namings = nameSchemas(scanned, reading, ({ operation }) => labels().get(operation) ?? "");
  const spec = applyNames(scanned, namings);
  setSampleRules(spec, reading);
  const grouped = spec === scanned ? asScanned() : readOperations(spec, reading);
  const { schemas, moved } = listSchemas(scanned, spec, namings);
  return { spec, scanned, reading, ...grouped, schemas, moved: new Map([...grouped.moved, ...moved]) };
}

/**
 * The same model, as new objects. What is remembered about a model or its spec, such as slices and described fields,
 * is several times its size and lives as long as it does. This copy can be kept without them.
 */
export const withoutCaches = oncePer((model: Model): Model => {
  const spec = { ...model.spec };
  setSampleRules(spec, model.reading);
  return { ...model, spec, scanned: model.scanned === model.spec ? spec : model.scanned };
});
