/** The checks on hiding that need every version. Their warnings name hidden things, so they must reach no page. */
import { readText } from "../base/files/read-text.ts";
import { groupBy } from "../base/json.ts";
import { remember } from "../base/once.ts";
import { nearest, type Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { Bundler } from "../content/bundler.ts";
import { findMentions, type Mention } from "../content/hidden-mentions.ts";
import type { Placement } from "../content/place.ts";
import type { PlannedVersion } from "../load/plan.ts";
import type { FilterMatch } from "../shape/filter-matches.ts";
import { describePart, type Part, type Route } from "../shape/parts.ts";
import { isDistinctive } from "../shape/traces.ts";
import { checkOverlays } from "./check-overlays.ts";
import type { Prepared } from "./prepare-spec.ts";

/** `/v1/users/{id}` and `/v2/users/{user}` are one operation in two versions. */
const foldRoute = ({ method, path }: Route) =>
  `${method} ${path.replace(/\/v\d+(?=\/|$)/g, "").replace(/\{[^{}]*\}/g, "{}")}`;
const identify = (part: Part) => describePart(part, foldRoute);

/** What is remembered of a version. */
interface Seen {
  planned: PlannedVersion;
  /** Its parts, and the names of those that have one. */
  published: Set<string>;
  hidden: Prepared["hidden"]["parts"];
  hiddenNames: Set<string>;
  matches: FilterMatch[];
  overlays: Prepared["overlays"];
  isFromGit: boolean;
}

function locateFilter(config: Config, { filter, mode, key }: FilterMatch): string | undefined {
  if (config[mode] === filter) return `/${mode}/${key}`;
  return config.audience?.[mode] === filter ? `/audiences/${config.audience.name}/${mode}/${key}` : undefined;
}

/** A value need only match in one version, since routes come and go, unless another has it in a different letter case. */
function checkFilters(versions: Seen[], config: Config): Problem[] {
  const all = versions.flatMap(({ planned, matches, isFromGit }) =>
    matches.map((match) => ({ ...match, id: planned.id, isFromGit })),
  );
  const byValue = [...groupBy(all, ({ filter }) => filter).values()].flatMap((ofFilter) => [
    ...groupBy(ofFilter, ({ key, value }) => `${key} ${value}`).values(),
  ]);
  return byValue.flatMap((tries) => {
    const missed = tries.some(({ matched }) => matched) ? tries.filter(({ differsInCase }) => differsInCase) : tries;
    const [first] = missed;
    if (!first) return [];
    const best = nearest(
      first.value,
      missed.flatMap((match) => match.nearest ?? []),
    );
    const where = missed.length < versions.length ? ` in ${missed.map(({ id }) => id).join(", ")}` : "";
    const isOnlyInHistory = missed.length < tries.length && missed.every(({ isFromGit }) => isFromGit);
    return {
      code: "filter-unmatched",
      severity: isOnlyInHistory ? "note" : "warning",
      message: `"${first.value}" under ${first.mode}.${first.key} matches nothing${where}.`,
      hint: best === undefined ? `The spec has no ${first.key}.` : `The nearest match is "${best}".`,
      file: config.file,
      pointer: locateFilter(config, first),
    };
  });
}

/** A newer version that publishes what an older one hid has most likely released it, so that is only a note. */
function checkOtherVersions(versions: Seen[]): Problem[] {
  return versions.flatMap(({ planned, published, hidden, hiddenNames }, position) =>
    hidden.flatMap(({ reason, ...part }) => {
      // An include, or an exclude on a file that two versions share, divides the operations between them.
      if (reason === "include" || published.has(identify(part))) return [];
      const name = "name" in part && hiddenNames.has(part.name) && isDistinctive(part.name) ? part.name : undefined;
      const others = versions.filter(
        (other, index) =>
          // An older version from git has inherited the hiding.
          !(other.isFromGit && index < position) &&
          other.planned.api === planned.api &&
          (reason === "mark" || other.planned.source.file !== planned.source.file) &&
          (other.published.has(identify(part)) || (name !== undefined && other.published.has(name))),
      );
      const [oldest] = others;
      if (!oldest) return [];
      return {
        code: "hidden-elsewhere",
        severity: versions.indexOf(oldest) < position ? "warning" : "note",
        message: `${planned.id} hides ${describePart(part)}, but it is published in ${others.map((other) => other.planned.id).join(", ")}.`,
        hint: `Hide it there too. If it is no secret, remove it from ${planned.id} with an overlay instead.`,
        file: oldest.planned.source.file,
      };
    }),
  );
}

/** Collects what each version hides and publishes, oldest first, and reports once all are seen. */
export function startHidingChecks(config: Config, bundler: Bundler) {
  const versions: Seen[] = [];
  const mentions: Mention[] = [];
  // Versions mostly have the same parts, so they share one copy of each text.
  const share = remember((text: string) => text, Infinity);
  return {
    /** Call it once the version's pages are bundled, since the partials that they import are read too. */
    async add(
      planned: PlannedVersion,
      { hidden, published, filterMatches, overlays }: Prepared,
      placements: Placement[],
    ) {
      const names = published.flatMap((part) => (part.kind === "operation" ? part.route.path : part.name));
      versions.push({
        planned,
        published: new Set([...published.map(identify), ...names].map(share)),
        hidden: hidden.parts,
        hiddenNames: hidden.names,
        matches: filterMatches,
        overlays,
        isFromGit: planned.source.git !== undefined,
      });
      if (hidden.names.size === 0) return;
      const { bundles } = await bundler.bundle([], []);
      for (const { page, meta } of placements) {
        const partials = [...(bundles.get(page.file)?.sources ?? [])].filter(
          (file) => file !== page.file && /\.mdx?$/i.test(file),
        );
        mentions.push(...findMentions(page.file, page.source, meta, hidden.names));
        for (const file of partials) mentions.push(...findMentions(file, readText(file), undefined, hidden.names));
      }
    },

    report(): Problem[] {
      // A guide that all versions share may well name what only one of them has.
      const secrets = mentions.filter(({ name }) => !versions.some(({ published }) => published.has(name)));
      const inPages = secrets.map(
        ({ name, file, line }): Problem => ({
          code: "hidden-mentioned",
          severity: "warning",
          message: `"${name}" is hidden, but this page is published and mentions it.`,
          hint: "Rewrite the text, or keep the page to an audience with audiences in its front matter.",
          file,
          line,
        }),
      );
      return [
        ...checkOverlays(versions),
        ...checkFilters(versions, config),
        ...checkOtherVersions(versions),
        ...inPages,
      ];
    },
  };
}
