/** Puts the author's pages into each version: where they go, their sidebar entries and their HTML. */
import type { Embed, NavNode } from "../../site/data/page.ts";
import type { Output } from "../emit/output.ts";
import type { RenderedProse, Version } from "../emit/version.ts";
import type { Model } from "../model/model.ts";
import { messageOf, type Problem } from "../problem.ts";
import type { SiteServer } from "../site-app.ts";
import { groupBy } from "../spec/json.ts";
import type { Bundle, Bundler } from "./bundler.ts";
import { lookupFor, type Surroundings } from "./embeds.ts";
import { type AuthorPage, guideRoute } from "./find-pages.ts";
import { guideNav, titleFromName } from "./guide-nav.ts";

export interface ProseTools {
  base: string;
  bundler: Bundler;
  server: SiteServer;
  output: Output;
  problems: Problem[];
}

async function render(
  page: AuthorPage,
  bundle: Bundle,
  index: number,
  surroundings: Surroundings,
  { bundler, server, problems }: ProseTools,
) {
  const lookup = lookupFor(
    (await bundler.partsOf(bundle)).flatMap((part) => part.references),
    surroundings,
  );
  const embeds: Record<string, Embed> = {};
  const recording = (key: string) => {
    const embed = lookup(key);
    if (embed) embeds[key] = embed;
    return embed;
  };
  const html = await server
    .renderProse(bundle.content, recording, `p${index}`, () => undefined)
    .catch((error) => {
      problems.push({
        code: "page-code",
        severity: "error",
        message: `The page failed to render: ${messageOf(error)}`,
        file: page.file,
        line: 1,
      });
      return "";
    });
  return { html, module: { url: bundle.url, styles: bundle.styles, embeds } };
}

/** The author's pages for one version. */
export async function proseFor(
  pages: AuthorPage[],
  model: Model,
  url: string,
  tools: ProseTools,
): Promise<Pick<Version, "prose" | "guides"> & { nav: NavNode[] }> {
  const placed = [];
  for (const page of pages) {
    const { title, problems, code } = await tools.bundler.compile(page);
    tools.problems.push(...problems);
    if (code !== undefined)
      placed.push({
        page,
        title: page.meta?.title ?? title,
        route: page.names.length === 0 ? "" : guideRoute(page.names),
      });
  }
  const bundles = await tools.bundler.bundle(
    placed.map(({ page }) => page),
    tools.output,
    tools.problems,
  );
  const entries = [...model.operations, ...model.tags.values(), ...model.schemas.values(), ...placed];
  const surroundings = {
    ...tools,
    url,
    routes: new Set(["", ...entries.map(({ route }) => route)]),
    routeOfFile: new Map(placed.map(({ page, route }) => [page.file, route])),
  };

  const prose = new Map<string, RenderedProse[]>();
  for (const [route, group] of groupBy(placed, ({ route }) => route)) {
    const rendered: RenderedProse[] = [];
    for (const { page, title } of group) {
      const bundle = bundles.get(page.file);
      if (bundle)
        rendered.push({
          ...(await render(page, bundle, rendered.length, surroundings, tools)),
          mode: "append",
          title,
          description: page.meta?.description,
        });
    }
    prose.set(route, rendered);
  }
  const guides = placed
    .filter(({ route }) => route !== "")
    .map(({ page: { names, meta }, route, title }) => ({
      names,
      route,
      order: meta?.order,
      title: title ?? titleFromName(names.at(-1) ?? ""),
      section: names.length > 1 ? titleFromName(names.at(-2) ?? "") : undefined,
    }));
  return { prose, guides, nav: guideNav(guides) };
}
