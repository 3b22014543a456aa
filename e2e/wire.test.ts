import { existsSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { json, project } from "./support/project.ts";
import { FILE, startRecorder, WIRE_CASES, wireSpecs } from "./support/wire-cases.ts";
import { CLIENTS } from "./support/wire-clients.ts";

/** Postman's variables, set to the placeholders of the samples so that both arrive alike. */
const VARIABLES = {
  token: "YOUR_TOKEN",
  username: "YOUR_USERNAME",
  basic_password: "YOUR_PASSWORD",
  digest_password: "YOUR_PASSWORD",
  appId: "YOUR_APP_ID",
  appKey: "YOUR_APP_KEY",
  queryKey: "QUERY_KEY",
  session: "YOUR_SESSION",
  csrf: "YOUR_CSRF",
};

const NASTY =
  'it\'s "quoted" $(touch owned) `touch owned` $HOME {$x} ?> \\n\\ &a=b;type=x #c {x} [1] é密\x1b\x7f\r\nline two!';
const nasty = { type: "string", example: NASTY };
const post = (id, operation, path = `/${id}`) => ({ id, method: "post", path, operation });
const posting = (id, type, properties, encoding = undefined) =>
  post(id, { requestBody: { content: { [type]: { schema: { type: "object", properties }, encoding } } } });
const required = (name, place) => ({ name, in: place, required: true, schema: nasty });
const binary = { type: "string", format: "binary" };
const upload = (name) => ({ name, filename: FILE.name, content: FILE.content });

/** Cases that Swagger UI has no part in, or whose arrival is not one fixed value. */
const MORE = [
  post(
    "hostile",
    {
      parameters: [
        required("id", "path"),
        required("q[]", "query"),
        required("X-Note", "header"),
        required("c", "cookie"),
        { name: "optional", in: "query", schema: nasty },
      ],
      requestBody: json({ type: "object", properties: { [NASTY]: nasty, id: { type: "integer", readOnly: true } } }),
    },
    "/hostile/{id}",
  ),
  post("hostile-text", { requestBody: { content: { "text/plain": { schema: nasty } } } }),
  posting("hostile-form", "application/x-www-form-urlencoded", { [NASTY]: nasty }),
  posting(
    "hostile-parts",
    "multipart/form-data",
    { a: nasty, b: nasty, 'c"\r\n': { type: "string", example: `@${FILE.path}` } },
    { b: { contentType: `text/csv;headers=@${FILE.path}` }, 'c"\r\n': { contentType: "text/csv" } },
  ),
  post("odd-json", { requestBody: json({}, { example: { map: { 0: "a" }, empty: {}, none: null, list: [] } }) }),
  posting("nested-files", "multipart/form-data", {
    docs: { type: "array", items: { type: "object", properties: { title: { enum: ["Log"] }, scan: binary } } },
  }),
  posting("mixed", "multipart/mixed", { scan: binary }),
  posting(
    "part-headers",
    "multipart/form-data",
    { scan: binary },
    { scan: { contentType: "image/*", headers: { "X-Sum": { schema: { type: "string", example: 'a;"b' } } } } },
  ),
  { id: "digest", method: "get", path: "/digest", operation: { security: [{ digest: [] }] } },
  { ...post("get-body", { requestBody: { required: true, ...json({}, { example: { a: 1 } }) } }), method: "get" },
  post("accept", { responses: { 200: { description: "OK", content: { "text/csv": {}, "application/json": {} } } } }),
];

describe.each(CLIENTS)("$name", async ({ name, needs, isPresent, send, lacks = [] }) => {
  if (!isPresent) {
    test("is installed", ({ skip }) => {
      skip(!process.env.REQUIRE_RUNTIMES, `Needs ${needs}.`);
      throw new Error(`${name} is missing. It needs ${needs}.`);
    });
    return;
  }
  const recorder = await startRecorder();
  const folder = project({ [FILE.path]: FILE.content });
  const arrived = (id) => recorder.arrivals.get(id);
  const cases = [...WIRE_CASES, ...MORE].filter(({ id }) => !lacks.includes(id));
  beforeAll(() => send(folder, wireSpecs(recorder.origin, cases), VARIABLES), 180_000);
  afterAll(() => recorder.close());

  test.each(WIRE_CASES)("sends $id", ({ id, want, credentials }) => {
    // A scheme has one variable in Postman, but a placeholder that depends on the schemes beside it.
    const url = want.url.replace(credentials?.queryKey ?? "\0", name === "Newman" ? VARIABLES.queryKey : "$&");
    expect(arrived(id)).toEqual({ ...want, url });
  });

  test("sends hostile values as they are", () => {
    const { url, headers, cookies, json: body } = arrived("hostile");
    const { pathname, searchParams } = new URL(url, recorder.origin);
    expect([decodeURIComponent(pathname), [...searchParams]]).toEqual([`/hostile/${NASTY}`, [["q[]", NASTY]]]);
    expect(decodeURIComponent(headers["x-note"])).toBe(NASTY.replace("\r\n", " "));
    expect(cookies.map(decodeURIComponent)).toEqual([`c=${NASTY}`]);
    expect(body).toEqual({ [NASTY]: NASTY });
    expect(arrived("hostile-text").body).toBe(NASTY);
    expect([...new URLSearchParams(arrived("hostile-form").body)]).toEqual([[NASTY, NASTY]]);
    expect(arrived("hostile-parts").parts).toEqual([
      { name: "a", content: NASTY },
      { name: "b", type: "text/csv", content: NASTY },
      { name: "c%22%0D%0A", type: "text/csv", content: `@${FILE.path}` },
    ]);
    expect(existsSync(folder.path("owned"))).toBe(false);
  });

  test("keeps objects and lists apart in JSON", () => {
    expect(arrived("odd-json").json).toEqual({ map: { 0: "a" }, empty: {}, none: null, list: [] });
  });

  test("sends a file inside an object under a bracketed name", () => {
    expect(arrived("nested-files").parts).toEqual([
      { name: "docs[0][title]", content: "Log" },
      upload("docs[0][scan]"),
    ]);
  });

  test("sends multipart/mixed as that, unless it is Postman, which cannot", () => {
    const type = name === "Newman" ? "multipart/form-data" : "multipart/mixed";
    expect(arrived("mixed")).toMatchObject({ headers: { "content-type": type }, parts: [upload("scan")] });
  });

  test("asks for JSON where it is one of the answers", () => {
    expect(recorder.raw.get("accept").headers.accept).toBe("application/json");
  });

  // FormData and Postman have no place for a part's headers, and fetch has neither digest nor a body with GET.
  if (name === "JavaScript") return;

  test.skipIf(lacks.includes("digest"))("answers a digest challenge", () => {
    expect(arrived("digest").headers.authorization).toMatch(/^Digest username="YOUR_USERNAME".*response="\w{32}"/);
  });

  test.skipIf(lacks.includes("get-body"))("sends the body that a GET requires", () => {
    expect(arrived("get-body")).toMatchObject({ method: "GET", json: { a: 1 } });
  });

  if (name === "Newman") return;

  test("sends a part's own headers", () => {
    expect(arrived("part-headers").parts).toEqual([
      { ...upload("scan"), type: "image/png", headers: { "x-sum": 'a;"b' } },
    ]);
  });
});
