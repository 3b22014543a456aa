import type { SecurityScheme, Spec } from "../../../site/data/openapi.ts";
import type { JsonObject } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import type { Located } from "../../openapi/operations.ts";
import { schemeNamed } from "../operation-facts.ts";
import { readAddress } from "./compare-servers.ts";
import { type Finding, together } from "./risk.ts";

/**
 * Identifies a scheme by what the client sends, such as `header x-key`, so that a renamed scheme is no change. A key in
 * the Authorization header counts as a bearer token, since Swagger 2.0 has no other way to write one.
 */
function identifyScheme(spec: Spec, name: string): string {
  const scheme = schemeNamed(spec, name);
  if (scheme?.type === "apiKey")
    return /^authorization$/i.test(scheme.name ?? "")
      ? "bearer"
      : `${scheme.in} ${scheme.in === "header" ? scheme.name?.toLowerCase() : scheme.name}`;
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
        .map(([name, scopes]) =>
          scopes.length > 0
            ? t("change.withScopes", { scheme: code(name), scopes: scopes.map(code).join(", ") })
            : code(name),
        )
        .join(t("word.and")) || t("change.noCredentials"),
  }));
}

/** The URLs of a scheme or of one of its flows. */
const URLS = [
  "authorizationUrl",
  "tokenUrl",
  "refreshUrl",
  "deviceAuthorizationUrl",
  "openIdConnectUrl",
  "oauth2MetadataUrl",
];

const say = (subject: string, phrase: string) => t("change.whole", { subject, phrase });

function compareUrls(subject: string, old: JsonObject, now: JsonObject): Finding[] {
  return URLS.flatMap((key): Finding[] => {
    if (old[key] === undefined) return [];
    if (now[key] === undefined)
      return [{ message: say(subject, t("change.lost", { name: code(key) })), risk: "possible" }];
    const [from, to] = [readAddress(String(old[key])), readAddress(String(now[key]))];
    if (from.path === to.path && (!from.origin || !to.origin || from.origin === to.origin)) return [];
    return [
      {
        message: say(subject, t("change.replaced", { name: code(key), now: code(to.url), old: code(from.url) })),
        risk: "breaking",
      },
    ];
  });
}

/** Compares how a client gets its credentials. */
function compareScheme(name: string, old: SecurityScheme, now: SecurityScheme): Finding[] {
  const index = ({ flows = {} }: SecurityScheme) =>
    new Map(Object.entries(flows).filter(([key]) => !key.startsWith("x-")));
  const subject = t("change.scheme", { name: code(name) });
  const isReformatted =
    old.bearerFormat && now.bearerFormat && old.bearerFormat.toLowerCase() !== now.bearerFormat.toLowerCase();
  return [
    ...compareUrls(subject, old, now),
    ...(isReformatted
      ? [{ message: say(subject, t("change.token", { format: code(now.bearerFormat) })), risk: "possible" as const }]
      : []),
    ...together(index(old), index(now)).flatMap(([flow, was, is]): Finding[] =>
      was && is
        ? compareUrls(t("change.flow", { flow: code(flow), name: code(name) }), was, is)
        : [
            {
              message: say(subject, t(is ? "change.flowAdded" : "change.flowGone", { flow: code(flow) })),
              risk: is ? "safe" : "breaking",
            },
          ],
    ),
  ];
}

/** Compares each scheme that an operation used with the one that took its place, under the same name or not. */
function compareSchemes(specs: [Spec, Spec], before: Located, after: Located): Finding[] {
  const listNames = (spec: Spec, { operation }: Located) => [
    ...new Set((operation.security ?? spec.security ?? []).flatMap(Object.keys)),
  ];
  const [olds, news] = [listNames(specs[0], before), listNames(specs[1], after)];
  return olds.flatMap((name) => {
    const alike = news.filter((other) => identifyScheme(specs[1], other) === identifyScheme(specs[0], name));
    const heir = alike.includes(name) ? name : (alike.find((other) => !olds.includes(other)) ?? alike[0]);
    const [old, now] = [schemeNamed(specs[0], name), heir === undefined ? undefined : schemeNamed(specs[1], heir)];
    return old && now ? compareScheme(heir ?? name, old, now) : [];
  });
}

/** How an operation's security changed. It breaks if a way that used to be enough no longer is. */
export function compareSecurity(specs: [Spec, Spec], before: Located, after: Located): Finding[] {
  const [olds, news] = [listRequirements(specs[0], before), listRequirements(specs[1], after)];
  const suffices = (ways: typeof olds, others: typeof olds) =>
    ways.every((way) => others.some(({ needs }) => needs.every((need) => way.needs.includes(need))));
  const details = compareSchemes(specs, before, after);
  if (suffices(olds, news) && suffices(news, olds)) return details;
  const text = (ways: typeof olds) => ways.map((way) => way.text).join(t("word.or"));
  const message =
    text(olds) === text(news)
      ? t("change.stillNeeds", { now: text(news) })
      : t("change.needs", { now: text(news), old: text(olds) });
  // A webhook's credentials come to the client, who may be checking for those that are gone.
  const eased = after.webhook ? "possible" : "safe";
  return [{ message, risk: suffices(olds, news) ? eased : "breaking" }, ...details];
}
