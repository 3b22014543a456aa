import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { listOperations } from "../builder/openapi/operations.ts";
import { codeSamples } from "../builder/render/snippets/code-samples.ts";
import { serve } from "./support/file-host.ts";
import { json, operation, project, repository, spec } from "./support/project.ts";

/** A server that keeps each request. */
async function recorder() {
  const requests = [];
  const { origin, close } = await serve(async (request, response) => {
    requests.push({
      method: request.method,
      url: new URL(request.url, origin),
      headers: request.headers,
      body: Buffer.concat(await request.toArray()),
    });
    response.end("{}");
  });
  onTestFinished(close);
  return { origin, requests };
}

const samplesFor = (origin, post, languages = undefined) => {
  const document = spec({
    servers: [{ url: `${origin}/{base}`, variables: { base: { default: "api" } } }],
    paths: { "/things/{id}": { post: operation("a", post) } },
    components: { securitySchemes: { key: { type: "http", scheme: "bearer" } } },
  });
  return codeSamples(document, listOperations(document)[0], undefined, languages).tabs;
};

test("x-codeSamples wins, language by language", () => {
  const samples = samplesFor("", { "x-codeSamples": [{ lang: "Shell", label: "CLI", source: "shop things add" }] });
  expect(samples.map(({ label }) => label)).toEqual(["CLI", "JavaScript", "Python", "PHP"]);
});

test.each([
  [undefined, ["curl*", "javascript", "python", "php"]],
  [
    ["go", "curl", "go"],
    ["go*", "curl"],
  ],
  [
    ["rust", "ruby"],
    ["ruby*", "rust"],
  ],
  [["swift"], ["curl*", "swift"]],
  [[], []],
])("samples: %j gives the tabs %j, of which the build writes the starred one", (languages, want) => {
  expect(samplesFor("", {}, languages).map(({ id, source }) => (source ? `${id}*` : id))).toEqual(want);
});

test("an unknown sample language is an error that names the nearest", async () => {
  const config = { samples: ["curl", "larvel"], versions: [{ spec: "api.json" }] };
  const { status, stderr } = await project({ "api.json": spec(), "specsite.config.json": config }).run(["build"]);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/"samples\[1\]" must be .*Did you mean .?laravel/s);
});

test("Python and PHP quote in their own ways", () => {
  const post = { requestBody: json({}, { example: { a: 'it\'s $x \\ "y"', b: null, c: {} } }) };
  const [python, php] = ["python", "php"].map((id) => samplesFor("https://a.example", post, [id])[0]);
  expect(python.source).toContain('"a": "it\'s $x \\\\ \\"y\\"",\n        "b": None,');
  expect(php.source).toContain("'a' => 'it\\'s $x \\\\ \"y\"',\n        'b' => null,\n        'c' => new stdClass(),");
});

const runtimes = `${repository}e2e/runtimes/`;

test.skipIf(!existsSync(`${runtimes}node_modules/newman`) && !process.env.REQUIRE_RUNTIMES)(
  "Newman runs the example's Postman collection",
  async () => {
    const { origin, requests } = await recorder();
    const collection = JSON.parse(
      (await project().run(["export", "--config", `${repository}specsite.config.yaml`, "--format", "postman"])).stdout,
    );
    expect(collection.item.map(({ name }) => name)).toEqual(["Products", "Carts", "Orders", "Customers"]);
    const envVar = [
      { key: "base_url", value: origin },
      { key: "token", value: "t0ken" },
    ];
    const { run } = await promisify(createRequire(runtimes)("newman").run)({ collection, envVar });
    expect([run.failures, requests.length]).toEqual([[], 20]);

    const sent = (method, path) =>
      requests.find((request) => request.method === method && request.url.pathname === path);
    expect(sent("GET", "/v2/products/42").headers.authorization).toBeUndefined();
    expect(sent("POST", "/v2/orders").headers).toMatchObject({
      authorization: "Bearer t0ken",
      "idempotency-key": "my-request-001",
    });
    expect(JSON.parse(sent("POST", "/v2/orders").body)).toMatchObject({ cart_id: 731 });
  },
);

test("programs get a Markdown twin of each page, llms.txt, a sitemap and canonical links", async () => {
  const site = project({
    "api.json": spec(),
    "pages/intro.md": "Hello *there*.",
    "specsite.config.json": { url: "https://docs.pets.example/ref/", versions: [{ spec: "api.json" }] },
  });
  await site.run(["build"]);
  const files = site.files();
  const pages = Object.keys(files).filter((name) => /^1\.0\/.*index\.html$/.test(name));
  expect(pages).toContain("1.0/operations/list-pets/index.html");
  expect(pages.filter((name) => !files[name.replace(/html$/, "md")]?.startsWith("# "))).toEqual([]);
  expect(files["1.0/guides/intro/index.md"]).toBe("# Intro\n\nHello *there*.\n");
  expect(files["llms.txt"]).toContain(
    "- [List pets](https://docs.pets.example/ref/1.0/operations/list-pets/index.md): `GET /pets`",
  );
  expect(files["sitemap.xml"].match(/(?<=<loc>)[^<]+/g).sort()).toEqual(
    pages.map((name) => `https://docs.pets.example/ref/${name.replace("index.html", "")}`).sort(),
  );
  expect(files["index.html"]).toContain('<link rel="canonical" href="https://docs.pets.example/ref/1.0/">');
});
