/** Renders the author's pages for one version. */

import type { Embed } from "../../../site/data/page.ts";
import { groupBy } from "../../base/json.ts";
import { errorMessage, type Problem } from "../../base/problem.ts";
import { loadSiteServer } from "../../base/site-app.ts";
import type { Authoring } from "../../content/authoring.ts";
import type { Bundle } from "../../content/bundler.ts";
import type { Reference } from "../../content/mdx/inspection.ts";
import type { Placement } from "../../content/place.ts";
import type { RenderedProse, Version } from "../../model/version.ts";
import { addFiles } from "../../output/output.ts";
import { lookupFor, type Surroundings } from "./embeds.ts";

/** A reference in a page as it came out in one version. */
export interface Followed {
  reference: Reference;
  /** The route of the page that it is on. */
  from: string;
  href: string | undefined;
}

async function prerender(
  { page: { file } }: Placement,
  bundle: Bundle,
  lookup: (key: string) => Embed | undefined,
  prefix: string,
  problems: Problem[],
): Promise<string> {
  const server = await loadSiteServer();
  const thrown: unknown[] = [];
  try {
    const html = await server.renderProse(bundle.content, lookup, prefix, (error) => thrown.push(error));
    for (const error of thrown) {
      const hint =
        "It is left for the browser to show. There is no window or document at build time, so use those inside useEffect.";
      problems.push({
        code: "component-threw",
        severity: "warning",
        message: `A component threw while this page was prerendered: ${errorMessage(error)}`,
        hint,
        file,
        line: 1,
      });
    }
    return html;
  } catch (error) {
    const hint = "Look at the page's {expressions}.";
    problems.push({
      code: "page-code",
      severity: "error",
      message: `The page failed to render: ${errorMessage(error)}`,
      hint,
      file,
      line: 1,
    });
    return "";
  }
}

/** Each route's pages as HTML, and where each of their links led. */
export async function renderProse(
  placements: Placement[],
  surroundings: Surroundings,
  { bundler, withheld }: Authoring,
  problems: Problem[],
): Promise<{ prose: Version["prose"]; links: Followed[] }> {
  const prose: Version["prose"] = new Map();
  const links: Followed[] = [];
  if (placements.length === 0) return { prose, links };
  const { htmlToMarkdown } = await import("../../content/to-markdown.ts");
  const { bundles, files } = await bundler.bundle(
    placements.map(({ page }) => page),
    problems,
  );
  addFiles(surroundings.output, files);

  for (const [route, group] of groupBy(placements, (placement) => placement.route)) {
    const rendered: RenderedProse[] = [];
    // Every page but a guide is copied into the downloads, so what it embeds has no "Added in" marks.
    const displayed = route.startsWith("guides/") ? surroundings.displayed : surroundings.model.spec;
    for (const placement of group) {
      const { page, meta, title } = placement;
      const bundle = bundles.get(page.file);
      const parts = bundle ? await bundler.inspectParts(bundle) : [await bundler.compile(page)];
      const references = parts.flatMap((part) => part.references);
      const lookup = lookupFor(references, { ...surroundings, displayed });
      problems.push(...parts.flatMap((part) => part.problems));
      links.push(
        ...references
          .filter(({ targetFile = "" }) => !withheld.has(targetFile))
          .map((reference) => ({
            reference,
            from: route,
            href: lookup(`${reference.kind} ${reference.target}`)?.href,
          })),
      );
      if (!bundle) continue;

      const embeds: Record<string, Embed> = {};
      const recording = (key: string) => {
        const embed = lookup(key);
        if (embed) embeds[key] = embed;
        return embed;
      };
      // The browser may ask for what prerendering did not, such as a link inside a closed panel.
      for (const { kind, target } of references) recording(`${kind} ${target}`);
      const html = await prerender(placement, bundle, recording, `p${rendered.length}`, problems);
      const module = { url: bundle.url, styles: bundle.styles, embeds };
      rendered.push({
        html,
        module,
        title,
        mode: meta.mode,
        description: meta.description,
        markdown: () => htmlToMarkdown(html, surroundings.origin),
      });
    }
    prose.set(route, rendered);
  }
  return { prose, links };
}
