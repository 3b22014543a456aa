import { asObject, isObject, type JsonObject, objectAt, own, put, take } from "../../base/json.ts";

const FLOW_NAMES: Record<string, string> = { application: "clientCredentials", accessCode: "authorizationCode" };

/** Gives a security scheme OpenAPI 3's form. Says whether it changed. */
export function convertSecurityScheme(scheme: JsonObject): boolean {
  if (scheme.type === "basic") {
    Object.assign(scheme, { type: "http", scheme: "basic" });
    return true;
  }
  let changed = false;
  if (scheme.type === "oauth2" && typeof scheme.flow === "string" && !isObject(scheme.flows)) {
    const { flow, ...rest } = take(scheme, ["flow", "authorizationUrl", "tokenUrl", "scopes"]);
    put(objectAt(scheme, "flows"), String(flow), { ...rest, scopes: asObject(rest.scopes) });
    changed = true;
  }
  const flows = asObject(scheme.flows);
  for (const name of Object.keys(flows)) {
    const renamed = own(FLOW_NAMES, name);
    if (!renamed) continue;
    flows[renamed] ??= flows[name];
    delete flows[name];
    changed = true;
  }
  return changed;
}
