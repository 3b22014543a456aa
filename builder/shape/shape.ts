import { type JsonObject, objectsIn } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import type { Config, VersionConfig } from "../config/resolve.ts";
import type { Shaping } from "../config/shaping-schema.ts";
import { refReader } from "../load/ref-reader.ts";
import { findFiles, type Loading } from "../load/source.ts";
import { holdsMarks } from "../openapi/marks.ts";
import { listBasePaths } from "../openapi/route-matcher.ts";
import { proposeTagNames } from "../openapi/tag-names.ts";
import { detectOrigin } from "../repair/origin.ts";
import { repair } from "../repair/repair.ts";
import { listCopies } from "../repair/rules/deep-refs.ts";
import { type FilterMatch, matchFilters } from "./filter-matches.ts";
import { type Hidden, hide } from "./hide.ts";
import { inheritMarks } from "./history/inherit.ts";
import type { Lineage } from "./history/ledger.ts";
import { recordMarks, watchNames, watchRemovals } from "./history/record.ts";
import { watchSecurity } from "./lost-security.ts";
import { findRemainingMarks, findUnclearMarks } from "./mark-warnings.ts";
import { withOverlay } from "./overlays.ts";
import { listParts, type Part } from "./parts.ts";
import { addRecordings, type Sighting } from "./recordings.ts";
import { renameCopies } from "./rename-copies.ts";
import { renameByPrefix, renameTags } from "./renames.ts";
import { addResponses, applySettings, mapFormats } from "./settings.ts";
import { transformed } from "./transforms.ts";
import { traceUsage } from "./usage.ts";
import { watchServers } from "./user-servers.ts";
import { visibility } from "./visibility.ts";

/** The overlays that a version was given, and a warning for each action that matched nothing in it. */
export interface OverlayResults {
  files: string[];
  unmatched: Problem[];
}

export interface Shaped {
  spec: JsonObject;
  hidden: Hidden;
  /** What is left, to compare with what is hidden. Empty for a site's only version, if it hides nothing. */
  published: Part[];
  filterMatches: FilterMatch[];
  overlays: OverlayResults;
  sightings: Sighting[];
  /** What the scanner's servers and the config's put before each path. */
  basePaths: string[];
  /** The URLs of the servers that the user set, and the scanner did not. */
  userServers: Set<string>;
}

/** The version that a spec is shaped for. */
interface ShapedSource {
  id: string;
  file: string;
  version: VersionConfig;
  isFromGit?: boolean;
  /** Whether the site has no other version. */
  isAlone?: boolean | undefined;
  lineage?: Lineage | undefined;
}

/** The site's settings with a version's on top: lists are joined, maps merged, and anything else replaced. */
export function shapingFor(site: Shaping, version: VersionConfig) {
  const joined = <T>(a: T[] | undefined, b: T[] | undefined) => [...(a ?? []), ...(b ?? [])];
  const merged = <T>(a: Record<string, T> | undefined, b: Record<string, T> | undefined) => (a ?? b) && { ...a, ...b };
  return {
    overlays: joined(site.overlays, version.overlays),
    recordings: joined(site.recordings, version.recordings),
    transforms: joined(site.transforms, version.transforms),
    info: merged(site.info, version.info),
    securitySchemes: merged(site.securitySchemes, version.securitySchemes),
    responses: merged(site.responses, version.responses),
    types: merged(site.types, version.types),
    formats: merged(site.formats, version.formats),
    schemaNames: merged(site.rename?.schemas, version.rename?.schemas),
    tagNames: merged(site.rename?.tags, version.rename?.tags),
    servers: version.servers ?? site.servers,
    security: version.security ?? site.security,
    tagOrder: version.tagOrder ?? site.tagOrder,
  };
}

function filtersFor(config: Config, version: Pick<VersionConfig, "include" | "exclude">) {
  const layers = [config, version, ...(config.audience ? [config.audience] : [])];
  return {
    includes: layers.flatMap(({ include }) => include ?? []),
    excludes: layers.flatMap(({ exclude }) => exclude ?? []),
    showInternal: config.audience?.internal === true,
  };
}

/** Shapes a repaired spec. */
export async function shape(
  repaired: JsonObject,
  source: ShapedSource,
  loading: Loading,
  problems: Problem[],
): Promise<Shaped> {
  const { config, onRead } = loading;
  const shaping = shapingFor(config, source.version);
  const { overlays, transforms, formats, responses, schemaNames, tagNames } = shaping;
  const mayRemove = overlays.length + transforms.length > 0;
  const usedAtFirst = mayRemove ? traceUsage(repaired) : undefined;
  const inputs = (patterns: string[]) => patterns.flatMap((pattern) => findFiles(pattern, config.root, onRead));
  const { lineage } = source;
  const recording = lineage?.records ? lineage : undefined;
  const recordNames = recording && watchNames(repaired, recording);
  const serverWatch = watchServers(repaired);
  let spec = repaired;
  const mend = () =>
    repair(spec, source.file, problems, {
      repair: config.repair,
      types: shaping.types,
      origin: detectOrigin(spec, config),
    });

  const overlayFiles = inputs(overlays);
  const ofOverlays: Problem[] = [];
  const recordOverlays = recording && overlays.length > 0 ? watchRemovals(spec, recording) : undefined;
  for (const file of overlayFiles)
    spec = await withOverlay(
      spec,
      file,
      refReader(file, { ...loading, fetching: { headers: {}, timeout: 30 } }, problems),
      ofOverlays,
      serverWatch.readOverlay,
      source.isFromGit,
    );
  recordOverlays?.(spec);
  const unmatched: Problem[] = [];
  for (const problem of ofOverlays) (problem.code === "overlay-unmatched" ? unmatched : problems).push(problem);
  const scanned = { servers: objectsIn(spec.servers) };
  applySettings(spec, shaping);
  if (formats) mapFormats(spec, formats);
  if (responses) addResponses(spec, responses);
  if (overlays.length > 0 || (formats ?? responses ?? shaping.info ?? shaping.securitySchemes)) mend();

  const servers = [...scanned.servers, ...objectsIn(spec.servers)];
  const basePaths = listBasePaths({ servers });
  const hosts = servers.flatMap(({ url }) => (URL.canParse(String(url)) ? new URL(String(url)).hostname : []));
  const sightings =
    shaping.recordings.length > 0 ? addRecordings(spec, inputs(shaping.recordings), basePaths, hosts, problems) : [];
  if (transforms.length > 0) {
    const recordTransforms = recording && watchRemovals(spec, recording);
    spec = await transformed(spec, transforms, { version: source.id, audience: config.audience?.name }, config.file);
    recordTransforms?.(spec);
    mend();
  }

  const headings = config.repair["tag-names"] === false ? {} : Object.fromEntries(proposeTagNames(spec));
  const filters = { ...filtersFor(config, source.version), tagNames: { ...headings, ...tagNames } };
  const filterMatches = matchFilters(spec, filters);
  const elsewhere =
    lineage?.inherits && lineage.ledger.isAnything
      ? inheritMarks(spec, lineage, source.version.include !== undefined)
      : undefined;
  const visible = visibility(spec, filters);
  if (recording) recordMarks(spec, visible, visibility(spec, { ...filters, ...filtersFor(config, {}) }), recording);
  const isMarked = holdsMarks(spec);
  if (isMarked) for (const problem of findUnclearMarks(spec, visible, source.file)) problems.push(problem);
  const findLostSecurity = watchSecurity(spec, source.file);
  const hidden = hide(spec, visible, usedAtFirst, elsewhere);
  recordNames?.(spec, hidden);
  problems.push(...findLostSecurity());
  renameCopies(spec, listCopies(repaired), hidden.operations);
  if (isMarked) for (const problem of findRemainingMarks(spec, visible, source.file)) problems.push(problem);
  const published = source.isAlone && !hidden.isAnything ? [] : listParts(spec);
  for (const name of hidden.mentioned) {
    const message = `"${name}" is hidden, but a description or value that is published still mentions it.`;
    problems.push({
      code: "hidden-mentioned",
      severity: "warning",
      message,
      hint: "Rewrite that text with an overlay.",
      file: source.file,
    });
  }
  if (schemaNames) renameByPrefix(spec, schemaNames, config.file);
  if (tagNames) renameTags(spec, tagNames);
  const userServers = serverWatch.listUsers(spec, shaping.servers);
  return {
    spec,
    hidden,
    published,
    filterMatches,
    overlays: { files: overlayFiles, unmatched },
    sightings,
    basePaths,
    userServers,
  };
}
