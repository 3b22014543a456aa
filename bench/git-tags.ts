/** How a build grows with the number of git tags that it reads. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { inPackage } from "../builder/base/package-root.ts";
import { type Cost, medianCost, report, timed, work } from "./measure.ts";

const TAGS = 20;
const RESOURCES = 50;

const range = (length: number) => Array.from({ length }, (_, index) => index);
const body = (schema: object) => ({ content: { "application/json": { schema } } });

/** An API with four operations for each resource. Each release adds a field to one resource's schema. */
function describeRelease(release: number): object {
  const paths: Record<string, object> = {};
  const schemas: Record<string, object> = {};
  for (const resource of range(RESOURCES)) {
    const name = `Thing${resource}`;
    const schema = { $ref: `#/components/schemas/${name}` };
    const operation = (verb: string, result: object, rest = {}) => ({
      operationId: verb + name,
      summary: `${verb} ${name}`,
      tags: [name],
      responses: { 200: { description: "OK", ...body(result) } },
      ...rest,
    });
    const fields = range(resource < release ? 13 : 12).map((field) => [`field${field}`, { type: "string" }]);
    schemas[name] = { type: "object", properties: Object.fromEntries(fields) };
    paths[`/things${resource}`] = {
      get: operation("list", { type: "array", items: schema }),
      post: operation("create", schema, { requestBody: body(schema) }),
    };
    paths[`/things${resource}/{id}`] = {
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
      get: operation("get", schema),
      put: operation("update", schema, { requestBody: body(schema) }),
    };
  }
  const info = { title: "Things", version: `1.${release}` };
  return { openapi: "3.0.3", info, servers: [{ url: "https://api.example.com" }], paths, components: { schemas } };
}

function createRepository(): void {
  rmSync(work("tags"), { recursive: true, force: true });
  mkdirSync(work("tags"));
  const env = { ...process.env, GIT_CONFIG_GLOBAL: devNull };
  const author = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];
  const git = (...args: string[]) =>
    execFileSync("git", [...author, ...args], { cwd: work("tags"), env, stdio: "pipe" });
  git("init");
  for (const release of range(TAGS)) {
    writeFileSync(work("tags/api.json"), JSON.stringify(describeRelease(release), null, 2));
    git("add", "api.json");
    git("commit", "-m", `Release 1.${release}`);
    git("tag", `v1.${release}`);
  }
}

function buildNewest(keep: number): Cost {
  const [config, out] = [work("tags/specsite.config.json"), work("tags/dist")];
  const versions = [{ spec: "api.json", git: "v*", keep }];
  writeFileSync(config, JSON.stringify({ url: "https://docs.example.com/", versions }));
  rmSync(out, { recursive: true, force: true });
  const cost = timed(inPackage("bin/specsite.js"), ["build", "--config", config, "--out", out]);
  const built = readdirSync(out).filter((name) => name.startsWith("v1.")).length;
  if (built !== keep) throw new Error(`${built} versions were built, not ${keep}.`);
  return cost;
}

/** Twenty tags of a 200-operation API, against five: enough that starting Node does not hide the growth. */
export function benchGitTags(): void {
  createRepository();
  const few = medianCost([1, 2, 3].map(() => buildNewest(TAGS / 4)));
  const all = buildNewest(TAGS);
  const times = `${all.seconds.toFixed(1)} s and ${few.seconds.toFixed(1)} s`;
  const sizes = `${all.megabytes.toFixed(0)} MB and ${few.megabytes.toFixed(0)} MB`;
  report("Twenty tags: time, against five", all.seconds / few.seconds, "×", times, { atMost: 4 });
  report("Twenty tags: memory, against five", all.megabytes / few.megabytes, "×", sizes, { atMost: 4 });
  rmSync(work("tags"), { recursive: true });
}
