/** Settles which versions a site has, and their names, order and addresses, before any is built. */
import type { ApiLink, VersionLink } from "../../site/data/page.ts";
import { asObject, type JsonObject } from "../base/json.ts";
import { fail, type Problem } from "../base/problem.ts";
import type { ApiConfig, Config } from "../config/resolve.ts";
import { discover, failNoSpec } from "./discover.ts";
import { skipTakenIds } from "./git/taken-ids.ts";
import { type Loading, openSources, type Source } from "./source.ts";
import { nameVersions, newestFirst } from "./version-names.ts";

export interface PlannedVersion extends VersionLink {
  api: string;
  source: Source;
  /** Its folder in the site, ending in a slash. */
  folder: string;
  isDefault: boolean;
  /** Whether it is the site's only version, of any API. */
  isAlone?: boolean;
  /** The folders whose own address shows it, and whose `latest/` leads to it: the site's root, its API's, both or neither. */
  fronts: string[];
}

export interface PlannedApi extends Pick<ApiConfig, "id" | "pages"> {
  title: string;
  versions: PlannedVersion[];
}

export interface Plan {
  title: string;
  apis: PlannedApi[];
}

const asText = (value: unknown) =>
  typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;

/** Reads specs for their `info`. The last one read is kept for its build, so a lone spec is parsed once. */
function infoReader() {
  let kept: { source: Source; spec: JsonObject; problems: Problem[] } | undefined;
  const infos = new Map<Source, JsonObject>();
  return {
    async readInfo(source: Source): Promise<JsonObject> {
      if (!infos.has(source)) {
        const problems: Problem[] = [];
        kept = undefined;
        kept = { source, spec: await source.read(problems), problems };
        infos.set(source, { ...asObject(kept.spec.info) });
      }
      return infos.get(source) ?? {};
    },
    reusing: (source: Source): Source => ({
      ...source,
      async read(problems) {
        const last = kept;
        kept = undefined;
        if (last?.source !== source) return source.read(problems);
        problems.push(...last.problems);
        return last.spec;
      },
    }),
  };
}

async function planApi(
  api: ApiConfig,
  loading: Loading,
  reader: ReturnType<typeof infoReader>,
  problems: Problem[],
): Promise<PlannedApi> {
  const { config } = loading;
  const opened: Source[][] = [];
  for (const version of api.versions) opened.push(await openSources(version, loading, problems));
  const groups = skipTakenIds(opened, problems);
  if (groups.flat().length === 0)
    fail("git", "No version is left to build: every tag was skipped.", {
      file: config.file,
      hint: "Check the spec's path, and that it is committed. To build the file as it is now, add a version without git.",
    });
  const nameables = [];
  for (const source of groups.flat()) {
    const { id } = source.version;
    nameables.push({
      source,
      id,
      file: source.file,
      infoVersion: id ? undefined : asText(source.version.info?.version ?? (await reader.readInfo(source)).version),
    });
  }
  const ids = nameVersions(nameables);
  const repeated = ids.find((id, index) => ids.findIndex((other) => other.toLowerCase() === id.toLowerCase()) < index);
  if (repeated)
    fail("config", `Two versions have the id "${repeated}".`, {
      file: config.file,
      pointer: "/versions",
      hint: "Each version needs its own id, since the id is its address.",
    });

  const idsBySource = new Map(nameables.map(({ source }, index) => [source, ids[index] ?? ""]));
  const sorted = (api.unordered ? [groups.flat()] : groups).flatMap((group) =>
    // Tags come in order, which their ids may have lost.
    group[0]?.git ? group : group.sort((a, b) => newestFirst(idsBySource.get(a) ?? "", idsBySource.get(b) ?? "")),
  );
  const preferred = sorted.find(({ version }) => version.default) ?? (sorted[0] as Source);
  const fronts = [...(api.id === config.apis[0]?.id ? [""] : []), ...(api.id ? [`${api.id}/`] : [])];
  const versions = sorted.map((source) => {
    const id = idsBySource.get(source) ?? "";
    const folder = `${api.id && `${api.id}/`}${id}/`;
    const { label = id, deprecated } = source.version;
    return {
      api: api.id,
      id,
      label,
      deprecated,
      folder,
      url: config.base + folder,
      isDefault: source === preferred,
      isAlone: config.apis.length === 1 && sorted.length === 1,
      fronts: source === preferred ? fronts : [],
      source: reader.reusing(source),
    };
  });
  const title =
    api.title ??
    (api.id ? undefined : config.title) ??
    asText(preferred.version.info?.title ?? config.info?.title) ??
    asText((await reader.readInfo(preferred)).title) ??
    (api.id || "API");
  return { id: api.id, pages: api.pages, title, versions };
}

function discovered(api: ApiConfig, { root }: Config, problems: Problem[]): ApiConfig {
  const versions = discover(root, problems).map(({ path }) => ({ spec: path, deprecated: false, default: false }));
  return versions.length > 0 ? { ...api, versions, unordered: true } : failNoSpec(root);
}

/** The site's APIs and versions. */
export async function planSite(loading: Loading, problems: Problem[]): Promise<Plan> {
  const { config } = loading;
  const reader = infoReader();
  const apis: PlannedApi[] = [];
  for (const api of config.apis)
    apis.push(
      await planApi(api.versions.length > 0 ? api : discovered(api, config, problems), loading, reader, problems),
    );
  return { title: config.title ?? (apis.length > 1 ? "API reference" : (apis[0]?.title ?? "")), apis };
}

/** What the site's selectors need of a plan. */
export const apiLinks = ({ apis }: Plan): ApiLink[] =>
  apis.map(({ id, title, versions }) => ({
    id,
    title,
    versions: versions.map(({ id, label, url, deprecated }) => ({ id, label, url, deprecated })),
    defaultVersion: versions.find(({ isDefault }) => isDefault)?.id ?? "",
  }));
