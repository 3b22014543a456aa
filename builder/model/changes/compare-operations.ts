/** Compares two versions of an operation, part by part. */

import type { Operation, PathItem, Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { type Located, listItemOperations } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { compareContent } from "./compare-content.ts";
import { compareParameters } from "./compare-parameters.ts";
import { compareResponses } from "./compare-responses.ts";
import { compareSecurity } from "./compare-security.ts";
import type { Context } from "./context.ts";
import { type Finding, rateNarrowing, rateWidening } from "./risk.ts";
import { schemaComparer } from "./schemas/compare-schemas.ts";

function compareBodies(context: Context, before: Located, after: Located): Finding[] {
  const { specs, direction } = context;
  const [old, now] = [before, after].map(
    ({ operation: { requestBody } }, side) => requestBody && deref(specs[side], requestBody),
  );
  if (!now) return old ? [{ message: t("change.bodyGone"), risk: "breaking" }] : [];
  if (!old)
    return [
      {
        message: t(now.required ? "change.bodyRequired" : "change.bodyOptional"),
        risk: now.required ? rateNarrowing(direction) : "safe",
      },
    ];
  const required = !old.required !== !now.required && {
    message: t("change.whole", {
      subject: t("change.body"),
      phrase: t(now.required ? "change.required" : "change.optional"),
    }),
    risk: (now.required ? rateNarrowing : rateWidening)(direction),
  };
  return [...(required ? [required] : []), ...compareContent(context, t("change.body"), old.content, now.content)];
}

type Callback = Located & { name: string };

/** The requests that an operation makes back to its client. `path` is the expression that gives the URL. */
export const listCallbacks = (spec: Spec, { operation, webhook, at }: Located): Callback[] =>
  Object.entries(operation.callbacks ?? {}).flatMap(([name, callback]) =>
    Object.entries(deref(spec, callback)).flatMap(([path, written]) => {
      if (path.startsWith("x-")) return [];
      const item: PathItem = deref(spec, written);
      return listItemOperations(item).map(({ method, operation: inner }) => ({
        name,
        path,
        method,
        item,
        at,
        webhook: !webhook,
        operation: { security: [], ...inner } as Operation,
      }));
    }),
  );

/** Callbacks inside callbacks are followed this deep, since one may refer to itself. */
const MAX_CALLBACK_DEPTH = 3;

/** Gives a function that lists what changed in an operation, for a client. Words and examples are not changes. */
export function operationComparer(specs: [Spec, Spec]): (before: Located, after: Located) => Finding[] {
  const sent: Context = { specs, direction: "sent", compare: schemaComparer(specs, "sent", "readOnly") };
  const received: Context = { specs, direction: "received", compare: schemaComparer(specs, "received", "writeOnly") };

  function compareCallbacks(before: Located, after: Located, depth: number): Finding[] {
    const [olds, news] = [new Set(listCallbacks(specs[0], before)), new Set(listCallbacks(specs[1], after))];
    const found: Finding[] = [];
    const label = ({ name, method }: Callback) =>
      t("change.callback", { method: code(method.toUpperCase()), name: code(name) });
    for (const keys of [["name", "path"], ["path"], ["name"]] as const)
      for (const old of olds) {
        const now = [...news].find((one) => one.method === old.method && keys.every((key) => one[key] === old[key]));
        if (!now) continue;
        olds.delete(old);
        news.delete(now);
        if (old.path !== now.path)
          found.push({
            message: t("change.whole", {
              subject: label(now),
              phrase: t("change.goesTo", { now: code(now.path), old: code(old.path) }),
            }),
            risk: "breaking",
          });
        for (const { message, ...rest } of compareOperation(old, now, depth + 1))
          found.push({ message: t("change.within", { holder: label(now), message }), ...rest });
      }
    for (const old of olds)
      found.push({
        message: t("change.whole", { subject: label(old), phrase: t("change.removed") }),
        risk: "breaking",
      });
    for (const now of news)
      found.push({ message: t("change.whole", { subject: label(now), phrase: t("change.added") }), risk: "safe" });
    return found;
  }

  function compareOperation(before: Located, after: Located, depth = 0): Finding[] {
    // A webhook's or a callback's request comes to the client, who sends the response.
    const [request, response] = after.webhook ? [received, sent] : [sent, received];
    return [
      ...compareSecurity(specs, before, after),
      ...compareParameters(request, before, after),
      ...compareBodies(request, before, after),
      ...compareResponses(response, before, after),
      ...(depth < MAX_CALLBACK_DEPTH ? compareCallbacks(before, after, depth) : []),
    ];
  }
  return compareOperation;
}
