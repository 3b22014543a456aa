/** One believable request for an operation, which the code samples and the Postman collection all spell out. */
import type { MediaType, Parameter, SecurityScheme, Spec } from "../../../site/data/openapi.ts";
import { toJson, valueText } from "../../base/big-integer.ts";
import { asObject, isObject, own } from "../../base/json.ts";
import { type Located, listParameters } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { flatten } from "../../openapi/schema/flatten.ts";
import { schemeNamed, serversFor } from "../operation-facts.ts";
import { chooseExample } from "./sample-value.ts";

export type Pair = [name: string, value: string];

export type SampleBody =
  | { kind: "json"; type: string; value: unknown }
  | { kind: "text"; type: string; text: string }
  | { kind: "file"; type: string }
  | { kind: "form"; type: string; fields: Pair[] }
  | { kind: "multipart"; type: string; fields: Pair[]; files: string[] };

export interface SampleRequest {
  method: string;
  /** With no slash at the end. */
  server: string;
  /** With its `{parameters}`. */
  path: string;
  parameters: { parameter: Parameter; pairs: Pair[] }[];
  /** The schemes of the first way to sign in, if one is needed. */
  schemes: SecurityScheme[];
  body: SampleBody | undefined;
}

/** Stands in when a spec gives no absolute address. */
const NO_ORIGIN = "https://api.example.com";

/** The address of an operation's first server, with its variables' defaults. */
export function chooseServer(spec: Spec, located: Located | undefined, origin: string | undefined): string {
  const [{ url, variables } = { url: "" }] = located ? serversFor(spec, located) : (spec.servers ?? []);
  const filled = url
    .replace(/\{([^}]*)\}/g, (whole, name) => own(variables, name)?.default ?? whole)
    .replace(/\/+$/, "");
  return /^https?:\/\//i.test(filled)
    ? filled
    : filled.startsWith("//")
      ? `https:${filled}`
      : (origin ?? NO_ORIGIN) + filled.replace(/^(?=[^/])/, "/");
}

/** Nested values in a form, with PHP's brackets. */
function formPairs(name: string, value: unknown): Pair[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) =>
      formPairs(typeof item === "object" ? `${name.replace(/\[\]$/, "")}[${index}]` : name, item),
    );
  if (isObject(value))
    return Object.entries(value).flatMap(([key, inner]) => formPairs(name ? `${name}[${key}]` : key, inner));
  return value === null || value === undefined ? [] : [[name, valueText(value)]];
}

function parameterPairs({ name, style, explode, content, in: place }: Parameter, value: unknown): Pair[] {
  if (typeof value !== "object" || value === null || (content && place !== "querystring"))
    return [[name, valueText(value)]];
  if (place === "querystring") return formPairs("", value);
  if (style === "deepObject") return formPairs(name, value);
  if (place === "query" && (explode ?? (style ?? "form") === "form"))
    return formPairs(Array.isArray(value) ? name : "", value);
  const separator = own({ spaceDelimited: " ", pipeDelimited: "|" }, style ?? "") ?? ",";
  return [[name, (Array.isArray(value) ? value : Object.entries(value).flat()).map(valueText).join(separator)]];
}

function sampleBody(spec: Spec, type: string, media: MediaType): SampleBody {
  const value = chooseExample(spec, media);
  const schema = flatten(spec, media.schema);
  const isFile = (inner: typeof schema): boolean => inner.format === "binary" || inner.contentMediaType !== undefined;
  if (type.startsWith("application/x-www-form-urlencoded"))
    return { kind: "form", type, fields: formPairs("", asObject(value)) };
  if (type.startsWith("multipart/")) {
    const files = Object.entries(schema.properties ?? {})
      .filter(([, field]) => [field, flatten(spec, field).items].some((inner) => isFile(flatten(spec, inner))))
      .map(([name]) => name);
    return {
      kind: "multipart",
      type,
      files,
      fields: formPairs(
        "",
        Object.fromEntries(Object.entries(asObject(value)).filter(([name]) => !files.includes(name))),
      ),
    };
  }
  if (/json|\*/.test(type) && !isFile(schema))
    return {
      kind: "json",
      type: type.includes("*") ? "application/json" : type,
      value: media.schema || value !== "string" ? value : {},
    };
  if (isFile(schema) || typeof value === "object" || type === "application/octet-stream") return { kind: "file", type };
  return { kind: "text", type, text: typeof value === "string" ? value : toJson(value) };
}

/** A request for an operation. `origin` is the site's own, for a relative server. */
export function sampleRequest(spec: Spec, located: Located, origin: string | undefined): SampleRequest {
  const { operation, method } = located;
  const content = Object.entries((operation.requestBody && deref(spec, operation.requestBody).content) ?? {});
  const [type, media] = content.find(([name]) => name.includes("json")) ?? content[0] ?? [];
  const [requirement = {}] = (operation.security ?? spec.security ?? []).filter(
    (schemes) => Object.keys(schemes).length > 0,
  );
  return {
    method: method.toUpperCase().replace(/[^A-Z-]/g, ""),
    server: chooseServer(spec, located, origin),
    path: located.path.replace(/#.*/, ""),
    parameters: listParameters(spec, located).map((parameter) => ({
      parameter,
      pairs: parameterPairs(parameter, chooseExample(spec, parameter)),
    })),
    schemes: Object.keys(requirement).map((name) => schemeNamed(spec, name) ?? { type: "http", scheme: "bearer" }),
    body:
      type && media && method !== "get" && method !== "head" ? sampleBody(spec, type, deref(spec, media)) : undefined,
  };
}
