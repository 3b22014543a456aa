/**
 * The Swagger UI plugin that builds try-it's request. Swagger UI still picks the server and adds the credentials, but
 * the parameters and the body are written here, since it gets several styles and most form encodings wrong.
 */
import type { JsonObject, MediaType, Operation, Parameter, Spec } from "../data/openapi.ts";
import { isObject } from "../data/openapi.ts";
import { encode, joinPairs, type Pair } from "../data/wire/escaping.ts";
import { classifyMediaType, narrowMediaType } from "../data/wire/media-kinds.ts";
import { type Part, writeFormPairs, writeParts } from "./swagger-forms.ts";
import { toMultipartBlob, toShownForm } from "./swagger-multipart.ts";
import { writeParameter } from "./swagger-parameters.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";
import { readTyped } from "./swagger-typed-values.ts";
import { writeTarget } from "./swagger-url.ts";

/** A request as Swagger UI passes it to `fetch`. */
interface Built extends JsonObject {
  url: string;
  headers: Record<string, string>;
}

/** What Swagger UI knows when the reader presses Execute. */
interface Options extends JsonObject {
  spec: Spec;
  pathName: string;
  operation: ImmutableMap;
  /** What the reader typed, by `query.page`. A parameter that is sent empty on purpose is under its name alone. */
  parameters: JsonObject;
  requestBody?: unknown;
  requestContentType?: string;
  fetch(request: JsonObject): unknown;
}

/**
 * The type to ask for until the reader picks one: the first of a success, which is the one on show. If no success has a
 * body, an error's JSON counts, since Laravel otherwise meets a failed validation with a redirect.
 */
function chooseAccept({ responses = {} }: Operation): string {
  const listTypes = (codes: RegExp) =>
    Object.entries(responses).flatMap(([code, answer]) => (codes.test(code) ? Object.keys(answer.content ?? {}) : []));
  return listTypes(/^2/)[0] ?? listTypes(/^(?!x-)/).find((type) => classifyMediaType(type) === "json") ?? "*/*";
}

/** Builds the request without its body, and collects each parameter's pairs by place. */
function buildHead(buildRequest: System["fn"]["buildRequest"], options: Options): Built {
  const pairs: Record<string, Pair[]> = { path: [], query: [], header: [], cookie: [] };
  const collect = ({ parameter, value }: { parameter: Parameter; value: unknown }) => {
    const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
    const isMeant = value !== "" || Object.hasOwn(options.parameters, parameter.name);
    // Swagger UI has parsed `value` if it is JSON, which rounds long numbers.
    const typed = options.parameters[`${parameter.in}.${parameter.name}`] ?? value;
    if (!isEmpty && isMeant) pairs[parameter.in]?.push(...writeParameter(parameter, typed));
  };
  const parameterBuilders = Object.fromEntries(Object.keys(pairs).map((place) => [place, collect]));
  const request = buildRequest({ ...options, parameterBuilders, requestBody: undefined }) as Built;
  const { path = [], query = [], header = [], cookie = [] } = pairs;

  // Swagger UI's own address is the server, the path as written, and any API keys that go in the query.
  const [address = "", search = ""] = request.url.split(/\?(.*)/s);
  const server = address.slice(0, address.length - options.pathName.replace(/\?.*/s, "").length);
  const schemes = Object.values(options.spec.components?.securitySchemes ?? {});
  const keys = [...new URLSearchParams(search.replaceAll("+", "%2B"))]
    .filter(([key]) => schemes.some(({ name, in: place }) => place === "query" && name === key))
    .map(([key, value]): Pair => [encode(key), encode(value)]);
  const typed = query.filter(([name]) => !keys.some(([key]) => key === name));
  request.url = server + writeTarget(options.pathName, path, [...typed, ...keys]);

  if (request.headers.accept === "*/*") request.headers.accept = chooseAccept(options.operation.toJS());

  // A credential or the body's type wins over a parameter of the same name.
  const taken = new Set(Object.keys(request.headers).map((name) => name.toLowerCase()));
  for (const [name, value] of header) {
    if (/^accept$/i.test(name)) request.headers.accept = value;
    else if (!taken.has(name.toLowerCase())) request.headers[name] = value;
  }
  if (cookie.length > 0)
    request.headers.Cookie = [joinPairs(cookie, "; "), request.headers.Cookie].filter(Boolean).join("; ");
  return request;
}

function addParts(request: Built, type: string, parts: Part[]): void {
  const send = (request.userFetch ?? fetch) as typeof fetch;
  request.body = toShownForm(parts);
  // Swagger UI lists parts in its curl command only under this type, and removes the header before it sends.
  request.headers["Content-Type"] = "multipart/form-data";
  request.userFetch = (url: string, init: RequestInit) => send(url, { ...init, body: toMultipartBlob(type, parts) });
}

function addBody(request: Built, { operation, requestBody: typed, requestContentType }: Options): void {
  const content = (operation.toJS() as Operation).requestBody?.content ?? {};
  const range = requestContentType ?? Object.keys(content)[0];
  if (range === undefined || typed === undefined || typed === null || typed === "") return;
  const media: MediaType = content[range] ?? {};
  const fallback = typed instanceof File ? "application/octet-stream" : "application/json";
  const type = (typed instanceof File && range.includes("*") && typed.type) || narrowMediaType(range, fallback);
  const kind = classifyMediaType(type);
  // A form with no fields to list is typed as JSON.
  const form = typed instanceof File ? undefined : readTyped(typed, undefined);
  request.headers["Content-Type"] = type;
  if (kind === "multipart" && isObject(form))
    addParts(request, type.replace(/(?<!\s)\s*;.*/, ""), writeParts(media, form));
  else if (kind === "form" && isObject(form)) request.body = joinPairs(writeFormPairs(media, form), "&");
  else request.body = typeof typed === "string" || typed instanceof File ? typed : JSON.stringify(typed);
}

/** The plugin. */
export const requestPlugin = () => ({
  afterLoad(this: System, system: System) {
    const { buildRequest } = system.fn;
    const build = (given: JsonObject) => {
      const request = buildHead(buildRequest, given as Options);
      addBody(request, given as Options);
      return request;
    };
    this.fn.buildRequest = build;
    this.fn.execute = (options) => (options as Options).fetch(build(options));
  },
});
