/**
 * Requests, each with what must arrive, written by hand from the OpenAPI specification.
 * A case is `{ id, method, path, operation, want }`, and `openapi` if it needs more than 3.0.
 */
import { BODY_CASES } from "./wire-body-cases.ts";
import { PARAMETER_CASES } from "./wire-parameter-cases.ts";

export { FILE } from "./wire-body-cases.ts";
export { startRecorder } from "./wire-recorder.ts";

const SECURITY_SCHEMES = {
  bearer: { type: "http", scheme: "bearer" },
  basic: { type: "http", scheme: "basic" },
  digest: { type: "http", scheme: "digest" },
  oauth: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token", scopes: {} } } },
  appId: { type: "apiKey", in: "header", name: "X-App-Id" },
  appKey: { type: "apiKey", in: "header", name: "X-App-Key" },
  queryKey: { type: "apiKey", in: "query", name: "key" },
  session: { type: "apiKey", in: "cookie", name: "sid" },
  csrf: { type: "apiKey", in: "cookie", name: "csrf" },
};

/** `credentials` has what the reader enters for each scheme, which is also the placeholder in the samples. */
const secured = (id, credentials, want, parameters = []) => ({
  id,
  method: "get",
  path: `/${id}`,
  credentials,
  operation: { security: [Object.fromEntries(Object.keys(credentials).map((name) => [name, []]))], parameters },
  want: { method: "GET", url: `/${id}`, ...want },
});
const LOGIN = { username: "YOUR_USERNAME", password: "YOUR_PASSWORD" };
const BASIC = "Basic WU9VUl9VU0VSTkFNRTpZT1VSX1BBU1NXT1JE";
const text = (name, place, example) => ({ name, in: place, required: true, schema: { type: "string" }, example });

const SECURITY_CASES = [
  secured("bearer", { bearer: "YOUR_TOKEN" }, { headers: { authorization: "Bearer YOUR_TOKEN" } }),
  secured("basic", { basic: LOGIN }, { headers: { authorization: BASIC } }),
  secured("query-key", { queryKey: "YOUR_TOKEN" }, { url: "/query-key?key=YOUR_TOKEN" }),
  secured(
    "two-keys",
    { appId: "YOUR_APP_ID", appKey: "YOUR_APP_KEY" },
    { headers: { "x-app-id": "YOUR_APP_ID", "x-app-key": "YOUR_APP_KEY" } },
  ),
  secured(
    "key-and-basic",
    { queryKey: "YOUR_QUERY_KEY", basic: LOGIN },
    { url: "/key-and-basic?q=a&key=YOUR_QUERY_KEY", headers: { authorization: BASIC } },
    [text("q", "query", "a")],
  ),
  secured(
    "cookie-keys",
    { session: "YOUR_SESSION", csrf: "YOUR_CSRF" },
    { cookies: ["lang=gd", "sid=YOUR_SESSION", "csrf=YOUR_CSRF"] },
    [text("lang", "cookie", "gd")],
  ),
  secured(
    "shared-header",
    { bearer: "YOUR_TOKEN", oauth: "YOUR_TOKEN" },
    { headers: { authorization: "Bearer YOUR_TOKEN" } },
  ),
];

export const WIRE_CASES = [...PARAMETER_CASES, ...BODY_CASES, ...SECURITY_CASES];

/** A spec for each OpenAPI version that the cases use. An operation's `operationId` is its case's id. */
export function wireSpecs(origin, cases = WIRE_CASES) {
  const version = ({ openapi = "3.0.3" }) => openapi;
  return [...new Set(cases.map(version))].map((openapi) => ({
    openapi,
    info: { title: "Wire", version: openapi },
    servers: [{ url: origin }],
    paths: Object.fromEntries(
      cases
        .filter((each) => version(each) === openapi)
        .map(({ id, method, path, operation }) => [
          path,
          { [method]: { operationId: id, responses: { 200: { description: "OK" } }, ...operation } },
        ]),
    ),
    components: {
      securitySchemes: SECURITY_SCHEMES,
      schemas: {
        Boat: {
          type: "object",
          properties: {
            id: { type: "integer", example: 7, xml: { attribute: true } },
            name: { type: "string", example: "Tern" },
          },
        },
      },
    },
  }));
}
