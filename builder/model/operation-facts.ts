/** Single facts about an operation, with refs followed. */
import {
  compareStatus,
  type Header,
  type Response,
  type SecurityScheme,
  type Server,
  type Spec,
} from "../../site/data/openapi.ts";
import { own } from "../base/json.ts";
import { t } from "../base/translate.ts";
import type { Located } from "../openapi/operations.ts";
import { PLACEHOLDER } from "../openapi/placeholder.ts";
import { deref } from "../openapi/pointer.ts";

/** A security scheme by name, with its ref followed. */
export function schemeNamed(spec: Spec, name: string): SecurityScheme | undefined {
  const scheme = own(spec.components?.securitySchemes, name);
  return scheme && deref(spec, scheme);
}

/** How a client uses a security scheme, in a few words. */
export function explainScheme(scheme: SecurityScheme | undefined): string {
  if (!scheme) return t("security.undefined");
  if (scheme.type === "apiKey")
    return t(
      scheme.in === "query"
        ? "security.keyInQuery"
        : scheme.in === "cookie"
          ? "security.keyInCookie"
          : "security.keyInHeader",
      { name: String(scheme.name) },
    );
  if (scheme.type === "oauth2") return "OAuth 2.0";
  if (scheme.type === "openIdConnect") return "OpenID Connect";
  if (scheme.type === "mutualTLS") return t("security.certificate");
  return scheme.scheme?.toLowerCase() === "bearer"
    ? t("security.bearer")
    : t("security.http", { scheme: String(scheme.scheme) });
}

/** The servers that an operation is called on. */
export const serversFor = (spec: Spec, { operation, item }: Located): Server[] =>
  [operation.servers, item.servers, spec.servers].find((servers) => servers?.length) ?? [];

/** The first example that a parameter or media type gives. */
export function firstExample(spec: Spec, holder: Pick<Header, "example" | "examples">): unknown {
  if (holder.example !== undefined) return holder.example;
  const examples = Object.values(holder.examples ?? {}).map((example) => deref(spec, example));
  return examples.map((example) => example.value ?? example.dataValue).find((value) => value !== undefined);
}

/** An operation's responses in reading order, with refs followed. */
export const listResponses = (spec: Spec, { operation }: Pick<Located, "operation">): [string, Response][] =>
  Object.entries(operation.responses ?? {})
    .filter(([code]) => !code.startsWith("x-"))
    .sort(([a], [b]) => compareStatus(a, b))
    .map(([code, response]) => [code, deref(spec, response)]);

/** Whether an operation documents a response that is not an error. */
export const hasSuccess = ({ operation }: Pick<Located, "operation">): boolean =>
  Object.entries(operation.responses ?? {}).some(
    ([code, response]) => /^[123]|^default$/.test(code) && !response[PLACEHOLDER],
  );

/** What the spec leaves unsaid about an operation, which its page should admit. */
export function listCaveats(spec: Spec, located: Located): string[] {
  const names = (located.operation.security ?? spec.security ?? []).flatMap(Object.keys);
  return [
    ...[...new Set(names)]
      .filter((name) => !schemeNamed(spec, name))
      .map((name) => t("operation.undefinedScheme", { name })),
    ...(located.webhook || hasSuccess(located) ? [] : [t("operation.noSuccess")]),
  ];
}
