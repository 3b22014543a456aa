import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RUNTIMES } from "./runtimes/start.ts";
import { project, spec } from "./support/project.ts";

const passwd = async (args, input) =>
  JSON.parse((await project().run(["passwd", ...args, "--json"], { input })).stdout);
const [ana, bo, gone, later] = await Promise.all([
  passwd(["ana"]),
  passwd(["bo@example.com", "--stdin"], "pass:wörd-密码-long-enough\n"),
  passwd(["gone", "--expires", "2020-01-01"]),
  passwd(["later", "--expires", "2999-01-01"]),
]);
const apacheLines = await Promise.all(
  [ana, bo].map(({ user, password }) => passwd([user, "--stdin", "--target", "apache"], password)),
);
const users = {
  bcrypt: apacheLines.map(({ entry }) => `${entry}\n`).join(""),
  secret: `${ana.entry} ${bo.entry}\n${gone.entry}\t${later.entry}\n`,
  htpasswd: `${ana.htpasswd}\n${bo.htpasswd}\n`,
};

const encoded = (text) => Buffer.from(text).toString("base64");
const basic = ({ user, password }) => `Basic ${encoded(`${user}:${password}`)}`;

/** Sends the path exactly as given, which fetch would tidy. */
const ask = (origin, path, authorization, method = "GET") =>
  new Promise((resolve, reject) => {
    const options = { path, method, agent: false, headers: authorization ? { authorization } : {} };
    request(origin, options, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: Buffer.concat(await response.toArray()).toString(),
      }),
    )
      .on("error", reject)
      .end();
  });

const PAGE = "/docs/v1.2/operations/list-pets/";
const CASES = [
  ["no header", PAGE, undefined, 401],
  ["a wrong user", PAGE, basic({ ...ana, user: "eve" }), 401],
  ["another user's password", PAGE, basic({ ...ana, password: bo.password }), 401],
  ["an empty password", PAGE, basic({ ...ana, password: "" }), 401],
  ["the entry as the password", PAGE, `Basic ${encoded(ana.entry)}`, 401],
  ["no colon", PAGE, `Basic ${encoded("ana")}`, 401],
  ["bad base64", PAGE, "Basic %%%=", 401],
  ["another scheme", PAGE, basic(ana).replace("Basic", "Bearer"), 401],
  ["a huge header", PAGE, `Basic ${encoded(`ana:${"x".repeat(5000)}`)}`, 401],
  ["an expired entry", PAGE, basic(gone), 401],
  ["HEAD", PAGE, undefined, 401, "HEAD"],
  ["OPTIONS", PAGE, undefined, 401, "OPTIONS"],
  ["POST", PAGE, undefined, 401, "POST"],
  ...[
    "/",
    "/docs",
    "/docs/latest/",
    "/docs/latest/openapi.json",
    "/docs/missing/",
    "/docs/v1.2%2Fopenapi.json",
    "//docs//v1.2//openapi.json",
    "/docs/x/../v1.2/./openapi.json",
    "/docs/x/%2e%2e/index.html",
  ].map((path) => [path, path, undefined, 401]),
  ["the right password", PAGE, basic(ana), 200],
  ["a lower-case scheme", PAGE, basic(ana).replace("Basic", "basic"), 200],
  ["a colon and non-ASCII in the password", PAGE, basic(bo), 200],
  ["HEAD with the password", PAGE, basic(ana), 200, "HEAD"],
  ["a missing path with the password", "/docs/missing/", basic(ana), 404],
];

for (const [name, { target, begin, skip }] of Object.entries(RUNTIMES)) {
  describe.skipIf(skip)(`the gate in ${name}`, () => {
    const site = project({
      "api.json": spec(),
      "specsite.config.json": { deploy: { auth: "basic" }, versions: [{ id: "v1.2", spec: "api.json" }] },
    });
    const server = {};
    const usesHtpasswd = target === "nginx" || target === "apache";
    // Beside an app, / is the app's. Apache itself answers 404 to an encoded slash, before it reads any .htaccess.
    const notOurs = { "nginx in an app": ["/", "/404.html"], apache: ["/", "/docs/v1.2%2Fopenapi.json"] }[name] ?? [];
    beforeAll(async () => {
      const built = await site.run(["build", "--target", target, "--base", "/docs/"], {
        env: { SPECSITE_USERS: users.secret },
      });
      expect(built.status, built.stderr).toBe(0);
      const everything = [built.stdout, built.stderr, ...Object.values(site.files())].join();
      const hash = ana.entry.split(":")[3];
      expect(hash).toMatch(/^\S{20,}$/);
      expect(everything.includes(hash)).toBe(false);
      Object.assign(server, await begin(site, users));
    });
    afterAll(() => server.close?.());

    test.each(
      CASES.map(([title, path, authorization, status, method]) => ({ title, path, authorization, status, method })),
    )("$title: $status", async ({ path, authorization, status, method }) => {
      const response = await ask(server.origin, path, authorization, method);
      if (notOurs.includes(path)) return expect(response.body).toMatch(/^The app|404 Not Found/);
      expect(response.status).toBe(status);
      expect(response.headers["x-robots-tag"]).toBe("noindex");
      expect(response.headers["cache-control"]).toBe(status === 401 ? "no-store" : "private, no-cache");
      expect(response.body.includes("List pets")).toBe(
        method !== "HEAD" && (status === 200 || (status === 404 && response.body !== "")),
      );
      if (status === 401) expect(response.headers["www-authenticate"]).toMatch(/^Basic realm="specsite"/);
    });

    test("every file of the site is closed without the password, and private with it", async () => {
      const paths = Object.keys(site.files(`dist/${site.json("dist/specsite-deploy.json").root}`)).map(
        (path) => `/${path.replace(/index\.html$/, "")}`,
      );
      expect(paths.length).toBeGreaterThan(15);
      for (const path of paths.filter((path) => !notOurs.includes(path) && !path.endsWith("/.htaccess"))) {
        expect((await ask(server.origin, path)).status, path).toBe(401);
        if (!path.startsWith("/docs/") || path.endsWith(".html")) continue;
        const { status, headers } = await ask(server.origin, path, basic(ana));
        expect([status, headers["cache-control"]], path).toEqual([
          200,
          path.includes("/_specsite/") ? "private, max-age=31536000, immutable" : "private, no-cache",
        ]);
      }
    });

    test.skipIf(usesHtpasswd)("an entry works until its last day", async () => {
      expect((await ask(server.origin, PAGE, basic(later))).status).toBe(200);
    });

    // Netlify's and Vercel's routing is not public. What can be run of it is in edge-hosts.test.ts and hosts/.
    test.skipIf(name === "deno" || name === "edge-runtime")(
      "/latest/ and a folder with no slash redirect",
      async () => {
        const location = async (path) =>
          (await ask(server.origin, path, basic(ana))).headers.location?.replace(
            name === "apache" ? server.origin : "",
            "",
          );
        expect(await location("/docs/latest/operations/list-pets/?ui=swagger")).toBe(`${PAGE}?ui=swagger`);
        expect(await location("/docs/latest")).toBe("/docs/v1.2/");
        expect(await location("/docs/v1.2")).toBe("/docs/v1.2/");
      },
    );

    test.runIf(usesHtpasswd || ["workerd", "preview"].includes(name))(
      "answers have their types and security headers, and the 404 page is ours",
      async () => {
        const { headers } = await ask(server.origin, "/docs/v1.2/openapi.yaml", basic(ana));
        expect(headers).toMatchObject({
          "content-type": "application/yaml; charset=utf-8",
          "x-content-type-options": "nosniff",
        });
        expect(headers["content-security-policy"]).toMatch(/script-src 'self'(?: 'sha256-[^']+')+;/);
        expect((await ask(server.origin, "/docs/missing/", basic(ana))).body).toContain("Page not found");
      },
    );

    test("verify passes", async () => {
      const result = await site.run(["verify", `${server.origin}/docs`], {
        env: { SPECSITE_USER: bo.user, SPECSITE_PASSWORD: bo.password },
      });
      expect(result.status, result.stdout + result.stderr).toBe(0);
    });

    test.each([
      ["no secret", {}],
      ["an empty secret", { secret: " ", htpasswd: "", bcrypt: "" }],
      [
        "a malformed secret",
        { secret: `${ana.entry} ana:${ana.password}`, htpasswd: `ana:${ana.password}\n`, bcrypt: `${ana.htpasswd}\n` },
      ],
    ])("%s never opens the site", async (_, secrets) => {
      const closed = await begin(site, secrets);
      try {
        for (const authorization of [undefined, basic(ana)]) {
          const { status, headers } = await ask(closed.origin, PAGE, authorization);
          expect(usesHtpasswd ? [401, 403, 500] : [503]).toContain(status);
          expect(headers["cache-control"]).toBe("no-store");
        }
      } finally {
        await closed.close();
      }
    });
  });
}
