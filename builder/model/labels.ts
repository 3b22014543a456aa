import pluralize from "pluralize";
import { isVersionSegment } from "../../site/data/match.ts";
import { humanize, splitWords } from "../base/words.ts";
import { type Located, routeLabel } from "../openapi/operations.ts";
import { isReadableId } from "./slugs.ts";

const VERBS: Record<string, string> = { get: "Get", put: "Update", patch: "Update", delete: "Delete" };

/** A path's segments without a leading `api` or any version. */
export const meaningfulSegments = (path: string): string[] =>
  path
    .split("/")
    .filter((segment) => segment !== "" && !isVersionSegment(segment))
    .filter((segment, index) => index > 0 || segment.toLowerCase() !== "api");

function labelFromRoute(located: Located): string {
  const segments = meaningfulSegments(located.path);
  const isParameter = (segment: string | undefined) => segment?.startsWith("{") === true;
  const nouns = segments.flatMap((segment, index) => {
    const words = isParameter(segment) ? "" : splitWords(segment).join(" ");
    return words === "" ? [] : [isParameter(segments[index + 1]) ? pluralize.singular(words) : words];
  });
  const last = nouns.at(-1);
  if (last === undefined) return routeLabel(located);
  const phrase = nouns.slice(-3).join(" ");
  const isCollection = pluralize.singular(last) !== last;
  if (located.method === "get" && isCollection) return humanize(`list ${phrase}`);
  if (located.method === "post") return humanize(isCollection ? `create ${pluralize.singular(phrase)}` : phrase);
  return humanize(`${VERBS[located.method] ?? located.method} ${phrase}`);
}

/** What an operation is called: its summary, else its id as a phrase, else a phrase from its method and path. */
export function labelOperation(located: Located): string {
  const { summary, operationId } = located.operation;
  const written = summary?.replace(/\s+/g, " ").trim();
  if (written) return written;
  if (isReadableId(operationId) && !operationId.includes("/")) return humanize(operationId);
  return (located.webhook ? humanize(located.path) : "") || labelFromRoute(located);
}
