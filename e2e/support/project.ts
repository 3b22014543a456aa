import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(repository, "bin/specsite.js");

/** A small valid spec, with any keys replaced. */
export const spec = (overrides = {}) => ({
  openapi: "3.0.3",
  info: { title: "Pets", version: "1.0" },
  servers: [{ url: "https://api.pets.example" }],
  paths: { "/pets": { get: operation("listPets") } },
  ...overrides,
});

export const operation = (operationId, overrides = {}) => ({
  operationId,
  responses: { 200: { description: "OK" } },
  ...overrides,
});

export const json = (schema, rest = {}) => ({ content: { "application/json": { schema, ...rest } } });
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** Starts the command line. `done` gives its status and output; `until` waits for some output. */
export function start(args, { cwd = repository, env = {}, input = "", node = [] } = {}) {
  const child = spawn(process.execPath, [...node, bin, ...args], { cwd, env: { ...process.env, ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...seen })));
  const until = async (pattern) => {
    while (!pattern.test(seen.stdout + seen.stderr)) {
      if (child.exitCode !== null) throw new Error(`specsite ended before ${pattern}:\n${seen.stderr}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return pattern.exec(seen.stdout + seen.stderr);
  };
  return { child, done, until, seen };
}

/** A folder of files outside the checkout. Objects are written as JSON. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(process.env.SPECSITE_TEST_FOLDER ?? tmpdir(), "project-")));
  const path = (...parts) => join(root, ...parts);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(
        path(name),
        typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
      );
    }
  };
  write(files);
  const read = (name) => readFileSync(path(name), "utf8");
  return {
    root,
    path,
    write,
    read,
    json: (name) => JSON.parse(read(name)),
    run: (args, options = {}) => start(args, { cwd: root, ...options }).done,
    /** Every file below a folder, by relative path. */
    files: (folder = "dist") =>
      Object.fromEntries(
        readdirSync(path(folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(entry.parentPath, entry.name))
          .map((file) => [relative(path(folder), file), readFileSync(file, "utf8")]),
      ),
  };
}
