/** Compares an operation's responses: their codes, headers, bodies and links. */

import { unversionedShape } from "../../../site/data/match.ts";
import type { Response, Spec } from "../../../site/data/openapi.ts";
import { asObject, type JsonObject } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { type Located, listOperations } from "../../openapi/operations.ts";
import { PLACEHOLDER } from "../../openapi/placeholder.ts";
import { deref, fromRef } from "../../openapi/pointer.ts";
import { listResponses } from "../operation-facts.ts";
import { compareContent } from "./compare-content.ts";
import { compareHeaders } from "./compare-parameters.ts";
import type { Context } from "./context.ts";
import { differs, type Finding, rateNarrowing, rateWidening, soften, together } from "./risk.ts";

const routesById = new WeakMap<Spec, Map<unknown, Located>>();

/** What a link tells a client to do. Its operation is known by its address, since ids change from scan to scan. */
function readLink(spec: Spec, written: unknown): JsonObject {
  const { operationId, operationRef, parameters = {}, requestBody = null, server } = deref(spec, asObject(written));
  if (!routesById.has(spec))
    routesById.set(spec, new Map(listOperations(spec).map((one) => [one.operation.operationId, one])));
  const at = operationId === undefined ? fromRef(String(operationRef)) : routesById.get(spec)?.get(operationId)?.at;
  const target = at ? `${at[2]} ${unversionedShape(String(at[1]))}` : String(operationId ?? operationRef);
  return { target, parameters, requestBody, server: asObject(server).url ?? null };
}

function compareLinks({ specs }: Context, subject: string, before: Response, after: Response): Finding[] {
  const index = (spec: Spec, response: Response) =>
    new Map(Object.entries(asObject(asObject(response).links)).map(([name, link]) => [name, readLink(spec, link)]));
  const [olds, news] = [index(specs[0], before), index(specs[1], after)];
  return together(olds, news).flatMap(([name, old, now]): Finding[] => {
    // A link's name is not on the wire, so one that is there under another name is no change.
    if ([...(old ? news : olds).values()].some((other) => !differs(other, old ?? now))) return [];
    const verb = old ? (now ? t("change.linkChanged") : t("change.removed")) : t("change.added");
    return [
      {
        message: t("change.insideLink", { holder: subject, name: code(name), phrase: verb }),
        risk: old ? "possible" : "safe",
      },
    ];
  });
}

/** The key that covers a code which has no entry of its own: its range, or for an error `default`. */
const findFallback = (status: string, responses: Map<string, Response>) =>
  [`${status[0]}XX`, ...(/^[45]/.test(status) ? ["default"] : [])].find((key) => responses.has(key));

const hasStatus = (responses: Map<string, Response>, codes: RegExp) =>
  [...responses.keys()].some((key) => codes.test(key));

/** Compares the responses of two versions of an operation. */
export function compareResponses(context: Context, before: Located, after: Located): Finding[] {
  const { specs, direction } = context;
  const index = (spec: Spec, located: Located) =>
    new Map(listResponses(spec, located).filter(([, response]) => !response[PLACEHOLDER]));
  const [olds, news] = [index(specs[0], before), index(specs[1], after)];
  const compare = (status: string, old: Response = {}, now: Response = {}) => [
    ...compareHeaders(context, t("change.response", { status }), old.headers, now.headers),
    ...compareContent(context, t("change.response", { status }), old.content, now.content),
    ...compareLinks(context, t("change.response", { status }), old, now),
  ];
  return together(olds, news).flatMap(([status, old, now]): Finding[] => {
    if (old && now) return compare(status, old, now);
    const others = old ? news : olds;
    // With no 2xx, an operation's success is its redirect, or else its `default`.
    const isSuccess = status.startsWith("2") || (/^30[12378]$/.test(status) && !hasStatus(olds, /^2/));
    const wasDefault = status.startsWith("2") && olds.has("default") && !hasStatus(olds, /^[23]/);
    const fallback = wasDefault ? "default" : findFallback(status, others);
    const isRangeOfOthers = status.endsWith("XX") && [...others.keys()].some((key) => key[0] === status[0]);
    const message = t("change.whole", {
      subject: t("change.response", { status }),
      phrase: t(now ? "change.added" : "change.removed"),
    });
    if (fallback) {
      const found = compare(status, old ?? olds.get(fallback), now ?? news.get(fallback));
      // `default` often stands for "some error", and not for each code that has no entry.
      return [
        { message, risk: "safe" },
        ...found.map((one) => (fallback === "default" ? { ...one, risk: soften(one.risk) } : one)),
      ];
    }
    if (isRangeOfOthers && isSuccess)
      return [{ message, risk: now ? rateWidening(direction, "possible") : rateNarrowing(direction) }];
    return [{ message, risk: old && isSuccess ? "breaking" : "safe" }];
  });
}
