/** One request of a Postman collection. */

import { joinPairs, type Pair } from "../../../site/data/wire/escaping.ts";
import { findOtherMultipart, PLACEHOLDERS, type SampleBody } from "../../../site/data/wire/request.ts";
import { toJson } from "../../base/big-integer.ts";
import { listBodyHeaders } from "../../model/requests/body.ts";
import { fillPath, type SampleRequest } from "../../model/requests/sample-request.ts";
import { mergeHeaders } from "../../model/requests/wire.ts";
import { type CredentialVariables, placeCredentials } from "./postman-auth.ts";
import { inert, toEntry } from "./postman-text.ts";

/** A row of one of Postman's tables. An optional parameter is there, turned off. */
type Row = { key: string; value: string; description?: string; disabled?: true };

function toPostmanBody(body: SampleBody): object {
  if (body.kind === "json")
    return {
      mode: "raw",
      raw: toJson(body.value, 2).replaceAll("{{", "{\\u007b"),
      options: { raw: { language: "json" } },
    };
  if (body.kind === "text") return { mode: "raw", raw: inert(body.text) };
  if (body.kind === "file") return { mode: "file", file: { src: PLACEHOLDERS.file } };
  if (body.kind === "form") return { mode: "urlencoded", urlencoded: body.fields.map(toEntry) };
  return {
    mode: "formdata",
    formdata: body.parts.map(({ name, text, type }) => ({
      key: inert(name),
      ...(text === undefined ? { type: "file", src: PLACEHOLDERS.file } : { type: "text", value: inert(text) }),
      contentType: type,
    })),
  };
}

const listRows = ({ parameters }: SampleRequest, ...places: string[]): Row[] =>
  parameters
    .filter(({ parameter }) => places.includes(parameter.in))
    .flatMap(({ parameter: { required, description }, pairs }) =>
      pairs.map((pair) => ({ ...toEntry(pair), description, ...(!required && { disabled: true }) })),
    );
const listEnabled = (rows: Row[]): Pair[] =>
  rows.flatMap(({ key, value, disabled }) => (disabled ? [] : [[key, value]]));

function toPostmanUrl(request: SampleRequest, baseUrl: string, keys: Pair[]): object {
  const variables = listRows(request, "path");
  // Postman's :name fills only a whole segment.
  const isVariable = (segment: string) =>
    /^\{[\w-]+\}$/.test(segment) && variables.some(({ key }) => `{${key}}` === segment);
  const path = request.path
    .split("/")
    .slice(1)
    .map((segment) => (isVariable(segment) ? `:${segment.slice(1, -1)}` : fillPath(segment, request)));
  const query = [...listRows(request, "query", "querystring"), ...keys.map(([key, value]) => ({ key, value }))];
  const host = request.server === baseUrl ? "{{base_url}}" : inert(request.server);
  const search = joinPairs(listEnabled(query), "&");
  return {
    raw: `${[host, ...path].join("/")}${search && `?${search}`}`,
    host: [host],
    path,
    query: query.map((row) => (row.key === "" ? { ...row, key: row.value, value: null } : row)),
    variable: variables.filter(({ key }) => path.includes(`:${key}`)),
  };
}

function listHeaders(request: SampleRequest, credentialsIn: (place: string) => Pair[]): Row[] {
  const { accept, body } = request;
  const [headers, cookies] = [listRows(request, "header"), listRows(request, "cookie")];
  const implied: Pair[] = [
    // Where the spec names no type, JSON still comes first: Laravel otherwise meets a failed validation with a redirect.
    ["Accept", accept ?? "application/json, */*"],
    ...listBodyHeaders(body),
  ];
  const sent = mergeHeaders(
    [...listEnabled(headers), ...credentialsIn("header"), ...listEnabled(implied.map(toEntry))],
    [...listEnabled(cookies), ...credentialsIn("cookie")],
  );
  return [
    ...sent.map(([key, value]) => ({ key, value, description: headers.find((row) => row.key === key)?.description })),
    ...headers.filter(({ disabled }) => disabled),
    ...cookies
      .filter(({ disabled }) => disabled)
      .map((row) => ({ ...row, key: "Cookie", value: `${row.key}=${row.value}` })),
  ];
}

/** A request in Postman's form. One whose server is `baseUrl` uses the variable `base_url`. */
export function toPostmanRequest(request: SampleRequest, baseUrl: string, variables: CredentialVariables): object {
  const { auth, pairsIn } = placeCredentials(request.credentials, variables);
  return {
    method: request.method,
    auth,
    header: listHeaders(request, pairsIn),
    url: toPostmanUrl(request, baseUrl, pairsIn("query")),
    ...(request.body && { body: toPostmanBody(request.body) }),
  };
}

/** What a request needs and Postman cannot do, for the request's description. */
export function listPostmanLimits({ body }: SampleRequest): string[] {
  const hasPartHeaders = body?.kind === "multipart" && body.parts.some(({ headers }) => headers.length > 0);
  return [
    findOtherMultipart(body) &&
      "Postman sends this body as multipart/form-data, where the spec names another multipart type.",
    hasPartHeaders && "Postman cannot send the headers that the spec gives a part.",
  ].filter((limit) => typeof limit === "string");
}
