/** What newer versions hide is absent from the versions read from git, and from `diff`. */
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseData } from "../builder/base/files/parse.ts";
import { bin, json, operation, project, ref, repository, spec } from "./support/project.ts";

const CONFIG = "specsite.config.yaml";
const internal = { "x-internal": true };
const text = { type: "string" };
const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const answering = (schema, rest = {}) => ({ responses: { 200: { description: "OK", ...json(schema), ...rest } } });
const query = (name, rest = {}) => ({ name, in: "query", schema: text, ...rest });
const inPath = (name) => ({ name, in: "path", required: true, schema: text });
const pets = { "/pets": { get: operation("listPets") } };

/** A repository with a tag for each old spec, from v1 up, and the last spec in its work tree. */
function history(specs, config = {}, files = {}, file = "api.json") {
  const versions = [
    { id: "next", spec: file },
    { spec: file, git: "v*" },
  ];
  const site = project({ [CONFIG]: { url: "https://docs.pets.example", versions, ...config }, ...files });
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const unsigned = ["-c", "commit.gpgSign=false", "-c", "tag.gpgSign=false"];
  const git = (...args) => execFileSync("git", [...identity, ...unsigned, ...args], { cwd: site.root, stdio: "pipe" });
  git("init", "-b", "main");
  for (const [index, one] of specs.entries()) {
    site.write({ [file]: one });
    if (index === specs.length - 1) break;
    git("add", "-A");
    git("commit", "-m", "Release");
    git("tag", `v${index + 1}`);
  }
  return { ...site, git };
}

const listLeaks = (site) =>
  Object.entries(site.files()).flatMap(([name, content]) =>
    [...new Set(`${name} ${content}`.match(/zqx[a-z]+/gi))].map((word) => `${word} in ${name}`),
  );

/** Everything that must be hidden has a name that starts with zqx. The old spec has no marks, and other names. */
function everything(isOld) {
  const mark = isOld ? {} : internal;
  const [user, id] = isOld ? ["UserResource", "user"] : ["User", "id"];
  const hook = { post: { responses: { 200: { description: "OK" } } } };
  return spec({
    openapi: "3.1.0",
    servers: [{ url: "https://api.pets.example" }, { url: "https://zqxserver.example", ...mark }],
    tags: isOld ? [] : [{ name: "zqxtag", ...mark }],
    security: [{ key: [] }, { zqxscheme: [] }],
    paths: {
      ...pets,
      [`/users/{${id}}`]: {
        parameters: [inPath(id), ...(isOld ? [query("zqxshared")] : [])],
        get: operation("showUser", {
          parameters: [query("zqxparam", mark), query("zqxremoved"), ...(isOld ? [] : [query("zqxshared", mark)])],
          callbacks: { zqxcallback: { "{$url}": { post: { ...hook.post, ...mark } } } },
          responses: {
            ...answering(ref(user), { headers: { zqxheader: { schema: text, ...mark } } }).responses,
            418: { description: "zqxresponse", ...mark },
          },
        }),
        delete: { summary: "zqxdelete", ...operation(undefined, mark) },
      },
      [isOld ? "/zqxold" : "/zqxnew"]: { get: operation("zqxmoved", { ...answering(ref("Zqxused")), ...mark }) },
      [isOld ? "/zqxretired" : "/zqxtagged"]: { get: operation(undefined, { tags: ["zqxtag"] }) },
      "/zqxgroup": { get: operation(undefined, isOld ? {} : { "x-audience": "staff" }) },
      "/orders": {
        get: operation("listOrders", answering(isOld ? object({ zqxinline: text, notes: text }) : ref("Order"))),
      },
    },
    webhooks: { zqxhook: { post: { ...hook.post, ...mark } } },
    components: {
      securitySchemes: {
        key: { type: "http", scheme: "bearer" },
        zqxscheme: { type: "http", scheme: "basic", ...mark },
      },
      schemas: {
        [user]: object(
          {
            name: text,
            notes: { ...text, description: "zqxnotes", ...mark },
            zqxfield: { ...text, ...mark },
            role: isOld
              ? { enum: ["member", "zqxvalue"] }
              : { oneOf: [{ const: "member" }, { const: "zqxvalue", ...mark }] },
            address: object({ city: text, zqxnested: { ...text, ...mark } }),
          },
          { required: ["zqxfield"], examples: [{ name: "Ann", zqxfield: "a" }] },
        ),
        ...(!isOld && { Order: object({ zqxinline: { ...text, ...mark }, notes: text }) }),
        Zqxschema: object({ a: text }, mark),
        Zqxused: object({ a: text }),
      },
    },
  });
}

const removing = (...targets) => ({
  overlay: "1.0.0",
  info: { title: "Hide", version: "1" },
  actions: targets.map((target) => ({ target, remove: true })),
});
const hidingEverything = () =>
  history(
    [everything(true), everything(false)],
    { overlays: ["hide.json"], audiences: { public: { exclude: { groups: ["staff"] } }, staff: { internal: true } } },
    { "hide.json": removing("$.paths['/users/{id}'].get.parameters[?@.name=='zqxremoved']") },
  );

test("what the newest version hides is in no byte of a version from git, for that audience only", async () => {
  const site = hidingEverything();
  expect(await site.run(["build", "--strict", "--audience", "public"])).toMatchObject({ status: 0 });
  expect(listLeaks(site)).toEqual([]);
  const { stdout } = await site.run(["export", "--version", "v1", "--audience", "public"]);
  expect(stdout).not.toMatch(/zqx|x-specsite-hidden/i);
  const old = JSON.parse(stdout);
  expect(Object.keys(old.paths)).toEqual(["/pets", "/users/{user}", "/orders"]);
  expect(Object.keys(old.components.schemas.UserResource.properties)).toEqual(["name", "role", "address"]);
  expect(JSON.stringify(old.paths["/orders"])).toContain('"notes"');
  const staff = await site.run(["export", "--version", "v1", "--audience", "staff"]);
  for (const name of ["zqxold", "zqxfield", "zqxgroup", "zqxhook"]) expect(staff.stdout).toContain(name);
  expect(staff.stdout).not.toContain("zqxremoved");
});

test("the newest version that has an operation decides, and a version may be left with none", async () => {
  const at = (mark) => ({ "/zqxgone": { get: operation("zqxgone", mark) }, "/beta": { get: operation("beta", mark) } });
  const site = history([
    spec({ paths: { "/zqxgone": at({})["/zqxgone"] } }),
    spec({ paths: { ...pets, ...at({}) } }),
    spec({ paths: { ...pets, ...at(internal) } }),
    spec({ paths: { ...pets, "/beta": at({})["/beta"] } }),
  ]);
  expect(await site.run(["build", "--strict"])).toMatchObject({ status: 0 });
  expect(listLeaks(site)).toEqual([]);
  expect(Object.keys(site.json("dist/v2/openapi.json").paths)).toEqual(["/pets", "/beta"]);
});

test("a field that one subtype hides stays in the others", async () => {
  const animals = (override) =>
    spec({
      paths: { "/cats": { get: answering(ref("Cat")) }, "/dogs": { get: answering(ref("Dog")) } },
      components: {
        schemas: {
          Pet: object({ name: text, cost: text }),
          Cat: { allOf: [ref("Pet"), ...override] },
          Dog: { allOf: [ref("Pet")] },
        },
      },
    });
  const site = history([animals([]), animals([object({ cost: internal })])]);
  const { Cat, Pet } = JSON.parse((await site.run(["export", "--version", "v1"])).stdout).components.schemas;
  expect(JSON.stringify(Cat)).not.toMatch(/cost|schemas\/Pet/);
  expect(Object.keys(Pet.properties)).toEqual(["name", "cost"]);
});

test("a version's own include does not empty a version that has another", async () => {
  const both = spec({ paths: { "/v1/pets": { get: operation("old") }, "/v2/pets": { get: operation("new") } } });
  const versions = [
    { id: "two", spec: "api.json", include: { paths: ["/v2/**"] } },
    { id: "one", spec: "api.json", git: "v1", include: { paths: ["/v1/**"] } },
  ];
  const { stdout } = await history([both, both], { versions }).run(["export", "--version", "one"]);
  expect(Object.keys(JSON.parse(stdout).paths)).toEqual(["/v1/pets"]);
});

test("an overlay action, a filter value or a page need only match in one version", async () => {
  const having = (...names) =>
    spec({ paths: { ...pets, ...Object.fromEntries(names.map((name) => [`/${name}`, { get: operation(name) }])) } });
  const overlay = removing("$.paths['/old']", "$.paths['/new']");
  const copy = { target: "$.paths['/pets'].get.responses", copy: "$.paths['/toys'].get.responses" };
  const site = history(
    [having("old"), having("new", "debug", "toys")],
    { overlays: ["hide.json"], exclude: { paths: ["/debug"] } },
    {
      "hide.json": { ...overlay, actions: [...overlay.actions, copy] },
      "pages/toys.mdx": "---\noperation: toys\n---\n\nToys.\n",
    },
  );
  expect(await site.run(["build", "--strict"])).toMatchObject({ status: 0 });
  site.write({ "hide.json": removing("$.paths['/never']") });
  expect(await site.run(["build", "--strict"])).toMatchObject({ status: 1, stderr: expect.stringContaining("/never") });
});

test("diff compares what is published when it is given a config or an audience", async () => {
  const site = hidingEverything();
  const published = await site.run(["diff", "v1:api.json", "api.json", "--audience", "public", "--format", "json"]);
  expect(published.status).toBe(0);
  expect(published.stdout).not.toMatch(/zqx|"removed"/i);
  expect((await site.run(["diff", "v1:api.json", "api.json"])).stdout).toContain("/zqxold");
});

test("diff finds REV:PATH as git does, then in the current folder, and a file of that name wins", async () => {
  const withToys = spec({ paths: { ...pets, "/toys": { get: operation("listToys") } } });
  const site = history([spec(), withToys], {}, {}, "app/api.json");
  const run = (...args) => site.run(["diff", ...args], { cwd: site.path("app") });
  for (const old of ["main:app/api.json", "HEAD:./api.json", "v1:api.json"])
    expect((await run(old, "api.json")).stdout).toMatch(/Added\s+GET \/toys/);
  expect((await run("api.json", "v1:api.json", "--config", `../${CONFIG}`)).stdout).toMatch(/Removed.*\s+GET \/toys/);
  expect(await run("mian:api.json", "api.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("mian") });
  expect(await run("v1:no.json", "api.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("v1:no.json"),
  });
  site.write({ "app/v1:api.json": withToys });
  expect(await run("v1:api.json", "api.json", "--fail-on", "any")).toMatchObject({ status: 0 });
});

test("the documented workflow writes a pull request's summary, and fails on a breaking change", () => {
  const blocks = readFileSync(join(repository, "docs/history.md"), "utf8").split(/^```.*\n/m);
  const { run } = parseData(
    blocks.find((block) => block.includes("GITHUB_STEP_SUMMARY")),
    "workflow.yaml",
  ).jobs.diff.steps.at(-1);
  const others = (mark) => ({
    "/toys": { get: operation("listToys") },
    "/zqxadmin": { get: operation("zqxadmin", mark) },
  });
  const site = history([spec({ paths: { ...pets, ...others({}) } }), spec({ paths: others(internal) })]);
  site.git("update-ref", "refs/remotes/origin/main", "HEAD");
  const env = {
    ...process.env,
    GITHUB_BASE_REF: "main",
    GITHUB_STEP_SUMMARY: site.path("summary.md"),
    NODE: process.execPath,
    BIN: bin,
  };
  const script = `npx() { shift; "$NODE" "$BIN" "$@"; }\n${run}`;
  expect(spawnSync("bash", ["-e", "-c", script], { cwd: site.root, env }).status).toBe(1);
  expect(site.read("summary.md")).toContain("GET /pets");
  expect(site.read("summary.md")).not.toContain("zqx");
});
