import type { PageData, Regions, SiteData } from "../../../site/data/page.ts";
import type { SiteServer } from "../../base/site-app.ts";

/** Comments that mark where each region of a page goes. React escapes "<" in text, so no title can fake one. */
const HOLES: Regions = {
  article: "<!--region article-->",
  aside: "<!--region aside-->",
  plain: "<!--region plain-->",
  pager: "<!--region pager-->",
  sidebar: "<!--region sidebar-->",
};

/**
 * Gives the app's HTML for a page. Around its regions, that is the same for all of a version's pages of one
 * kind, so React renders it once for each.
 */
export function appRenderer(site: SiteData, server: SiteServer): (page: PageData, regions: Regions) => string {
  const frames = new Map<string, string[]>();
  return (page, regions) => {
    const key = JSON.stringify([page.api, page.version, page.kind, page.view?.kind]);
    const frame =
      frames.get(key) ??
      server.renderApp({ site, page, regions: HOLES, slice: "", documentTitle: "" }).split(/<!--region (\w+)-->/);
    frames.set(key, frame);
    return frame.reduce((markup, part, index) => markup + (index % 2 ? regions[part as keyof Regions] : part), "");
  };
}
