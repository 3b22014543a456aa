/** A version as a Postman collection, format 2.1. */
import type { SecurityScheme } from "../../../site/data/openapi.ts";
import { downloadJson, toJson } from "../../base/big-integer.ts";
import { groupBy } from "../../base/json.ts";
import type { OperationEntry } from "../../model/model.ts";
import {
  chooseServer,
  type Pair,
  type SampleBody,
  type SampleRequest,
  sampleRequest,
} from "../../model/requests/sample-request.ts";
import { encode, placeCredential, safeHeader } from "../../model/requests/wire.ts";
import type { Version } from "../../model/version.ts";
import { valueAt } from "../../openapi/pointer.ts";

const TOKEN = "{{token}}";

/** Postman would fill `{{token}}` in wherever a spec's text has it, so a space keeps the braces apart. */
const inert = (text: string) => text.replace(/\{(?=\{)/g, "{ ");
const entry = ([key, value]: Pair) => ({ key: inert(key), value: inert(value) });

function toPostmanAuth(scheme: SecurityScheme | undefined): object {
  const settings = (type: string, values: Record<string, string>) => ({
    type,
    [type]: Object.entries(values).map(([key, value]) => ({ key, value, type: "string" })),
  });
  if (scheme?.scheme?.toLowerCase() === "basic")
    return settings("basic", { username: "{{username}}", password: TOKEN });
  const credential = scheme && placeCredential(scheme, TOKEN);
  if (!credential) return { type: "noauth" };
  const {
    place,
    pair: [key, value],
  } = credential;
  if (value === `Bearer ${TOKEN}`) return settings("bearer", { token: TOKEN });
  return settings(
    "apikey",
    place === "cookie"
      ? { key: "Cookie", value: `${inert(key)}=${value}`, in: "header" }
      : { key: inert(key), value, in: place },
  );
}

function toPostmanBody(body: SampleBody): object {
  if (body.kind === "json")
    return {
      mode: "raw",
      raw: toJson(body.value, 2).replaceAll("{{", "{\\u007b"),
      options: { raw: { language: "json" } },
    };
  if (body.kind === "text") return { mode: "raw", raw: inert(body.text) };
  if (body.kind === "file") return { mode: "file", file: {} };
  if (body.kind === "form") return { mode: "urlencoded", urlencoded: body.fields.map(entry) };
  return {
    mode: "formdata",
    formdata: [
      ...body.fields.map((pair) => ({ ...entry(pair), type: "text" })),
      ...body.files.map((key) => ({ key: inert(key), type: "file", src: [] })),
    ],
  };
}

function toPostmanRequest({ method, server, path, parameters, schemes, body }: SampleRequest, baseUrl: string): object {
  const listed = (place: RegExp, spell: (pair: Pair) => Pair) =>
    parameters
      .filter(({ parameter }) => place.test(parameter.in))
      .flatMap(({ parameter: { required, description }, pairs }) =>
        pairs.map((pair) => ({ ...entry(spell(pair)), description, ...(!required && { disabled: true }) })),
      );
  const encoded = ([name, value]: Pair): Pair => [encode(name).replace(/%5B|%5D/g, decodeURIComponent), encode(value)];
  const variables = listed(/^path$/, encoded);
  // Postman's :name fills only a whole segment.
  const segments = path
    .split("/")
    .slice(1)
    .map((segment) =>
      /^\{[\w-]+\}$/.test(segment)
        ? `:${segment.slice(1, -1)}`
        : inert(segment.replace(/\{([^}]*)\}/g, (_, name) => variables.find(({ key }) => key === name)?.value ?? name)),
    );
  const query = listed(/^query/, encoded);
  const host = server === baseUrl ? "{{base_url}}" : inert(server);
  const search = query
    .filter(({ disabled }) => !disabled)
    .map(({ key, value }) => `${key}=${value}`)
    .join("&");
  const more = schemes
    .slice(1)
    .flatMap((scheme) => placeCredential(scheme, TOKEN) ?? [])
    .filter(({ place }) => place === "header");
  return {
    method,
    auth: toPostmanAuth(schemes[0]),
    header: [
      // Laravel answers a failed validation with a redirect unless it is asked for JSON.
      ...(parameters.some(({ parameter }) => /^accept$/i.test(parameter.name))
        ? []
        : [{ key: "Accept", value: "application/json, */*" }]),
      ...listed(/^header$/, safeHeader),
      ...more.map(({ pair: [key, value] }) => ({ key: inert(key), value })),
      ...(body && body.kind !== "multipart" ? [entry(safeHeader(["Content-Type", body.type]))] : []),
    ],
    url: {
      raw: `${[host, ...segments].join("/")}${search && `?${search}`}`,
      host: [host],
      path: segments,
      query,
      variable: variables.filter(({ key }) => segments.includes(`:${key}`)),
    },
    ...(body && { body: toPostmanBody(body) }),
  };
}

/** The collection: a folder for each tag, with `base_url` and `token` as its variables. */
export function postmanCollection({ model, label, origin, whole }: Version): string {
  const { spec, tags, operations } = model;
  const baseUrl = chooseServer(spec, undefined, origin);
  const item = (operation: OperationEntry) => ({
    name: operation.label,
    request: {
      ...toPostmanRequest(sampleRequest(spec, operation, origin), baseUrl),
      description: valueAt(whole(), [...operation.at, "description"]),
    },
  });
  const byTag = groupBy(
    operations.filter(({ webhook }) => !webhook),
    (operation) => operation.tags[0],
  );
  const usesBasic = Object.values(spec.components?.securitySchemes ?? {}).some(
    ({ scheme }) => scheme?.toLowerCase() === "basic",
  );
  const collection = {
    info: {
      name: `${spec.info.title} ${label}`,
      description: whole().info.description,
      schema: "https://schema.getpostman.com/json/collection/v2.1.0/collection.json",
    },
    variable: [entry(["base_url", baseUrl]), ...(usesBasic ? [entry(["username", ""])] : []), entry(["token", ""])],
    item: [...tags.values()]
      .filter(({ name }) => byTag.has(name))
      .map((tag) => ({ name: tag.label, description: tag.description, item: byTag.get(tag.name)?.map(item) })),
  };
  return downloadJson(collection);
}
