/**
 * Runs the entries of a release's `runs.yaml`, each in a fresh copy of its `project/` folder.
 *
 *   run        the command: specsite, node or tsc, and its arguments
 *   cwd        a folder of the project to run it in
 *   input      its standard input
 *   status     its exit status, if not 0
 *   effects    by the name of a setting, what shows that it works: see `expectEffect`
 *   addresses  { NAME: FOLDER }: the site in FOLDER has every address of recorded/addresses-NAME.txt
 *   shape      { NAME: FILE }: the JSON in FILE has every key and type of recorded/shape-NAME.txt
 *   output     an output folder, whose own two files are recorded for a later build to open
 *   edit       { file, text, shownAt }: for dev, an edit and the address that must come to show it
 */
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { project, repository, start } from "./project.ts";

/** A copy of a release's project, with today's specsite installed in it. */
export function copyProject(release, cwd = "") {
  const copy = project();
  cpSync(release, copy.root, { recursive: true });
  mkdirSync(copy.path("project/node_modules"));
  symlinkSync(repository, copy.path("project/node_modules/specsite"));
  const inProject = (name) => join("project", cwd, name);
  const root = copy.path(inProject(""));
  return {
    root,
    path: (...parts) => copy.path(inProject(join(...parts))),
    read: (name) => copy.read(inProject(name)),
    json: (name) => copy.json(inProject(name)),
    files: (name) => copy.files(inProject(name)),
    write: (files) =>
      copy.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [inProject(name), text]))),
    run: (args, options = {}) => copy.run(args, { cwd: root, ...options }),
  };
}

/** Runs an entry's command to its end. */
export function runCommand(site, { run, input }, env) {
  const [program, ...args] = run.split(" ");
  if (program === "specsite") return site.run(args, { input, env });
  const file = { node: process.execPath, tsc: join(repository, "node_modules/.bin/tsc") }[program];
  return new Promise((resolve) =>
    execFile(file, args, { cwd: site.root }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );
}

/** Starts `preview` or `dev`, gives its URL to `use`, and stops it. */
export async function whileServing(site, args, env, use) {
  const server = start(args, { cwd: site.root, env });
  try {
    await use(new URL((await server.until(/http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/))[0]));
  } finally {
    server.child.kill();
    await server.done;
  }
}

/** The text of `stdout`, `stderr`, a file, or all the files in a folder. */
export function readOutput(site, result, name = "stdout") {
  if (name === "stdout" || name === "stderr") return result[name];
  expect(existsSync(site.path(name)), `${name} exists`).toBe(true);
  return statSync(site.path(name)).isDirectory() ? Object.values(site.files(name)).join("\n") : site.read(name);
}

/** Whether `got` has all that `want` has. It may have more keys, and its lists may have more items. */
function contains(got, want) {
  if (Array.isArray(want)) return Array.isArray(got) && want.every((item) => got.some((own) => contains(own, item)));
  if (typeof want !== "object") return got === want;
  return got instanceof Object && Object.entries(want).every(([key, inner]) => contains(got[key], inner));
}

/** Checks that a text `has` and `lacks` some phrases, first shows some in an `order`, and holds some `json`. */
export function expectEffect(setting, text, { has = [], lacks = [], order = [], json = {}, in: _, ...unknown }) {
  const places = order.map((phrase) => text.indexOf(phrase));
  const faults = [
    ...Object.keys(unknown).map((key) => `runs.yaml has the unknown key ${key}`),
    ...[has, order].flat().flatMap((phrase) => (text.includes(phrase) ? [] : `missing: ${phrase}`)),
    ...[lacks].flat().flatMap((phrase) => (text.includes(phrase) ? `present: ${phrase}` : [])),
    ...order.flatMap((phrase, index) => (places[index] < places[index - 1] ? `too early: ${phrase}` : [])),
    ...Object.entries(json).flatMap(([key, want]) =>
      contains(JSON.parse(text)[key], want) ? [] : `missing: ${JSON.stringify({ [key]: want })}`,
    ),
  ];
  expect.soft(faults, setting).toEqual([]);
}

/** Follows the host's redirects and pages that only redirect. Gives what is wrong, or nothing if a page or file came. */
export async function findDeadEnd(url, headers, hops = 0) {
  if (hops > 5) return "too many redirects";
  const response = await fetch(url, { headers, redirect: "manual" });
  const body = await response.text();
  const refresh = /<meta http-equiv="refresh" content="\d+; ?url=([^"]+)"/i.exec(body)?.[1];
  const next = response.headers.get("location") ?? refresh;
  if (!next) return response.status === 200 && body !== "" ? undefined : `${response.status} at ${url.pathname}`;
  const target = new URL(next, url);
  return target.origin === url.origin ? findDeadEnd(target, headers, hops + 1) : `leaves the site for ${target}`;
}
