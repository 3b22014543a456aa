/** The lists that are recorded from a release. Each is lines of text, to which a later build may only add. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect } from "vitest";

/**
 * The text of a file in a release's `recorded/` folder. When RECORD_RELEASE names that release and the file is
 * missing, `make` gives its text. A recorded file is never rewritten, so a broken promise cannot be recorded away.
 */
export async function readRecording(release, name, make) {
  const file = join(release, "recorded", name);
  if (process.env.RECORD_RELEASE === basename(release) && !existsSync(file)) {
    const text = await make();
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  return readFileSync(file, "utf8");
}

/** The lines of a recorded list. */
export async function readList(release, name, makeLines) {
  const text = await readRecording(release, `${name}.txt`, () => `${[...new Set(makeLines())].sort().join("\n")}\n`);
  const lines = text.split("\n").filter(Boolean);
  expect(lines, `recorded/${name}.txt`).not.toEqual([]);
  return lines;
}

/** Fails on each line of a recorded list that today's list lacks. */
export async function expectListKept(release, name, today) {
  const gone = (await readList(release, name, () => today)).filter((line) => !today.includes(line));
  expect.soft(gone, `lines of recorded/${name}.txt that are gone`).toEqual([]);
}

/** The path and type of each value in some JSON, such as `.versions[].id: string`. */
export function listShape(value, path = "") {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => listShape(item, `${path}[]`))];
  if (value === null || typeof value !== "object") return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => listShape(inner, `${path}.${key}`));
}

/** Each key of the config's JSON Schema, such as `.deploy.target`, and each choice, such as `.deploy.target=nginx`. */
export function listConfigKeys(schema, path = "", root = schema) {
  if (typeof schema !== "object") return [];
  const below = (inner, step = "") => listConfigKeys(inner, path + step, root);
  const target = schema.$ref?.split("/").reduce((node, key) => (key === "#" ? node : node[key]), root);
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
      `${path}.${key}`,
      ...below(inner, `.${key}`),
    ]),
    ...(schema.enum ?? ("const" in schema ? [schema.const] : [])).map((choice) => `${path}=${choice}`),
    ...[target, schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((inner) => below(inner)),
    ...below(schema.items, "[]"),
    ...below(schema.additionalProperties, ".*"),
  ];
}

/** Each command and flag that the help shows, such as `build` and `build --out`. */
export async function listFlags(site) {
  const listNames = async (args, pattern) => (await site.run([...args, "--help"])).stdout.match(pattern) ?? [];
  const lines = [];
  for (const command of await listNames([], /(?<=^ +)[a-z-]+(?= {2})/gm)) {
    const flags = await listNames([command], /(?<=^ +(?:-\w, )?)--[a-z-]+/gm);
    lines.push(command, ...flags.map((flag) => `${command} ${flag}`));
  }
  return lines;
}

/** Files that only a host or the site's own scripts read, such as `_specsite/` and `nav.json`. Nobody links to them. */
const INNER_FILES = /(?:^|\/)(?:[._]|(?:nav\.json|search\.json|all\/spec\.json|oauth2-redirect\.js)$)/;

/** The addresses of a built site, with those that its host redirects. */
export function listAddresses(folder, base) {
  const deployFile = join(folder, "specsite-deploy.json");
  const { root, redirects } = existsSync(deployFile) ? JSON.parse(readFileSync(deployFile, "utf8")) : {};
  const top = join(folder, root ? root + base : "");
  const addresses = readdirSync(top, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(join(top, "/").length))
    .filter((path) => !INNER_FILES.test(path))
    .map((path) => base + path.replace(/index\.html$/, ""));
  const redirected = (redirects ?? []).flatMap(({ from, to }) =>
    addresses.filter((address) => address.startsWith(to)).map((address) => from + address.slice(to.length)),
  );
  return [...addresses, ...redirected];
}
