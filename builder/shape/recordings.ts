/** Real examples from recorded traffic, where the spec has none. */

import type { Content, Header, Spec } from "../../site/data/openapi.ts";
import { asObject, clone, type JsonObject, objectAt, objectsIn, own, replaceContents } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import type { Located } from "../openapi/operations.ts";
import { deref } from "../openapi/pointer.ts";
import { routeMatcher } from "../openapi/route-matcher.ts";
import { readSchema } from "../openapi/schema/meaning.ts";
import { toNumber } from "../repair/rules/value-types.ts";
import { type Body, type Exchange, readHar } from "./har.ts";
import { type Mask, maskRecorded } from "./mask-recorded.ts";
import { collectSecrets } from "./recorded-secrets.ts";

/** A request that was recorded, and whether the spec has its route and its status code. */
export interface Sighting {
  file: string;
  pointer: string;
  /** The spec's path if it has the route, else the request's. */
  route: string;
  status: number;
  hasRoute: boolean;
  hasStatus: boolean;
}

function hasExample(spec: Spec, holder: Header): boolean {
  const { example, examples } = readSchema(spec, holder.schema).keywords;
  return (holder.example ?? example) !== undefined || Object.keys(holder.examples ?? examples ?? {}).length > 0;
}

/** Writes a shared object out in place, so that one operation's example does not appear in the others. */
function unshare<T extends JsonObject>(spec: Spec, node: T): T {
  if (node.$ref) replaceContents(node, Object.entries(clone(deref(spec, node))));
  return node;
}

function addBody(spec: Spec, holder: JsonObject & { content?: Content }, body: Body | undefined, mask: Mask): void {
  if (!body) return;
  const content = deref(spec, holder).content ?? {};
  const type =
    [body.type, "*/*"].find((key) => own(content, key)) ?? (Object.keys(content).length === 0 ? body.type : undefined);
  if (type === undefined || hasExample(spec, own(content, type) ?? {})) return;
  objectAt(objectAt(unshare(spec, holder), "content"), type).example = mask(body.value, "");
}

function addRequest(
  spec: Spec,
  { item, operation }: Located,
  values: Map<string, string>,
  { url, request }: Exchange,
  mask: Mask,
): void {
  if (request) addBody(spec, operation.requestBody ?? objectAt(operation, "requestBody"), request, mask);
  for (const written of [...(item.parameters ?? []), ...(operation.parameters ?? [])]) {
    const parameter = deref(spec, written);
    const value =
      parameter.in === "path"
        ? values.get(parameter.name)
        : parameter.in === "query"
          ? url.searchParams.get(parameter.name)
          : undefined;
    const [type = "string"] = readSchema(spec, parameter.schema).types;
    const typed = type === "string" ? value : type === "integer" || type === "number" ? toNumber(value) : undefined;
    if (value && typed !== undefined && !hasExample(spec, parameter))
      unshare(spec, written).example = mask(typed, parameter.name);
  }
}

/** Adds examples from HAR files, and gives what they show of the API. `basePaths` and `hosts` are those of its servers. */
export function addRecordings(
  document: JsonObject,
  files: string[],
  basePaths: string[],
  hosts: string[],
  problems?: Problem[],
): Sighting[] {
  const spec = document as Spec;
  const schemes = Object.values(asObject(spec.components?.securitySchemes));
  const keyNames = objectsIn(schemes).flatMap(({ name }) => (typeof name === "string" ? name.toLowerCase() : []));
  const match = routeMatcher(spec, basePaths);
  const { secrets, addEntry, addValue } = collectSecrets(keyNames);
  const all = files
    .flatMap((file) => readHar(file, addEntry, problems))
    .map((exchange) => ({ exchange, found: match(exchange.method, exchange.url.pathname) }));
  for (const { exchange, found } of all)
    addValue([exchange.request?.value, exchange.response?.value, Object.fromEntries(found?.values ?? [])], "");
  const mask = maskRecorded(secrets, keyNames);

  // A browser also records calls to other sites. Only the API's own hosts and local ones count. If none of those has a
  // call that matches a route, the hosts that do have one, such as a staging server, count too.
  const matching = new Set(all.filter(({ found }) => found).map(({ exchange }) => exchange.url.hostname));
  const isKnown = (host: string) => hosts.includes(host) || /^(?:localhost|127\..*|.*\.test)$/.test(host);
  const hasKnownMatch = [...matching].some(isKnown);
  const ours = all.filter(
    ({ exchange: { url } }) => isKnown(url.hostname) || (matching.has(url.hostname) && !hasKnownMatch),
  );

  return ours.flatMap(({ exchange, found }) => {
    const { file, pointer, method, url, status } = exchange;
    const responses = found?.located.operation.responses;
    const code = [String(status), `${String(status).charAt(0)}XX`].find((key) => own(responses, key));
    // A request that failed is no example of how to call the operation.
    if (found && status < 300) addRequest(spec, found.located, found.values, exchange, mask);
    if (code) addBody(spec, own(responses, code) ?? {}, exchange.response, mask);
    const isApiCall =
      found ?? ((exchange.response ?? exchange.request ?? status === 204) && method !== "options" && status !== 404);
    if (!isApiCall || status === 304) return [];
    const route = `${method.toUpperCase()} ${found?.located.path ?? String(mask(url.pathname, "")).replace(/(?<=\/)(?:\d+|(?=[^/]*\d)[^/]{16,})(?=\/|$)/g, "{id}")}`;
    return [{ file, pointer, route, status, hasRoute: !!found, hasStatus: code !== undefined }];
  });
}
