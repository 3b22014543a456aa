import type { Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import type { Located } from "../../openapi/operations.ts";
import { schemeNamed } from "../operation-facts.ts";
import type { Change } from "./changes.ts";

/**
 * Identifies a scheme by what the client sends, such as `header x-key`, so that a renamed scheme is no change. A key in
 * the Authorization header counts as a bearer token, since Swagger 2.0 has no other way to write one.
 */
function identifyScheme(spec: Spec, name: string): string {
  const scheme = schemeNamed(spec, name);
  if (scheme?.type === "apiKey")
    return /^authorization$/i.test(scheme.name ?? "") ? "bearer" : `${scheme.in} ${scheme.name?.toLowerCase()}`;
  return scheme?.scheme?.toLowerCase() ?? scheme?.type ?? name;
}

/** An operation's security requirements. Any one will do, and each needs all of its schemes and scopes. */
function listRequirements(spec: Spec, { operation }: Located) {
  const requirements = operation.security ?? spec.security ?? [];
  return (requirements.length > 0 ? requirements : [{}]).map((requirement) => ({
    needs: Object.entries<string[]>(requirement).flatMap(([name, scopes]) =>
      ["", ...scopes].map((scope) => `${identifyScheme(spec, name)} ${scope}`),
    ),
    text:
      Object.entries<string[]>(requirement)
        .map(([name, scopes]) => code(name) + (scopes.length > 0 ? ` with ${scopes.map(code).join(", ")}` : ""))
        .join(" and ") || "no credentials",
  }));
}

/** How an operation's security changed. It breaks if a way that used to be enough no longer is. */
export function compareSecurity(specs: [Spec, Spec], before: Located, after: Located): Change[] {
  const [olds, news] = [listRequirements(specs[0], before), listRequirements(specs[1], after)];
  const suffices = (ways: typeof olds, others: typeof olds) =>
    ways.every((way) => others.some(({ needs }) => needs.every((need) => way.needs.includes(need))));
  if (suffices(olds, news) && suffices(news, olds)) return [];
  const text = (ways: typeof olds) => ways.map((way) => way.text).join(" or ");
  return [{ message: `It now needs ${text(news)}, where it needed ${text(olds)}.`, breaking: !suffices(olds, news) }];
}
