import type { NavNode } from "../site/data/page.ts";
import type { Config } from "./config/resolve.ts";
import { addAsset } from "./emit/output.ts";
import type { Version } from "./emit/version.ts";
import type { PlannedVersion } from "./load/plan.ts";
import { driverSpec } from "./model/driver-spec.ts";
import type { Model } from "./model/model.ts";
import { buildNav } from "./model/nav.ts";
import { createSlicer, type Slicer } from "./model/slices.ts";
import { once } from "./once.ts";
import { modelWithPages, placePages } from "./pages/attach.ts";
import type { Followed } from "./pages/check-links.ts";
import type { AuthorPage } from "./pages/find-pages.ts";
import { guideNav, guidesOf } from "./pages/guide-nav.ts";
import { withProse } from "./pages/merge-prose.ts";
import { type ProseTools, renderProse } from "./pages/prose.ts";
import type { Prepared } from "./prepare.ts";

/** Slicing is the costly part of a large spec, and `dev` comes back with the same model after each edit. */
const slicers = new WeakMap<Model, Slicer>();

/** Lays the author's pages over one prepared spec. */
export async function makeVersion(
  { api, id, url, folder }: PlannedVersion,
  prepared: Prepared,
  pages: AuthorPage[],
  config: Config,
  tools: ProseTools,
  extraPages: NavNode[],
): Promise<{ version: Version; links: Followed[] }> {
  const { output } = tools;
  const placements = await placePages(pages, prepared, { api, id, audience: config.audience?.name }, tools);
  const model = modelWithPages(prepared, placements, tools);
  const guides = guidesOf(placements);
  const nav = buildNav(model, guideNav(guides), extraPages);
  const schemaUrl = (name: string) => model.schemas.get(name) && url + model.schemas.get(name)?.route;
  const { prose, links } = await renderProse(
    placements,
    { base: config.base, url, model, nav, placements, schemaUrl, output },
    tools,
  );

  const slicer =
    slicers.get(model) ??
    createSlicer(driverSpec(model), (json) => config.base + addAsset(output, "packs/components.json", json));
  slicers.set(model, slicer);
  const whole = once(() => withProse(model.spec, { model, prose }));
  const download = once(() =>
    prepared.download === prepared.model.spec ? whole() : withProse(prepared.download, { model, prose }),
  );
  return { version: { api, id, url, folder, model, whole, download, slicer, nav, prose, guides, schemaUrl }, links };
}
