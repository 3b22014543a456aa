/** A server named Mock, which answers try-it in the browser from the spec's examples. */
import { type ComponentType, useState } from "react";
import {
  compareStatus,
  type JsonObject,
  type MediaType,
  type Operation,
  type PathItem,
  type Server,
  type Spec,
} from "../data/openapi.ts";
import { classifyMediaType, narrowMediaType } from "../data/wire/media-kinds.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";

/** The entry for the mock in a list of servers. */
export const MOCK: Server = { url: "Mock" };

interface Call {
  operation: ImmutableMap;
  method: string;
  path: string;
}

/** Adds Mock to every list of servers in a spec. */
export function offerMock(spec: Spec, place: "first" | "last"): Spec {
  const withMock = (servers: Server[]) => (place === "first" ? [MOCK, ...servers] : [...servers, MOCK]);
  const holders = Object.values(spec.paths ?? {}).flatMap((item) => [item, ...Object.values(item)]) as (
    | PathItem
    | Operation
  )[];
  for (const holder of holders) if (holder?.servers) holder.servers = withMock(holder.servers);
  return { ...spec, servers: withMock(spec.servers?.length ? spec.servers : [{ url: "/" }]) };
}

const listStatusCodes = (operation: ImmutableMap) =>
  Object.keys((operation.toJS() as Operation).responses ?? { 200: {} })
    .filter((code) => !code.startsWith("x-"))
    .sort(compareStatus);

const isMocked = ({ oas3Selectors }: System, { path, method }: Call) =>
  (oas3Selectors.selectedServer(`${path}:${method}`) || oas3Selectors.selectedServer()) === MOCK.url;

/** The first example, which the builder has made if the spec has none. It is XML text already for an XML type. */
function writeBody(type: string, { example, examples = {}, schema }: MediaType): string {
  const value = example === undefined ? Object.values(examples)[0]?.value : example;
  if (value === undefined) return /json|\*/.test(type) && schema === undefined ? "{}" : "";
  const isText = typeof value === "string" && classifyMediaType(narrowMediaType(type, "application/json")) !== "json";
  return isText ? value : JSON.stringify(value, null, 2);
}

function answer({ oas3Selectors }: System, { operation, path, method }: Call, chosen: string | undefined): Response {
  const codes = listStatusCodes(operation);
  const code = chosen ?? codes[0] ?? "200";
  const status = Math.max(200, Math.min(599, Number(code.replaceAll("X", "0")) || (codes.length > 1 ? 500 : 200)));
  const content = (operation.toJS() as Operation).responses?.[code]?.content ?? {};
  const accepted = oas3Selectors.responseContentType(path, method) ?? "";
  const type = Object.hasOwn(content, accepted) ? accepted : Object.keys(content)[0];
  const headers = { "x-specsite-mock": "true" };
  if (type === undefined || [204, 205, 304].includes(status)) return new Response(null, { status, headers });

  return new Response(writeBody(type, content[type] ?? {}), {
    status,
    headers: { ...headers, "content-type": narrowMediaType(type, "application/json").replace(/[^ -~]/g, "") },
  });
}

/** The mock's notice and status picker, above the Execute button. It renders again when the reader changes server. */
function MockNotice(props: System & { call: Call; statuses: Map<string, string> }) {
  const { call, statuses } = props;
  const key = `${call.method} ${call.path}`;
  const [status, setStatus] = useState(statuses.get(key));
  const choose = (code: string) => {
    statuses.set(key, code);
    setStatus(code);
  };
  if (!isMocked(props, call)) return null;
  return (
    <p className="mock-notice">
      <span>
        <strong>Mock.</strong> Your browser makes up the answer from the spec. No request is sent.
      </span>
      <label>
        Mock status{" "}
        <select value={status} onChange={(event) => choose(event.target.value)}>
          {listStatusCodes(call.operation).map((code) => (
            <option key={code}>{code}</option>
          ))}
        </select>
      </label>
    </p>
  );
}

/** The Swagger UI plugin that answers requests to the Mock server. */
export function mockPlugin() {
  const statuses = new Map<string, string>();
  const noticed = (Original: ComponentType<JsonObject>, system: System) => (props: Call & JsonObject) => {
    const Notice = system.getComponent("MockNotice", true);
    return (
      <>
        <Notice call={props} statuses={statuses} />
        <Original {...props} />
      </>
    );
  };
  const executeRequest =
    (original: (request: JsonObject) => unknown, system: System) => (request: Call & { pathName: string }) => {
      const call = { ...request, path: request.pathName };
      if (!isMocked(system, call)) return original({ ...request });
      const userFetch = async () => answer(system, call, statuses.get(`${call.method} ${call.path}`));
      // Swagger UI sends a request through this function, and the real one takes its own fetch from the request.
      const fetch = (built: JsonObject) =>
        system.fn.fetch(
          Object.assign(built, { userFetch, url: String(built.url).replace(/^.*?Mock/, "https://mock.invalid") }),
        );
      return original({ ...request, fetch, userFetch });
    };
  return {
    components: { MockNotice },
    wrapComponents: { execute: noticed },
    statePlugins: { spec: { wrapActions: { executeRequest } } },
  };
}
