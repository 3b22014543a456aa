import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, rmSync, symlinkSync } from "node:fs";
import { devNull } from "node:os";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadConfig } from "../builder/pipeline/load-config.ts";
import { openProject } from "../builder/pipeline/project.ts";
import { json, operation, project, spec, start } from "./support/project.ts";

function repository(folder = project()) {
  const git = (args, date = "2024-05-01T23:30:00-04:00") =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: folder.root,
      env: { ...process.env, GIT_CONFIG_GLOBAL: devNull, GIT_COMMITTER_DATE: date },
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  if (!existsSync(folder.path(".git"))) git(["init", "-b", "main"]);
  const release = (tag, files = {}) => {
    folder.write(files);
    git(["add", "-A"]);
    git(["commit", "--allow-empty", "-m", tag]);
    git(["tag", tag]);
  };
  const clone = (...flags) => {
    const copy = project();
    git(["clone", ...flags, pathToFileURL(folder.root).href, copy.root]);
    return repository(copy);
  };
  return { ...folder, git, release, clone };
}

const titled = (title) => spec({ info: { title, version: "1" } });
const referring = ($ref) =>
  spec({
    paths: {
      "/pets": { get: operation("listPets", { responses: { 200: { description: "OK", ...json({ $ref }) } } }) },
    },
  });

/** Plans the versions, and reads each one's spec. */
async function open(cwd, ...entries) {
  const problems = [];
  const versions = entries.map((entry) => ({ spec: "api.json", ...entry }));
  const { plan } = await openProject(await loadConfig({ cwd, config: { versions } }, problems), problems);
  const planned = plan.apis[0].versions;
  const texts = [];
  for (const { source } of planned) texts.push(JSON.stringify(await source.read(problems)));
  return { ids: planned.map(({ id }) => id), planned, texts, problems };
}

const refusal = (opening) =>
  opening.then(
    () => "It was accepted.",
    ({ problems: [{ file, message, hint }] }) => `${file}: ${message} ${hint}`,
  );

test("a project in a subfolder builds, checks and previews a version for each tag whose files differ", async () => {
  const repo = repository();
  const pet = (name) => ({ "app/schemas/pet.json": { type: "object", properties: { [name]: { type: "string" } } } });
  repo.release("v0.1");
  repo.release("v1.9", {
    "app/api.json": { ...referring("schemas/pet.json"), components: { schemas: { Lost: { $ref: "gone.json" } } } },
    ...pet("older"),
  });
  repo.release("v1.10", pet("newer"));
  repo.release("v1.11");
  repo.write({ ...pet("uncommitted"), "app/specsite.config.yaml": 'versions: [{ spec: api.json, git: "v*" }]' });
  const cwd = repo.path("app");
  const before = repo.git(["diff"]);

  const { status, stderr } = await repo.run(["build", "--report", "report.json"], { cwd });
  expect(status).toBe(0);
  expect(repo.json("app/report.json").versions.map((version) => version.spec)).toEqual([
    "v1.10:app/api.json",
    "v1.9:app/api.json",
  ]);
  expect(stderr).toContain("v0.1 was skipped. It does not have the spec.");
  expect(stderr).toContain("v1.11 was skipped. Its spec is the same as that of v1.10.");
  expect(stderr).toMatch(/warning v1\.10:app\/api\.json:\d+/);
  expect(repo.read("app/dist/v1.9/openapi.json")).toContain("older");
  expect(repo.read("app/dist/v1.10/openapi.json")).toContain("newer");
  expect(repo.git(["diff"])).toBe(before);

  const checked = await repo.run(["check"], { cwd });
  expect([checked.status, checked.stdout]).toEqual([0, expect.stringContaining("v1.9")]);
  const dev = start(["dev", "--port", "0"], { cwd });
  try {
    const [url] = await dev.until(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(await (await fetch(`${url}v1.9/openapi.json`)).text()).toContain("older");
  } finally {
    dev.child.kill();
  }
});

test("a ref is a tag, a commit or a branch that only the remote has, dated by its tag or else its commit", async () => {
  const repo = repository();
  repo.release("light", { "api.json": Buffer.from(`\uFEFF${JSON.stringify(titled("Café"))}`, "utf16le") });
  const commit = repo.git(["rev-parse", "HEAD"]);
  repo.git(["tag", "-a", "-m", "Notes", "annotated"], "2024-06-02T08:00:00+05:30");
  repo.git(["branch", "1.x"]);
  repo.release("later", { "api.json": titled("Later") });
  const refs = ["light", "annotated", "1.x", commit];
  const { ids, planned, texts } = await open(repo.clone().root, ...refs.map((git) => ({ git })));
  expect(ids).toEqual(["light", "annotated", "1.x", commit.slice(0, 7)]);
  expect(planned.slice(0, 2).map(({ source }) => source.git)).toEqual([
    { ref: "light", commit, date: "2024-05-01T23:30:00-04:00" },
    { ref: "annotated", commit, date: "2024-06-02T08:00:00+05:30" },
  ]);
  expect(texts).toEqual(refs.map(() => expect.stringContaining("Café")));
});

test("odd tags get safe ids, and a tag with an entry of its own is built once", async () => {
  const repo = repository();
  for (const tag of ["api/v1", "api-v1", "api@2.0+x", "latest", "v3"]) repo.release(tag, { "api.json": titled(tag) });
  const { planned } = await open(repo.root, { git: "v3", deprecated: true }, { git: "*" });
  expect(planned.map(({ id, label }) => `${id} ${label}`)).toEqual([
    "v3 v3",
    "api-2.0-x api@2.0+x",
    "api-v1_2 api/v1",
    "api-v1 api-v1",
    "v-latest latest",
  ]);
});

test("a damaged spec is skipped with a warning among many tags, and is an error alone", async () => {
  const repo = repository();
  repo.release("v1", { "api.json": '{"openapi": "3.0.3", "paths": {' });
  repo.release("v2", { "api.json": spec() });
  const { ids, problems } = await open(repo.root, { git: "v*" });
  expect([ids, problems]).toMatchObject([["v2"], [{ severity: "warning", file: "v1:api.json" }]]);
  expect((await open(repo.root, { git: "v*", skipTags: ["v1"] })).problems).toEqual([]);
  expect(await refusal(open(repo.root, { git: "v1" }))).toMatch(/^v1:api\.json: /);
});

test("links are followed as committed, and refs stay inside the project", async () => {
  const repo = repository();
  const secret = { description: "zzq-secret" };
  repo.write({ "app/real/pet.json": { description: "linked" }, "app/.hidden.json": secret, "other.json": secret });
  symlinkSync("real", repo.path("app/link"));
  symlinkSync("../other.json", repo.path("app/out.json"));
  symlinkSync("real/spec.json", repo.path("app/api.json"));
  for (const [index, target] of ["link/pet.json", ".hidden.json", "../other.json", "out.json"].entries())
    repo.release(`v${index}`, { "app/real/spec.json": referring(target) });
  rmSync(repo.path("app/real"), { recursive: true });
  const { texts, problems } = await open(repo.path("app"), { git: "v*" });
  expect(texts.at(-1)).toContain("linked");
  expect(texts.join()).not.toContain("zzq-secret");
  expect(problems.map(({ code, file }) => `${code} ${file}`)).toEqual(
    ["v3", "v2", "v1"].map((tag) => `ref-refused ${tag}:app/api.json`),
  );
});

test("a file in Git LFS is read from the clone's store", async () => {
  const repo = repository();
  const content = JSON.stringify(titled("Large"));
  const id = createHash("sha256").update(content).digest("hex");
  repo.release("v1", {
    "api.json": `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize ${content.length}\n`,
  });
  expect(await refusal(open(repo.root, { git: "v*" }))).toMatch(/^v1:api\.json: .*git lfs fetch/);
  repo.write({ [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: content });
  expect((await open(repo.root, { git: "v*" })).texts[0]).toContain("Large");
});

test("no filter, text conversion or file monitor runs", async () => {
  const repo = repository();
  repo.release("v1", { "api.json": spec(), ".gitattributes": "*.json filter=mark diff=mark" });
  repo.write({ "mark.sh": `#!/bin/sh\ntouch "${repo.path("ran")}"\n` });
  chmodSync(repo.path("mark.sh"), 0o755);
  for (const key of ["filter.mark.smudge", "filter.mark.clean", "diff.mark.textconv", "core.fsmonitor"])
    repo.git(["config", key, repo.path("mark.sh")]);
  expect((await open(repo.root, { git: "v*" })).ids).toEqual(["v1"]);
  expect((await repo.run(["init"])).stdout).toContain("is in git");
  expect(existsSync(repo.path("ran"))).toBe(false);
});

test("each fault of the config or the clone gives its fix", async () => {
  const repo = repository();
  repo.release("v1", { "api.json": titled("One") });
  repo.release("v2", { "api.json": titled("Two") });
  repo.git(["config", "uploadpack.allowFilter", "true"]);
  const shallow = repo.clone("--depth=1");
  const cases = [
    [repo, { git: "mian" }, 'Did you mean "main"?'],
    [repo, { git: "release-*" }, "The newest tags are: v2, v1."],
    [repo, { git: "--help" }, "does not start with a dash"],
    [repo, { git: "v1\nv2" }, "cannot be the name"],
    [repo, { git: "$(true)" }, 'no tag, branch or commit "$(true)"'],
    [repo, { git: 1.1 }, "in quotes"],
    [repo, { git: "v*", id: "one" }, "cannot share one id"],
    [repo, { git: "v1", command: "true" }, "cannot have both"],
    [repo, { git: "v1", spec: "-" }, "must be a file"],
    [repo, { keep: 2 }, "must have git"],
    [repo, { git: "v1", spec: "gone/api.json" }, "v1:gone/api.json: The file does not exist at v1."],
    [repo, { git: "v*", spec: "gone.json" }, "every tag was skipped"],
    [shallow, { git: "v1" }, "fetch-depth: 0"],
    [shallow, { git: "v1*" }, "fetch-depth: 0"],
    [repo.clone("--no-tags"), { git: "v*" }, "git fetch --tags"],
    [repo.clone("--filter=blob:none"), { git: "v*" }, "Clone without --filter"],
    [project(), { git: "v1" }, "not in a git repository"],
  ];
  for (const [{ root }, entry, want] of cases) expect.soft(await refusal(open(root, entry))).toContain(want);
  expect((await open(shallow.root, { git: "v*" })).problems).toMatchObject([
    { code: "git-shallow", severity: "warning" },
  ]);

  repo.write({ "specsite.config.yaml": "versions: [{ spec: api.json, git: v1 }]" });
  const { status, stderr } = await repo.run(["build"], { env: { PATH: repo.root } });
  expect([status, stderr]).toEqual([1, expect.stringContaining("git is not installed")]);
});

test.each([
  ["v1.0", "v*"],
  ["1.0.0", "[0-9]*"],
  ["release/1.0", "release/*"],
])("init offers a line that works for a tag such as %s", async (tag, glob) => {
  const repo = repository();
  repo.release(tag, { "api.json": titled("Shop") });
  expect((await repo.run(["init"])).stdout).toContain("api.json is in git, with 1 tag.");
  const config = repo.read("specsite.config.yaml");
  expect(config).toContain(`git: "${glob}"`);
  repo.write({ "specsite.config.yaml": config.replace("# - {", "- {") });
  expect((await repo.run(["check"])).stdout).toContain(tag.replace("/", "-"));
});

test("init offers nothing for a spec that git does not track", async () => {
  const repo = repository();
  repo.release("v1");
  repo.write({ "api.json": spec() });
  await repo.run(["init"]);
  expect(repo.read("specsite.config.yaml")).not.toContain("git:");
});

test("a warning that several versions share is printed for the newest only", async () => {
  const repo = repository();
  const broken = (title, $ref) => ({ "api.json": { ...referring($ref), info: { title, version: "1" } } });
  repo.release("v1", broken("One", "#/components/schemas/Old"));
  repo.release("v2", broken("Two", "#/components/schemas/Old"));
  repo.release("v3", broken("Three", "#/components/schemas/New"));
  const versions = [
    { id: "next", spec: "api.json" },
    { spec: "api.json", git: "v*" },
  ];
  repo.write({ ...broken("Next", "#/components/schemas/New"), "specsite.config.json": { versions } });
  const listWarned = ({ stderr }) => stderr.match(/(?<=^warning )\S*api\.json(?=.*dangling-refs)/gm);

  const brief = await repo.run(["build"]);
  expect(listWarned(brief)).toEqual(["v2:api.json", "api.json"]);
  expect(brief.stderr).toContain("2 repeats of the problems below in older versions");
  const verbose = await repo.run(["build", "--verbose"]);
  expect(listWarned(verbose)).toEqual(["v1:api.json", "v2:api.json", "v3:api.json", "api.json"]);
});
