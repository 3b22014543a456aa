/** Decides which of the author's pages a version has, and lets them change its model. */

import type { Spec } from "../../site/data/openapi.ts";
import { clone, groupBy } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import { buildModel, type Model, type TagEntry } from "../model/model.ts";
import type { Hidden } from "../shape/hide.ts";
import type { Authoring } from "./authoring.ts";
import type { Checklist } from "./checklist.ts";
import { describeOperationParts, describeSchemaParts, type OnPart } from "./describe-parts.ts";
import type { AuthorPage } from "./find-pages.ts";
import { lineOfKey } from "./front-matter.ts";
import { appliesTo, isFor, namesHidden, type Placement, readTarget, routeIn } from "./place.ts";
import { findSchema, findTarget, targetNames } from "./targets.ts";

/** A version's model, and what was hidden from it. */
interface Published {
  model: Model;
  hidden: Hidden;
}

const warningAt = ({ file, source }: AuthorPage, key: string, code: string, message: string): Problem => ({
  code,
  severity: "warning",
  message,
  file,
  line: lineOfKey(source, key),
});

/** The pages that appear in a version. Every page is compiled, so that its mistakes are found even if it does not. */
export async function placePages(
  pages: AuthorPage[],
  { model, hidden }: Published,
  version: { api: string; id: string; audience: string | undefined },
  { bundler, checklist, withheld }: Authoring,
  problems: Problem[],
): Promise<Placement[]> {
  const placements: Placement[] = [];
  for (const page of pages) {
    const compiled = await bundler.compile(page);
    problems.push(...compiled.problems);
    // Front matter with errors fails the build. Until then the page stands as a guide, so that links to it are not blamed too.
    const meta = page.meta ?? { mode: "append" };
    const target = readTarget(meta);
    const isWithheld = !isFor(meta, version.audience) || (target !== undefined && namesHidden(hidden, model, target));
    if (isWithheld) withheld.add(page.file);
    if (meta.changes !== undefined) {
      const message = `There is no version "${meta.changes}", so these release notes are not shown.`;
      const isPlaced = isWithheld || meta.changes === version.id;
      checklist.tick(warningAt(page, "changes", "orphaned-page", message), isPlaced, meta.changes, () => [version.id]);
    }
    if (!appliesTo(meta, version.api, version.id) || !isFor(meta, version.audience)) continue;
    const route = isWithheld ? undefined : routeIn(model, page, meta);
    if (target) {
      const orphan = warningAt(
        page,
        target.kind,
        "orphaned-page",
        `No version has the ${target.kind} "${target.name}", so this page is not shown.`,
      );
      checklist.tick(orphan, isWithheld || route !== undefined, target.name, () => targetNames(model, target.kind));
    }
    if (route !== undefined) placements.push({ page, meta, route, title: meta.title ?? compiled.title });
  }
  for (const [route, [first, ...others]] of groupBy(placements, (placement) => placement.route)) {
    for (const { page } of route.startsWith("guides/") ? others : []) {
      const message = `This guide has the same address, ${route}, as ${first?.page.file.split(/[\\/]/).at(-1)}.`;
      problems.push({
        code: "guide-address",
        severity: "error",
        message,
        hint: "Rename one, or give each its own versions.",
        file: page.file,
        line: 1,
      });
    }
  }
  return placements.sort((a, b) => (a.meta.order ?? Number.MAX_VALUE) - (b.meta.order ?? Number.MAX_VALUE));
}

type Tick = Parameters<Checklist["tick"]>;

/** Each spec's latest model. `dev` builds again on every edit, and most edits change no front matter. */
const latest = new WeakMap<Published, { key: string; model: Model; ticks: Tick[] }>();

/**
 * A tag that an author's page describes keeps its operations. If other pages describe the groups that replace it,
 * those stay, and the tag is a page beside them.
 */
function buildWithTagPages(spec: Spec, base: Model, placements: Placement[]): Model {
  const routes = new Set(placements.flatMap(({ meta, route }) => (meta.tag === undefined ? [] : route)));
  const described = [...base.formerTags.values()].filter(({ route }) => routes.has(route));
  const kept = buildModel(spec, { ...base.reading, keptTags: described.map(({ name }) => name) });
  if ([...kept.tags.values()].filter(({ route }) => routes.has(route)).length === routes.size) return kept;
  const model = buildModel(spec, base.reading);
  model.tags = new Map([...described.map((tag): [string, TagEntry] => [tag.name, { ...tag }]), ...model.tags]);
  for (const { route } of described) model.moved.delete(route);
  return model;
}

function describedModel(base: Model, placements: Placement[], hidden: Hidden, ticks: Tick[]): Model {
  const describing = placements.filter(({ meta }) => meta.parameters ?? meta.fields ?? meta.responses);
  const spec = describing.length > 0 ? clone(base.scanned) : base.scanned;
  // Schemas go first, so that an operation which copies one gets its words too.
  for (const { page, meta } of describing.toSorted((a, b) => Number(!a.meta.schema) - Number(!b.meta.schema))) {
    const onPart: OnPart = (key, name, found, choices) =>
      ticks.push([
        warningAt(page, key, "unknown-part", `"${name}" under ${key} is in no version.`),
        found || hidden.names.has(name.split(".").at(-1) ?? ""),
        name,
        choices,
      ]);
    const operation = meta.operation && findTarget(base, "operation", meta.operation);
    if (operation) describeOperationParts(spec, operation, meta, onPart);
    else if (meta.schema)
      describeSchemaParts(spec, findSchema(base, meta.schema)?.scannedName ?? meta.schema, meta, onPart);
  }
  const model = buildWithTagPages(spec, base, placements);
  for (const entry of model.schemas.values())
    entry.isWrapper &&= !placements.some(({ route }) => route === entry.route);
  const titles = new Map(placements.toReversed().flatMap(({ route, title }) => (title ? [[route, title]] : [])));
  for (const entry of [...model.operations, ...model.tags.values(), ...model.schemas.values()])
    entry.label = titles.get(entry.route) ?? entry.label;
  return model;
}

/** A version's model with its pages' titles, and their words on single parameters, fields and responses. */
export function modelWithPages(published: Published, placements: Placement[], checklist: Checklist): Model {
  const { formerTags, schemas } = published.model;
  const wrappers = [...schemas.values()].filter(({ isWrapper }) => isWrapper);
  // A page brings these back into the sidebar. Whether a tag comes back with its operations depends on all tags' pages.
  const unlisted = new Set([...formerTags.values(), ...wrappers].map(({ route }) => route));
  const listsMore = placements.some(({ route }) => unlisted.has(route));
  const attached = placements.filter(
    ({ meta, title }) => readTarget(meta) && (listsMore || (title ?? meta.parameters ?? meta.fields ?? meta.responses)),
  );
  if (attached.length === 0) return published.model;
  const key = JSON.stringify(attached.map(({ page, meta, title }) => [page.file, meta, title]));
  let made = latest.get(published);
  if (made?.key !== key) {
    const ticks: Tick[] = [];
    made = { key, ticks, model: describedModel(published.model, attached, published.hidden, ticks) };
    latest.set(published, made);
  }
  for (const tick of made.ticks) checklist.tick(...tick);
  return made.model;
}
