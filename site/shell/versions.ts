import { findOperation } from "../data/match.ts";
import { flattenNav } from "../data/nav-rows.ts";
import type { ApiLink, NavNode, OperationKey, PageData, SiteData, VersionLink } from "../data/page.ts";
import { cacheRecent, fetchOwn } from "./page-source.ts";
import { navigate } from "./router.ts";
import { t } from "./translate.ts";

/** Fetches a version's sidebar. */
export const fetchNav = cacheRecent(
  4,
  async (url): Promise<NavNode[]> => (await fetchOwn(url, { priority: "low" })).json(),
);

/** An API's default version. */
export const findDefaultVersion = (api: ApiLink): VersionLink =>
  api.versions.find(({ id }) => id === api.defaultVersion) as VersionLink;

/** The API and version that a page belongs to. */
export function findApiAndVersion(site: SiteData, page: PageData): { api: ApiLink; version: VersionLink } {
  const api = site.apis.find(({ id }) => id === page.api) as ApiLink;
  return { api, version: api.versions.find(({ id }) => id === page.version) ?? findDefaultVersion(api) };
}

function findCounterpart(page: PageData, nodes: NavNode[]): NavNode | undefined {
  if (!page.operation) return nodes.find((node) => node.route === page.route);
  const alike = nodes.filter(
    (node): node is NavNode & OperationKey => node.route?.startsWith(`${page.kind}s/`) === true,
  );
  return findOperation(page.operation, alike);
}

/** Opens the same page in another version. If that lacks it, opens its tag or the overview, with a notice. */
export async function switchVersion(page: PageData, target: VersionLink): Promise<void> {
  if (page.kind === "overview" || page.kind === "missing") return navigate(target.url);
  // The changelog is one page for all versions, so choosing a version there opens that version's own changes.
  if (page.route === "changelog/") return navigate(`${target.url}changes/`);
  const nodes = await fetchNav(`${target.url}nav.json`).then(flattenNav, () => undefined);
  if (!nodes) return navigate(target.url);
  const same = findCounterpart(page, nodes);
  if (same) return navigate(target.url + same.route);
  const tag = page.tag === undefined ? undefined : nodes.find((node) => node.route === page.tag);
  const names = { title: page.title, version: target.label, section: tag?.label ?? "" };
  return navigate(target.url + (tag?.route ?? ""), t(tag ? "shell.sectionInstead" : "shell.overviewInstead", names));
}
