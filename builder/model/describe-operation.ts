/** Everything that a page says about an operation, with refs followed. */

import type { Key } from "../../languages/catalogue.ts";
import type { Content, Operation, Response, SecurityRequirement, Server, Spec } from "../../site/data/openapi.ts";
import { asObject, groupBy, type JsonObject, own } from "../base/json.ts";
import { getOrMake, once, oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { type Located, listItemOperations, listParameters } from "../openapi/operations.ts";
import { deref } from "../openapi/pointer.ts";
import { type BodySample, listBodySamples } from "./body-samples.ts";
import { describeExamples, type ShownExample } from "./example-facts.ts";
import type { Field } from "./field.ts";
import { describeSchema, type Use } from "./fields.ts";
import { describeLinks, type LinkFacts } from "./link-facts.ts";
import type { Model } from "./model.ts";
import { explainScheme, listResponses, schemeNamed } from "./operation-facts.ts";
import { describeEncoding, describeParameter } from "./parameter-facts.ts";
import { setSampleRules } from "./requests/sample-rules.ts";
import type { Fact } from "./value-facts.ts";

/** A body in one or more media types that share a schema. */
export interface Body {
  types: string[];
  field: Field | undefined;
  examples: ShownExample[];
  /** The examples, and generated samples for the types that have none. They are made only when asked for. */
  listSamples(): BodySample[];
}

export interface SchemeFacts {
  name: string;
  how: string;
  scopes: string[];
}

export interface ResponseFacts {
  code: string;
  isError: boolean;
  description: string | undefined;
  headers: Field[];
  bodies: Body[];
  links: LinkFacts[];
}

export interface OperationFacts {
  /** The operation's or its path's own, which replace the API's. */
  servers: { url: string; description: string | undefined; facts: Fact[] }[];
  /** `ways` are alternatives, each a set of schemes. An empty set means that no credentials are needed. */
  security: { title: string; ways: SchemeFacts[][] } | undefined;
  parameters: { place: string; title: string; fields: Field[] }[];
  request: { required: boolean; description: string | undefined; bodies: Body[] } | undefined;
  responses: ResponseFacts[];
  callbacks: (Pick<Located, "method" | "path"> & {
    name: string;
    summary: string | undefined;
    description: string | undefined;
    deprecated: boolean;
    facts: OperationFacts;
  })[];
}

const PLACES: Record<string, Key> = {
  path: "operation.pathParameters",
  query: "operation.queryParameters",
  querystring: "operation.queryString",
  header: "operation.headers",
  cookie: "operation.cookies",
};

const describeServer = ({ url, description, variables = {} }: Server) => ({
  url,
  description,
  facts: Object.entries(variables).flatMap(([name, variable]): Fact[] => [
    [t("fact.variableDefault", { name }), variable.default],
    ...(variable.enum ? [[t("fact.variableOneOf", { name }), ...variable.enum] satisfies Fact] : []),
  ]),
});

function describeSecurity(spec: Spec, stated: SecurityRequirement[] | undefined): OperationFacts["security"] {
  // An operation that opts out of the API's security says so.
  const requirements = stated?.length === 0 && spec.security?.length ? [{}] : (stated ?? spec.security ?? []);
  if (requirements.length === 0) return undefined;
  const ways = requirements.map((requirement) =>
    Object.entries(requirement).map(([name, scopes]) => ({
      name,
      how: explainScheme(schemeNamed(spec, name)),
      scopes,
    })),
  );
  if (ways.length === 1) return { title: t("security.title"), ways };
  return { title: t(ways.some((way) => way.length === 0) ? "security.optional" : "security.anyOne"), ways };
}

/** A form with what `encoding` says added to its fields, in whichever option they are. */
function withEncodings(form: Field, encodings: JsonObject): Field {
  const children = form.children.map((field) => {
    if (field.role !== "key") return field.role === "members" ? field : withEncodings(field, encodings);
    return { ...field, facts: [...field.facts, ...describeEncoding(asObject(own(encodings, field.name)))] };
  });
  return { ...form, children };
}

const dropRepeated = (examples: ShownExample[]) =>
  examples.length < 2 ? examples : [...new Map(examples.map((each) => [`${each.title} ${each.text}`, each])).values()];

function describeBodies(spec: Spec, content: Content | undefined, use: Use, path: string): Body[] {
  const entries = Object.entries(content ?? {}).map(([type, written]) => {
    const media = deref(spec, written);
    const { encoding }: JsonObject = media;
    const schema = media.schema ?? (media.itemSchema && { type: "array", items: media.itemSchema });
    return { type, media, schema, encoding };
  });
  const alike = groupBy(entries, ({ schema, encoding }) => entries.length > 1 && JSON.stringify([schema, encoding]));
  return [...alike.values()].map((group) => {
    const { schema, encoding } = group[0] ?? {};
    let field = schema === undefined ? undefined : describeSchema(spec, schema, use);
    const isRequest = use === "request";
    const written = group.map(({ type, media }) => ({
      type,
      media,
      examples: describeExamples(spec, type, media, isRequest, path),
    }));
    const all = written.flatMap(({ examples }) => examples);
    const listSamples = once(() => listBodySamples(spec, written, isRequest ? "request" : "response", path));
    const examples = dropRepeated(all);
    if (field && encoding) field = withEncodings(field, asObject(encoding));
    if (field && examples.length > 0)
      field = { ...field, facts: field.facts.filter(([label]) => label !== t("fact.example")) };
    return { types: group.map(({ type }) => type), field, examples, listSamples };
  });
}

const getSharedBodies = oncePer<Spec, Map<string, Body[]>>(() => new Map());

/** The bodies of a response. One under `components`, such as a 404, is described once for all that refer to it. */
function describeAnswer(spec: Spec, written: Response, use: Use, path: string): Body[] {
  const describe = () => describeBodies(spec, deref(spec, written).content, use, path);
  const { $ref, content } = asObject(written);
  return $ref && !content ? getOrMake(getSharedBodies(spec), `${use} ${$ref}`, describe) : describe();
}

/** The API as a caller. Its own security guards calls to it, and not the calls that it makes. */
const asCaller = oncePer((model: Model): Model => {
  const spec = { ...model.spec, security: [] };
  setSampleRules(spec, model.reading);
  return { ...model, spec };
});

function describeCallbacks(model: Model, { callbacks = {} }: Operation): OperationFacts["callbacks"] {
  return Object.entries(callbacks).flatMap(([name, callback]) =>
    Object.entries(deref(model.spec, callback))
      .filter(([path, item]) => !path.startsWith("x-") && typeof item === "object")
      .flatMap(([path, written]) => {
        const item = deref(model.spec, written);
        return listItemOperations(item).map(({ method, operation }: { method: string; operation: Operation }) => ({
          name,
          method,
          path,
          summary: operation.summary || item.summary,
          description: operation.description || item.description,
          deprecated: operation.deprecated === true,
          facts: describeOperation(asCaller(model), { item, operation: { ...operation, callbacks: {} } }),
        }));
      }),
  );
}

/** The facts about an operation. */
export function describeOperation(
  model: Model,
  located: Pick<Located, "item" | "operation"> & Partial<Located>,
): OperationFacts {
  const { spec } = model;
  const { operation, item } = located;
  const byPlace = groupBy(listParameters(spec, located), (parameter) => parameter.in);
  // What is under `components` has one sample for all the paths that use it.
  const findPath = (holder: unknown) => (located.webhook || asObject(holder).$ref ? "" : (located.path ?? ""));
  const isError = (code: string) => /^[45]/.test(code) || (code === "default" && !!operation.responses?.[200]);
  const body = operation.requestBody && deref(spec, operation.requestBody);
  return {
    servers: ((operation.servers?.length ? operation.servers : item.servers) ?? []).map(describeServer),
    security: describeSecurity(spec, operation.security),
    parameters: [...new Set([...Object.keys(PLACES), ...byPlace.keys()])].flatMap((place) => {
      const fields = byPlace.get(place)?.map((parameter) => describeParameter(spec, parameter.name, parameter, place));
      return fields ? [{ place, title: t(own(PLACES, place) ?? "operation.otherParameters"), fields }] : [];
    }),
    request: body && {
      required: body.required === true,
      description: body.description,
      bodies: describeBodies(spec, body.content, "request", findPath(operation.requestBody)),
    },
    responses: listResponses(spec, located).map(([code, response]) => ({
      code,
      isError: isError(code),
      description: [...new Set([response.summary, response.description])].filter(Boolean).join("\n\n"),
      headers: Object.entries(response.headers ?? {}).map(([name, header]) =>
        describeParameter(spec, name, deref(spec, header)),
      ),
      bodies: describeAnswer(
        spec,
        own(operation.responses, code) ?? response,
        isError(code) ? "error" : "response",
        findPath(operation.responses?.[code]),
      ),
      links: describeLinks(model, response),
    })),
    callbacks: describeCallbacks(model, operation),
  };
}
