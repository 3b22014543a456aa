/** One believable request for an operation, which the code samples and the Postman collection all spell out. */

import type { Parameter, Server, Spec } from "../../../site/data/openapi.ts";
import { encode, type Pair, safeHeader } from "../../../site/data/wire/escaping.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import type { SampleBody } from "../../../site/data/wire/request.ts";
import { own } from "../../base/json.ts";
import { getOrMake, oncePer } from "../../base/once.ts";
import { type Located, listParameters } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { listResponses, serversFor } from "../operation-facts.ts";
import { sampleBody } from "./body.ts";
import { type Credential, findSlot, listCredentials, toSlot } from "./credentials.ts";
import { serializeParameter } from "./parameters.ts";
import { listPhpNotes } from "./php-notes.ts";
import { wantsPhpNotes } from "./sample-rules.ts";
import { chooseExample } from "./sample-value.ts";
import { nameBody, nameParameter } from "./values/naming.ts";

export interface SampleRequest {
  method: string;
  /** With no slash at the end. */
  server: string;
  /** With its `{parameters}`, which `fillPath` fills. */
  path: string;
  /** The pairs are escaped for their place. */
  parameters: { parameter: Parameter; pairs: Pair[] }[];
  credentials: Credential[];
  /** The media type to ask for. Absent when a required `Accept` parameter says it, or when there is nothing to choose. */
  accept: string | undefined;
  body: SampleBody | undefined;
  /** What the reader must know and the request cannot show. Each is one line, safe in a comment. */
  notes: string[];
}

/** Stands in when a spec gives no absolute address. */
const NO_ORIGIN = "https://api.example.com";

/** The address of an operation's first server, with its variables' defaults. */
export function chooseServer(spec: Spec, located: Located | undefined, origin: string | undefined): string {
  const [first = { url: "" }] = located ? serversFor(spec, located) : (spec.servers ?? []);
  return fillServer(first, origin);
}

/** A server's absolute address, with its variables' defaults. */
export function fillServer({ url, variables }: Server, origin: string | undefined): string {
  const filled = url
    .replace(/\{([^{}]*)\}/g, (whole, name) => own(variables, name)?.default ?? whole)
    .replace(/(?<!\/)\/+$/, "");
  return /^https?:\/\//i.test(filled)
    ? filled
    : filled.startsWith("//")
      ? `https:${filled}`
      : (origin ?? NO_ORIGIN) + filled.replace(/^(?=[^/])/, "/");
}

/** A path, or a segment of one, with its parameters filled in and its own text escaped. */
export function fillPath(template: string, { parameters }: SampleRequest): string {
  const values = new Map(parameters.flatMap(({ parameter, pairs }) => (parameter.in === "path" ? pairs : [])));
  return template.replace(/\{([^{}]*)\}|[^\w/.~:@!$&()*+,;=%-]/gu, (whole, name?: string) =>
    name === undefined ? encode(whole) : (values.get(name) ?? encode(name)),
  );
}

/**
 * The type to ask for: JSON where the operation answers in it, since Laravel otherwise meets a failed validation with a
 * redirect; else the first of several. The errors' types count only if no success has a body.
 */
function chooseAccept(spec: Spec, located: Located): string | undefined {
  const responses = listResponses(spec, located);
  const listTypes = (codes: RegExp) =>
    responses
      .flatMap(([code, { content = {} }]) => (codes.test(code) ? Object.keys(content) : []))
      .filter((type) => !type.includes("*"));
  const successes = listTypes(/^2/);
  const types = successes.length > 0 ? successes : listTypes(/^(?!2)/);
  const type =
    types.find((each) => classifyMediaType(each) === "json") ?? (new Set(successes).size > 1 ? types[0] : undefined);
  return type && safeHeader(["Accept", type])[1];
}

/**
 * The parameters, and those that a path such as `/files?op=copy&to={to}` spells out itself. A value in braces comes from
 * the parameter that the spec declares for it.
 */
function addPathQuery(parameters: Parameter[], query: string): Parameter[] {
  const spelled = [...new URLSearchParams(query)].flatMap(([name, value]): Parameter[] => {
    const isTemplate = /^\{.*\}$/.test(value);
    const source = isTemplate
      ? (parameters.find((each) => each.in === "query" && each.name === name) ??
        parameters.find((each) => each.in === "path" && `{${each.name}}` === value))
      : { example: value, schema: { const: value } };
    return [{ ...source, name, in: "query", required: true }];
  });
  const isSpelled = (each: Parameter) => each.in === "query" && spelled.some(({ name }) => name === each.name);
  return [...spelled, ...parameters.filter((each) => !isSpelled(each))];
}

function makeRequest(spec: Spec, located: Located, origin: string | undefined): SampleRequest {
  const { operation, method } = located;
  const { credentials, notes } = listCredentials(spec, located);
  // A credential or the body decides these, even where the spec lists them as parameters too.
  const taken = new Set([...credentials.map(findSlot), "header content-type", "header content-length"]);
  const [path = "", query = ""] = located.path.replace(/#.*/s, "").split(/\?(?!\})(.*)/s);
  const parameters = addPathQuery(listParameters(spec, located), query).filter(
    ({ in: place, name }) => !taken.has(toSlot(place, place === "header" ? name : encode(name))),
  );
  const hasAccept = parameters.some((each) => each.required && toSlot(each.in, each.name) === "header accept");
  const body = deref(spec, operation.requestBody ?? {});
  const sendsBody = method === "get" ? body.required : method !== "head";
  // What is under `components` has one sample for all the paths that use it.
  const inline = [...(located.item.parameters ?? []), ...(operation.parameters ?? [])];
  const findPath = (isInline: boolean) => (isInline && !located.webhook ? located.path : "");
  const sampleParameter = (parameter: Parameter) => {
    const isInline = inline.some((each) => each.name === parameter.name && each.in === parameter.in);
    return chooseExample(spec, parameter, "request", nameParameter(parameter, findPath(isInline)));
  };
  const request = {
    method: method.toUpperCase().replace(/[^A-Z-]/g, ""),
    server: chooseServer(spec, located, origin),
    path,
    parameters: parameters.map((parameter) => ({
      parameter,
      pairs: serializeParameter(spec, parameter, sampleParameter(parameter)),
    })),
    credentials,
    accept: hasAccept ? undefined : chooseAccept(spec, located),
    body: sendsBody ? sampleBody(spec, body, nameBody(findPath(!operation.requestBody?.$ref))) : undefined,
  };
  return { ...request, notes: wantsPhpNotes(spec) ? [...notes, ...listPhpNotes(spec, request)] : notes };
}

const getRequests = oncePer<Spec, (located: Located) => Map<unknown, SampleRequest>>(() => oncePer(() => new Map()));

/** A request for an operation, which its page and Postman share. `origin` is the site's own, for a relative server. */
export const sampleRequest = (spec: Spec, located: Located, origin: string | undefined): SampleRequest =>
  getOrMake(getRequests(spec)(located), origin, () => makeRequest(spec, located, origin));
