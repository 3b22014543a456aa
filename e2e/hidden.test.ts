import { expect, test } from "vitest";
import { json, operation, project, ref, spec } from "./support/project.ts";

/** Everything that must be absent has ZZ and a name of its own in it. */
const MARKER = /zz-?[a-z]+/gi;
const internal = { "x-internal": true };
const string = { type: "string" };
const answering = (schema, rest) => ({ responses: { 200: { description: "OK", ...json(schema, rest) } } });
const svg = (text) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${text}</title></svg>`;

const source = (version, extra = {}) =>
  spec({
    info: { title: "Pets", version },
    servers: [{ url: "https://api.pets.example" }, { url: "https://zzserver.example", ...internal }],
    tags: [{ name: "Pets" }, { name: "ZZtag", description: "ZZtagtext" }],
    "x-tagGroups": [
      { name: "All", tags: ["Pets", "ZZtag"] },
      { name: "ZZgroup", tags: ["ZZtag"] },
    ],
    paths: {
      "/pets": {
        get: operation("listPets", {
          tags: ["Pets"],
          security: [{ oauth: ["read"] }],
          parameters: [
            { name: "zzparameter", in: "query", schema: string, ...internal },
            { $ref: "#/components/parameters/ZZshared" },
          ],
          "x-codeSamples": [{ lang: "sh", source: "curl /pets?zz_flag=1" }],
          responses: {
            200: {
              description: "OK",
              headers: { ZZheader: { schema: string, ...internal } },
              links: { ZZlink: { operationId: "zzPurge" } },
              ...json(
                { type: "array", items: ref("Pet") },
                { examples: { a: { $ref: "#/components/examples/Pets" } } },
              ),
            },
            418: { description: "ZZresponse", ...internal },
          },
        }),
        post: operation("addPet", {
          tags: ["Pets"],
          requestBody: json(
            { allOf: [ref("Pet"), { required: ["zzfield"] }] },
            { example: { name: "Rex", zzfield: "ZZexample" } },
          ),
          ...answering({ type: "object" }, { example: { data: { zzfield: "ZZloose" } } }),
        }),
        delete: operation("zzPurge", {
          tags: ["ZZtag"],
          summary: "ZZsummary",
          security: [{ ZZscheme: [] }, { oauth: ["zzscope"] }],
          ...internal,
          ...answering(ref("ZZonly")),
        }),
      },
      "/zzgrouped": {
        get: operation("zzGrouped", {
          "x-routebook-group": "admin",
          ...answering({ type: "int", description: "ZZrepaired" }),
        }),
      },
      "/debug/zzpath": { get: operation("zzDebug") },
      ...extra,
    },
    components: {
      schemas: {
        Pet: {
          type: "object",
          required: ["name", "zzfield"],
          properties: {
            name: string,
            zzfield: { ...string, description: "ZZfieldtext", ...internal },
            zzaudit: ref("ZZschema"),
            zzstaff: { ...string, "x-audience": "admin" },
            toy: {
              oneOf: [ref("Ball"), ref("ZZschema")],
              discriminator: { propertyName: "kind", mapping: { ball: "Ball", zzkind: "ZZschema" } },
            },
          },
          example: { name: "Rex", zzfield: "ZZexample" },
        },
        Ball: { type: "object", properties: { kind: string } },
        ZZschema: { type: "object", properties: { zzinner: ref("ZZdeep") }, ...internal },
        ZZdeep: string,
        ZZonly: string,
        ZZwrapper: { type: "array", items: ref("ZZonly") },
      },
      parameters: { ZZshared: { name: "zz_flag", in: "query", schema: string, ...internal } },
      examples: { Pets: { value: [{ name: "Rex", zzaudit: { zzinner: "ZZvalue" } }] } },
      securitySchemes: {
        ZZscheme: { type: "http", scheme: "basic" },
        oauth: {
          type: "oauth2",
          flows: { clientCredentials: { tokenUrl: "/token", scopes: { read: "Read", zzscope: "ZZscopetext" } } },
        },
      },
    },
  });

const files = {
  "specsite.config.json": {
    url: "https://docs.pets.example/",
    issuesPage: true,
    recordings: "public/run.har",
    exclude: { paths: "/debug/**" },
    audiences: { public: { exclude: { groups: ["admin"] } }, staff: { internal: true } },
    versions: [{ spec: "public/v2.json" }, { spec: "v1.json" }],
  },
  "public/v2.json": source("v2"),
  "v1.json": source("v1", { "/zzremoved": { get: operation("zzRemoved", internal) } }),
  "public/run.har": {
    log: { entries: [{ request: { method: "GET", url: "http://localhost/zzrecorded" }, response: { status: 204 } }] },
  },
  "pages/index.mdx": 'import { Open } from "./_parts.tsx"\n\n<Open /> See [the runbook](./zzguide.mdx).',
  "pages/_parts.tsx": "export const Open = () => <b>Open</b>;\nexport const Closed = () => <b>ZZcomponent</b>;",
  "pages/zzguide.mdx":
    '---\naudiences: staff\n---\nimport { Closed } from "./_parts.tsx"\n\nZZguidetext <Closed /> ![](./zzimage.svg)',
  "pages/zzimage.svg": svg("ZZpixels"),
  "pages/purge.mdx": "---\noperation: DELETE /pets\n---\nZZprose ![](./zzimage.svg)",
  "pages/tag.mdx": "---\ntag: ZZtag\n---\nZZtagprose",
  "pages/schema.mdx": "---\nschema: ZZschema\n---\nZZschemaprose",
  "pages/pet.mdx": "---\nschema: Pet\nfields: {zzfield: ZZfieldprose}\n---\n<SchemaTable name='Pet' />",
};

/** Searches every byte and every name in the output, so it covers whatever kinds of file a build writes. */
async function markersIn(args) {
  const site = project(files);
  const result = await site.run(["build", ...args]);
  expect(result.status, result.stderr).toBe(0);
  const planted = new Set(
    JSON.stringify(files)
      .match(MARKER)
      .map((marker) => marker.toLowerCase()),
  );
  const found = Object.entries(site.files()).flatMap(([name, text]) =>
    (`${name} ${text}`.match(MARKER) ?? [])
      .map((marker) => marker.toLowerCase().replace("-", ""))
      .filter((marker) => planted.has(marker))
      .map((marker) => `${marker} in ${name}`),
  );
  return { ...site, ...result, found: [...new Set(found)], names: new Set(found.map((hit) => hit.split(" ")[0])) };
}

test.each(["static", "cloudflare"])("nothing hidden is in any byte of a %s site", async (target) => {
  const site = await markersIn(["--audience", "public", "--target", target, "--strict"]);
  expect(site.found).toEqual([]);
  expect(Object.values(site.files()).join()).not.toContain("zz_flag");
  const published = site.json(`dist/${target === "static" ? "" : "site/"}v2/openapi.json`);
  expect(published.components.schemas.Pet).toMatchObject({
    required: ["name"],
    example: { name: "Rex" },
    properties: { toy: { oneOf: [ref("Ball")] } },
  });
  expect(Object.keys(published.paths["/pets"])).toEqual(["get", "post"]);
});

test("an audience that opts in sees it, so the search can find markers", async () => {
  const { names } = await markersIn(["--audience", "staff"]);
  expect([...names]).toEqual(
    expect.arrayContaining([
      "zzfield",
      "zzsummary",
      "zzguidetext",
      "zzpixels",
      "zzcomponent",
      "zzprose",
      "zzgrouped",
      "zzscope",
      "zzfieldprose",
      "zzremoved",
    ]),
  );
  expect(names).not.toContain("zzpath");
});

test("an unknown audience is an error, on the command line and in front matter", async () => {
  const site = project({ ...files, "pages/typo.md": "---\naudiences: [staf]\n---" });
  expect(await site.run(["build", "--audience", "pubic"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no audience "pubic".*\n.*"public"/),
  });
  expect(await site.run(["build"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/error pages\/typo.md:2: "staf"/),
  });
});
