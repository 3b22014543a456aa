import { asObject, isObject, type JsonObject, own, put, stringsIn } from "../../base/json.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import { type Context, type Rule, setAside } from "../rule.ts";

/** The keys that each type of scheme needs, and those that it may have. */
const TYPES: Record<string, [needed: string[], optional: string[]]> = {
  apiKey: [["name", "in"], []],
  http: [["scheme"], ["bearerFormat"]],
  oauth2: [["flows"], ["oauth2MetadataUrl"]],
  openIdConnect: [["openIdConnectUrl"], []],
  mutualTLS: [[], []],
};

const FLOWS: Record<string, string[]> = {
  implicit: ["authorizationUrl"],
  password: ["tokenUrl"],
  clientCredentials: ["tokenUrl"],
  authorizationCode: ["authorizationUrl", "tokenUrl"],
  deviceAuthorization: ["deviceAuthorizationUrl", "tokenUrl"],
};

const spelledAs = (word: unknown, choices: object) =>
  Object.keys(choices).find((key) => key.toLowerCase() === String(word).toLowerCase().replace(/[_-]/g, ""));

/** Settles a scheme's type. Says whether it has all that some type needs. */
function settleType(scheme: JsonObject, context: Context): boolean {
  const before = JSON.stringify(scheme);
  if (typeof scheme.in === "string") scheme.in = scheme.in.toLowerCase();
  if (/^(?:bearer|jwt|basic)$/i.test(String(scheme.type)) || (scheme.type === "http" && scheme.bearerFormat)) {
    scheme.scheme ??= /basic/i.test(String(scheme.type)) ? "basic" : "bearer";
    scheme.type = "http";
  }
  const fits = (type: string) =>
    own(TYPES, type)?.[0].every((key) => scheme[key]) &&
    (type !== "apiKey" || /^(?:query|header|cookie)$/.test(String(scheme.in))) &&
    (type !== "mutualTLS" || readMinorVersion(context.root) > 0);
  const type = [spelledAs(scheme.type, TYPES) ?? "", "http", "apiKey", "oauth2", "openIdConnect"].find(fits);
  if (!type) return false;
  scheme.type = type;
  const allowed = TYPES[type]?.flat() ?? [];
  for (const key of Object.values(TYPES).flat(2)) if (key in scheme && !allowed.includes(key)) setAside(scheme, key);
  if (JSON.stringify(scheme) !== before) context.note(`The security scheme was read as one of type ${type}.`);
  return true;
}

function settleFlows(flows: JsonObject, context: Context, name: string): void {
  for (const written of Object.keys(flows).filter((key) => !key.startsWith("x-"))) {
    const key = spelledAs(written, FLOWS);
    const flow = asObject(flows[written]);
    if (
      !key ||
      (key === "deviceAuthorization" && readMinorVersion(context.root) < 2) ||
      (key !== written && key in flows)
    ) {
      context.warn(
        `"${written}" is not an OAuth flow. It is kept as "${setAside(flows, written)}".`,
        undefined,
        "securitySchemes",
        name,
      );
      continue;
    }
    if (key !== written) delete flows[written];
    flows[key] = flow;
    flow.scopes ??= Object.fromEntries(stringsIn(flow["x-scopes"]).map((scope) => [scope, ""]));
    for (const url of new Set(Object.values(FLOWS).flat())) {
      const isNeeded = FLOWS[key]?.includes(url);
      if (!isNeeded && url in flow) setAside(flow, url);
      if (isNeeded && flow[url] === undefined) {
        put(flow, url, "");
        context.warn(
          `The ${key} flow has no ${url}.`,
          "Give the whole scheme with the config key securitySchemes.",
          "securitySchemes",
          name,
        );
      }
    }
  }
}

/** Gives each security scheme one type, and only that type's keys. */
export const securitySchemes: Rule = {
  id: "security-schemes",
  summary: "security schemes mended",
  stage: "meaning",
  visit: {
    components(components, context) {
      const schemes = asObject(components.securitySchemes);
      for (const [name, scheme] of Object.entries(schemes)) {
        if (!isObject(scheme) || scheme.$ref) continue;
        if (settleType(scheme, { ...context, note: (message) => context.note(message, "securitySchemes", name) })) {
          settleFlows(asObject(scheme.flows), context, name);
          continue;
        }
        delete schemes[name];
        components["x-incomplete-securitySchemes"] = {
          ...asObject(components["x-incomplete-securitySchemes"]),
          [name]: scheme,
        };
        context.warn(
          `The security scheme "${name}" does not say enough to be used.`,
          "Give it with the config key securitySchemes.",
          "securitySchemes",
          name,
        );
        context.again();
      }
    },
  },
};
