/** Everything that a page says about an operation, with refs followed. */
import {
  type Content,
  compareStatus,
  type Header,
  type Response,
  type SecurityScheme,
  type Server,
  type Spec,
} from "../../site/data/openapi.ts";
import { valueText } from "../base/big-integer.ts";
import { groupBy, own } from "../base/json.ts";
import { type Located, listItemOperations, listParameters } from "../openapi/operations.ts";
import { PLACEHOLDER } from "../openapi/placeholder.ts";
import { deref } from "../openapi/pointer.ts";
import { describeSchema, type Field, type Use } from "./fields.ts";

/** A body in one or more media types that share a schema. */
export interface Body {
  types: string[];
  field: Field | undefined;
  /** Given only when there is no schema to describe the body. */
  example: unknown;
}

export interface SchemeFacts {
  name: string;
  how: string;
  scopes: string[];
}

export interface OperationFacts {
  /** Alternatives, each a set of schemes. An empty set means that no credentials are needed. */
  security: SchemeFacts[][];
  parameters: { title: string; fields: Field[] }[];
  request: { required: boolean; description: string | undefined; bodies: Body[] } | undefined;
  responses: { code: string; description: string | undefined; headers: Field[]; bodies: Body[] }[];
  callbacks: { name: string; method: string; path: string; facts: OperationFacts }[];
}

const PLACES: Record<string, string> = {
  path: "Path parameters",
  query: "Query parameters",
  querystring: "Query string",
  header: "Headers",
  cookie: "Cookies",
};

/** A security scheme by name, with its ref followed. */
export function schemeNamed(spec: Spec, name: string): SecurityScheme | undefined {
  const scheme = own(spec.components?.securitySchemes, name);
  return scheme && deref(spec, scheme);
}

/** How a client uses a security scheme, in a few words. */
export function explainScheme(scheme: SecurityScheme | undefined): string {
  if (!scheme) return "The spec does not define this scheme";
  if (scheme.type === "apiKey")
    return `API key in the ${scheme.name} ${scheme.in === "query" ? "query parameter" : scheme.in}`;
  if (scheme.type === "oauth2") return "OAuth 2.0";
  if (scheme.type === "openIdConnect") return "OpenID Connect";
  if (scheme.type === "mutualTLS") return "Client certificate";
  return scheme.scheme?.toLowerCase() === "bearer" ? "Bearer token" : `HTTP ${scheme.scheme} authentication`;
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

function valueField(spec: Spec, name: string, value: Header): Field {
  const field = describeSchema(spec, value.schema ?? Object.values(value.content ?? {})[0]?.schema);
  const example = firstExample(spec, value);
  const flags = [...(value.required ? ["required"] : []), ...field.flags, ...(value.deprecated ? ["deprecated"] : [])];
  const facts =
    example === undefined || example === "" ? field.facts : field.facts.filter(([label]) => label !== "Example");
  if (facts !== field.facts) facts.push(["Example", valueText(example)]);
  return { ...field, name, facts, flags: [...new Set(flags)], description: value.description || field.description };
}

function describeBodies(spec: Spec, content: Content | undefined, use: Use): Body[] {
  const entries = Object.entries(content ?? {}).map(([type, media]) => ({ type, media: deref(spec, media) }));
  const alike = groupBy(entries, ({ media }) => entries.length > 1 && JSON.stringify(media.schema ?? media));
  return [...alike.values()].map((group) => {
    const media = group[0]?.media ?? {};
    const schema = media.schema ?? (media.itemSchema && { type: "array", items: media.itemSchema });
    const field = schema === undefined ? undefined : describeSchema(spec, schema, use);
    const isVague = !field || (field.children.length === 0 && field.schema === undefined);
    return { types: group.map(({ type }) => type), field, example: isVague ? firstExample(spec, media) : undefined };
  });
}

/** An operation's responses in reading order, with refs followed. */
export const listResponses = (spec: Spec, { operation }: Pick<Located, "operation">): [string, Response][] =>
  Object.entries(operation.responses ?? {})
    .filter(([code]) => !code.startsWith("x-"))
    .sort(([a], [b]) => compareStatus(a, b))
    .map(([code, response]) => [code, deref(spec, response)]);

function describeCallbacks(spec: Spec, { operation }: Pick<Located, "operation">): OperationFacts["callbacks"] {
  return Object.entries(operation.callbacks ?? {}).flatMap(([name, callback]) =>
    Object.entries(deref(spec, callback))
      .filter(([path]) => !path.startsWith("x-"))
      .flatMap(([path, item]) =>
        listItemOperations(item).map(({ method, operation: inner }) => {
          const facts = describeOperation(spec, { item, operation: { security: [], ...inner, callbacks: {} } });
          return { name, method, path, facts };
        }),
      ),
  );
}

/** The facts about an operation. */
export function describeOperation(spec: Spec, located: Pick<Located, "item" | "operation">): OperationFacts {
  const { operation } = located;
  const byPlace = groupBy(listParameters(spec, located), (parameter) => parameter.in);
  const body = operation.requestBody && deref(spec, operation.requestBody);
  return {
    security: (operation.security ?? spec.security ?? []).map((requirement) =>
      Object.entries(requirement).map(([name, scopes]) => ({
        name,
        how: explainScheme(schemeNamed(spec, name)),
        scopes,
      })),
    ),
    parameters: [...new Set([...Object.keys(PLACES), ...byPlace.keys()])].flatMap((place) => {
      const fields = byPlace.get(place)?.map((parameter) => valueField(spec, parameter.name, parameter));
      return fields ? [{ title: own(PLACES, place) ?? "Other parameters", fields }] : [];
    }),
    request: body && {
      required: body.required === true,
      description: body.description,
      bodies: describeBodies(spec, body.content, "request"),
    },
    responses: listResponses(spec, located).map(([code, response]) => ({
      code,
      description: response.description || response.summary,
      headers: Object.entries(response.headers ?? {}).map(([name, header]) =>
        valueField(spec, name, deref(spec, header)),
      ),
      bodies: describeBodies(
        spec,
        response.content,
        /^[45]/.test(code) || (code === "default" && operation.responses?.[200]) ? "error" : "response",
      ),
    })),
    callbacks: describeCallbacks(spec, located),
  };
}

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
      .map((name) => `This needs the security scheme “${name}”, which the spec does not define.`),
    ...(located.webhook || hasSuccess(located) ? [] : ["The spec documents no successful response."]),
  ];
}
