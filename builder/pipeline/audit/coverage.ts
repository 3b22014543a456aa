/** How well one version's operations are documented, with the author's pages counted. */
import type { Content, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import type { Problem } from "../../base/problem.ts";
import type { OperationEntry } from "../../model/model.ts";
import { firstExample, hasSuccess, listResponses } from "../../model/operation-facts.ts";
import type { Version } from "../../model/version.ts";
import { listParameters, routeLabel } from "../../openapi/operations.ts";
import { deref, toPointer } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";

/** How many operations have a summary or a description. */
export interface Share {
  documented: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
  /** How many of `total` are routes of the app that the spec lacks. Left out when there are none. */
  missingRoutes?: number;
}

export interface Coverage extends Share {
  tags: (Share & { name: string })[];
}

/** The share of a number of operations. */
export const toShare = (documented: number, total: number): Share => ({
  documented,
  total,
  percent: total === 0 ? 100 : Math.floor((documented / total) * 1000) / 10,
});

/** A share with one more route that the app has and the spec lacks. */
export const addMissingRoute = <T extends Share>(share: T): T => ({
  ...share,
  ...toShare(share.documented, share.total + 1),
  missingRoutes: (share.missingRoutes ?? 0) + 1,
});

/** A version's coverage as the rows of a table: each tag, and then the missing routes, which have no tag. */
export const listCoverageRows = ({ tags, missingRoutes }: Coverage): Coverage["tags"] =>
  missingRoutes ? [...tags, { name: "Routes not in the spec", ...toShare(0, missingRoutes) }] : tags;

/** `75% (3 of 4)`. */
export const shareText = ({ percent, documented, total }: Share): string => `${percent}% (${documented} of ${total})`;

type Authored = Pick<Version, "model" | "prose">;

const isDocumented = ({ hasSummary, description, route }: OperationEntry, { prose }: Authored) =>
  !!(hasSummary || description?.trim() || prose.get(route)?.some((page) => page.title || page.html.trim()));

/** A version's coverage, overall and by tag. */
export function measureCoverage(version: Authored): Coverage {
  const share = (operations: OperationEntry[]) =>
    toShare(operations.filter((entry) => isDocumented(entry, version)).length, operations.length);
  const tags = [...version.model.tags.values()].filter(({ operations }) => operations.length > 0);
  return {
    ...share(version.model.operations),
    tags: tags.map(({ label, operations }) => ({ name: label, ...share(operations) })),
  };
}

function showsExample(spec: Spec, content: Content | undefined): boolean {
  const inSchema = (written: SchemaOrBoolean | undefined, depth: number): boolean => {
    const { keywords: schema, choices } = readSchema(spec, written);
    const options = choices.flatMap((choice) => choice.options.map((option) => option.schema));
    const below = [schema.items, ...Object.values(schema.properties ?? {}), ...options];
    return (
      (schema.example ?? schema.examples?.[0]) !== undefined ||
      (depth < 3 && below.some((inner) => inner && inSchema(inner, depth + 1)))
    );
  };
  const all = Object.values(content ?? {});
  return all.length === 0 || all.some((media) => firstExample(spec, media) !== undefined || inSchema(media.schema, 0));
}

/** What each operation lacks. */
export function findGaps({ model: { spec, operations }, prose }: Authored, file: string): Problem[] {
  return operations.flatMap((entry) => {
    const { operation, route, webhook } = entry;
    const undescribed = listParameters(spec, entry).filter(
      ({ description, schema }) => !(description || readSchema(spec, schema).keywords.description)?.trim(),
    );
    const bodies = [
      operation.requestBody && deref(spec, operation.requestBody),
      ...listResponses(spec, entry)
        .filter(([code]) => code.startsWith("2"))
        .map(([, response]) => response),
    ];
    const gaps: [code: string, what: string | false][] = [
      ["no-summary", !entry.hasSummary && !prose.get(route)?.some(({ title }) => title) && "a summary"],
      ["no-success-response", !webhook && !hasSuccess(entry) && "a success response"],
      [
        "no-parameter-description",
        undescribed.length > 0 && `a description for ${undescribed.map(({ name }) => name).join(", ")}`,
      ],
      ["no-example", !bodies.every((body) => showsExample(spec, body?.content)) && "an example"],
    ];
    return gaps.flatMap(([code, what]): Problem[] =>
      what
        ? [
            {
              code,
              severity: "note",
              message: `${routeLabel(entry)} lacks ${what}.`,
              file,
              pointer: toPointer(entry.at),
            },
          ]
        : [],
    );
  });
}
