import type { Spec } from "../../site/data/openapi.ts";
import type { NavNode } from "../../site/data/page.ts";
import { once } from "../base/once.ts";
import type { Problem } from "../base/problem.ts";
import { t } from "../base/translate.ts";
import type { Config } from "../config/resolve.ts";
import { modelWithPages } from "../content/attach.ts";
import type { Authoring } from "../content/authoring.ts";
import { withEditUrls } from "../content/edit-urls.ts";
import { guideNav, listGuides } from "../content/guide-nav.ts";
import { withProse } from "../content/merge-prose.ts";
import type { Placement } from "../content/place.ts";
import type { PlannedVersion } from "../load/plan.ts";
import { changesBetween, type OperationChange } from "../model/changes/changes.ts";
import { CHANGELOG_ROUTE, CHANGES_ROUTE } from "../model/changes/routes.ts";
import { markVersion } from "../model/history/mark-version.ts";
import type { Model } from "../model/model.ts";
import { buildNav } from "../model/nav.ts";
import { createSlicer, type Slicer } from "../model/slices.ts";
import type { Version } from "../model/version.ts";
import type { Output } from "../output/output.ts";
import { addAsset } from "../output/output.ts";
import { driverSpec } from "../render/driver-spec/driver-spec.ts";
import type { Followed } from "../render/html/prose.ts";
import { renderProse } from "../render/html/prose.ts";
import { relinkSpec } from "../render/links/relink.ts";
import type { Prepared } from "./prepare-spec.ts";
import { listRedirectedPaths } from "./redirects/version-redirects.ts";

/** Slicing is the costly part of a large spec, and `dev` comes back with the same model after each edit. */
const slicers = new WeakMap<Model, { displayed: Spec; slicer: Slicer }>();

const comparisons = new WeakMap<Model, { older: WeakRef<Model>; changes: OperationChange[] }>();

function changesSince(older: Model, model: Model): OperationChange[] {
  const known = comparisons.get(model);
  const changes = known?.older.deref() === older ? known.changes : changesBetween(older, model);
  comparisons.set(model, { older: new WeakRef(older), changes });
  return changes;
}

const noteUnmarkedFields = ({ id, source }: PlannedVersion): Problem => ({
  code: "unmarked-fields",
  severity: "note",
  message: `The fields of ${id} do not say when they were added or deprecated.`,
  hint: "Its recursive schemas differ too much from those of the version before to tell which field is which.",
  file: source.file,
});

/** What a version is made from. */
export interface Ingredients {
  planned: PlannedVersion;
  prepared: Prepared;
  /** The author's pages that appear in it. */
  placements: Placement[];
  previous: Pick<Version, "label" | "url" | "model" | "marks"> | undefined;
  /** Sidebar entries for pages that are added later. */
  extraPages: NavNode[];
  hasChangelog: boolean;
}

/** Lays the author's pages over one prepared spec. Gives the version, and the links in those pages. */
export async function assembleVersion(
  { planned, prepared, placements, previous, extraPages, hasChangelog }: Ingredients,
  config: Config,
  authoring: Authoring,
  output: Output,
  problems: Problem[],
): Promise<{ version: Version; links: Followed[] }> {
  const { api, id, label, url, folder } = planned;
  const { base } = config;
  const origin = config.url && new URL(config.url).origin;
  const model = modelWithPages(prepared, placements, authoring.checklist);
  const changes = new Map(
    (previous ? changesSince(previous.model, model) : []).map((change) => [change.subject, change]),
  );
  const { marks, displayed, isComplete } = markVersion(model, label, previous);
  if (!isComplete) problems.push(noteUnmarkedFields(planned));
  const shown = displayed === model.spec ? model : { ...model, spec: displayed };

  const guides = listGuides(placements);
  const hasChanges = previous || placements.some(({ route }) => route === CHANGES_ROUTE);
  // The author may have a guide called Changelog too.
  const isTitleTaken = guides.some(({ title }) => title.toLowerCase() === t("changelog.title").toLowerCase());
  const top = [
    ...guideNav(guides),
    ...(hasChanges ? [{ label: t("nav.changes"), route: CHANGES_ROUTE }] : []),
    ...(hasChangelog ? [{ label: t(isTitleTaken ? "changelog.all" : "changelog.title"), route: CHANGELOG_ROUTE }] : []),
  ];
  const nav = buildNav(model, top, extraPages, (entry) => changes.get(entry)?.kind === "added");

  const schemaUrl = (name: string) => model.schemas.get(name) && url + model.schemas.get(name)?.route;
  const redirected = listRedirectedPaths(planned, config.redirects);
  const surroundings = { base, origin, url, model, displayed, nav, placements, redirected, schemaUrl, output };
  const { prose, links } = await renderProse(placements, surroundings, authoring, problems);

  const known = slicers.get(model);
  const slicer =
    (known?.displayed === displayed ? known.slicer : undefined) ??
    createSlicer(
      relinkSpec(driverSpec(shown), { model, url }),
      (json) => base + addAsset(output, "packs/components.json", json),
    );
  slicers.set(model, { displayed, slicer });
  const whole = once(() => withProse(displayed, { model: shown, prose }));
  const scanned = prepared.download === prepared.model.scanned ? model.scanned : prepared.download;
  const download = once(() => (scanned === displayed ? whole() : withProse(scanned, { model, prose })));

  const address = { api, id, label, url, folder, origin };
  const tryIt = config.tryIt.enabled && config.ui.drivers.includes("swagger");
  const history = { previous: previous && { label: previous.label, url: previous.url }, changes };
  return {
    version: {
      ...address,
      ...history,
      hasChangelog,
      tryIt,
      samples: config.samples,
      model,
      marks,
      displayed,
      whole,
      download,
      slicer,
      addAsset: (name, content) => base + addAsset(output, name, content),
      nav,
      prose,
      guides: withEditUrls(guides, placements, config),
      schemaUrl,
    },
    links,
  };
}
