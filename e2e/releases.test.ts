/**
 * Holds today's build to what each release promised: programs written against it keep working, and what its users
 * stored still opens. Each folder in fixtures/releases is one release. Additions pass, and removals fail.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CORE_SCHEMA, load, mergeTag } from "js-yaml";
import { afterAll, describe, expect, test } from "vitest";
import { RUNTIMES } from "./runtimes/start.ts";
import { serve } from "./support/file-host.ts";
import { project, repository } from "./support/project.ts";
import {
  expectListKept,
  listAddresses,
  listConfigKeys,
  listFlags,
  listShape,
  readList,
  readRecording,
} from "./support/release-lists.ts";
import {
  copyProject,
  expectEffect,
  findDeadEnd,
  readOutput,
  runCommand,
  whileServing,
} from "./support/release-runs.ts";

const RELEASES = join(repository, "e2e/fixtures/releases");
const OUTPUT_FILES = [".specsite-files", "specsite-deploy.json"];

const logIn = ({ user, password }) => ({ authorization: `Basic ${btoa(`${user}:${password}`)}` });
const askStatus = async (url, headers = {}) => (await fetch(url, { headers, redirect: "manual" })).status;

async function makeLogins() {
  const passwd = async (...args) => JSON.parse((await project().run(["passwd", ...args, "--json"])).stdout);
  const logins = {
    lasting: await passwd("lasting"),
    dated: await passwd("dated@example.com", "--expires", "2999-12-31"),
    expired: await passwd("expired", "--expires", "2020-01-01"),
  };
  return `${JSON.stringify(logins, null, 2)}\n`;
}

describe.each(readdirSync(RELEASES))("release %s", async (name) => {
  const release = join(RELEASES, name);
  const runs = load(readFileSync(join(release, "runs.yaml"), "utf8"), { schema: CORE_SCHEMA.withTags(mergeTag) });
  const { lasting, dated, expired } = JSON.parse(await readRecording(release, "logins.json", makeLogins));
  const secret = [lasting, dated, expired].map(({ entry }) => entry).join(" ");
  const preview = (site, folder, use) =>
    whileServing(site, ["preview", folder, "--port", "0"], { SPECSITE_USERS: secret }, use);

  const specHost = await serve(({ url, headers }, response) => {
    if (headers.authorization !== "Bearer spec-token") response.writeHead(401).end();
    else response.end(readFileSync(join(release, "project/specs", url)));
  });
  afterAll(specHost.close);
  const env = { SPEC_ORIGIN: specHost.origin, SPEC_TOKEN: "spec-token" };

  test("its commands and flags are still there", async () => {
    await expectListKept(release, "flags", await listFlags(project()));
  });

  test("its config keys and their choices are still there", async () => {
    const schema = JSON.parse(readFileSync(join(repository, "config.schema.json"), "utf8"));
    await expectListKept(release, "config-keys", listConfigKeys(schema));
  });

  const titled = runs.map((entry) => [entry.cwd ? `${entry.run} (in ${entry.cwd})` : entry.run, entry]);

  test.each(titled.filter(([, { edit }]) => !edit))("%s", async (_, entry) => {
    const site = copyProject(release, entry.cwd);
    const result = await runCommand(site, entry, env);
    expect(result.status, result.stdout + result.stderr).toBe(entry.status ?? 0);

    for (const [setting, effect] of Object.entries(entry.effects ?? {}))
      expectEffect(setting, readOutput(site, result, effect.in), effect);
    for (const [list, file] of Object.entries(entry.shape ?? {}))
      await expectListKept(release, `shape-${list}`, listShape(JSON.parse(readOutput(site, result, file))));
    for (const file of entry.output ? OUTPUT_FILES : [])
      await readRecording(release, `output/${file}`, () => site.read(`${entry.output}/${file}`));
    for (const [list, folder] of Object.entries(entry.addresses ?? {})) {
      await preview(site, folder, async (home) => {
        const addresses = await readList(release, `addresses-${list}`, () =>
          listAddresses(site.path(folder), home.pathname),
        );
        const dead = [];
        for (const address of addresses) {
          const fault = await findDeadEnd(new URL(address, home), logIn(lasting));
          if (fault) dead.push(`${address}: ${fault}`);
        }
        expect(dead, "old addresses that lead to no page").toEqual([]);
      });
    }
  });

  test.each(titled.filter(([, { edit }]) => edit))("%s", async (_, { run, cwd, edit }) => {
    const site = copyProject(release, cwd);
    await whileServing(site, run.split(" ").slice(1), env, async (home) => {
      const shown = async () => (await fetch(new URL(edit.shownAt, home))).text();
      await expect.poll(shown, { timeout: 30_000 }).toContain(site.read(edit.file).trim());
      site.write({ [edit.file]: edit.text });
      await expect.poll(shown, { timeout: 30_000 }).toContain(edit.text);
    });
  });

  test("a folder that it built can be previewed, and built over", async () => {
    const site = copyProject(release);
    const [manifest, deployment] = OUTPUT_FILES.map((file) => site.read(`../recorded/output/${file}`));
    const oldFiles = manifest.trim().split("\n");
    site.write(Object.fromEntries(oldFiles.map((file) => [`dist/${file}`, "old"])));
    site.write({ "dist/.specsite-files": manifest, "dist/specsite-deploy.json": deployment });

    await preview(site, "dist", async (home) => {
      const latest = new URL(JSON.parse(deployment).redirects[0].from, home);
      expect(await askStatus(latest)).toBe(401);
      expect(await findDeadEnd(latest, logIn(lasting))).toBeUndefined();
    });
    const built = await site.run(["build", "specs/small.yaml"]);
    expect(built.status, built.stderr).toBe(0);
    expect(oldFiles.filter((file) => existsSync(site.path(`dist/${file}`)))).toEqual([]);
  });

  for (const [runtime, { target, begin, skip }] of Object.entries(RUNTIMES)) {
    if (!readFileSync(join(release, "recorded/config-keys.txt"), "utf8").includes(`.deploy.target=${target}\n`))
      continue;
    test.skipIf(skip)(`its entries open the gate of --target ${target} in ${runtime}`, async () => {
      const site = copyProject(release);
      const built = await site.run(["build", "--config", "gated.config.yaml", "--target", target]);
      expect(built.status, built.stderr).toBe(0);
      const { origin, close } = await begin(site, { secret, htpasswd: `${lasting.htpasswd}\n` });
      try {
        const ask = (login) => askStatus(`${origin}/v1/`, logIn(login));
        expect([await ask(lasting), await ask({ ...lasting, password: dated.password })]).toEqual([200, 401]);
        // An htpasswd line has no expiry date.
        if (target !== "nginx") expect([await ask(dated), await ask(expired)]).toEqual([200, 401]);
        const verified = await site.run(["verify", origin], {
          env: { SPECSITE_USER: lasting.user, SPECSITE_PASSWORD: lasting.password },
        });
        expect(verified.status, verified.stdout + verified.stderr).toBe(0);
      } finally {
        await close();
      }
    });
  }
});
