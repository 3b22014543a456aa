import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RUNTIMES } from "./runtimes/start.ts";
import { project, spec } from "./support/project.ts";

const certificate = "arn:aws:acm:us-east-1:123456789012:certificate/abc-123";

async function build({ deploy = {}, ...config }, files = {}) {
  const site = project({
    "api.json": spec({ info: { title: "$(touch owned); 'x'", version: "v1" } }),
    "specsite.config.json": {
      deploy: { target: "cloudfront", ...deploy },
      versions: [{ spec: "api.json" }],
      ...config,
    },
    ...files,
  });
  return { ...site, ...(await site.run(["build"])) };
}

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

const [gated, open] = await Promise.all([
  build({ url: "https://docs.example.com/", deploy: { auth: "basic", cloudfront: { certificate } } }),
  build(
    {
      url: "https://docs.example.com/docs/",
      redirects: {
        "/old/": "/v1/#top",
        "/café": "https://example.com/a?b=1#c",
        ...many(300, (n) => [`/gone/number-${n}/`, "/v1/operations/list-pets/"]),
      },
    },
    { "public/.well-known/apple-app-site-association": "{}", "public/LICENSE": "MIT", "public/sdk/ü.7z": "7z" },
  ),
]);

test("the template has the domain and its certificate, and the function guards every behaviour", () => {
  const config = gated.json("dist/template.json").Resources.Distribution.Properties.DistributionConfig;
  expect(config).toMatchObject({
    Aliases: ["docs.example.com"],
    ViewerCertificate: { AcmCertificateArn: certificate },
  });
  for (const behaviour of [config.DefaultCacheBehavior, ...config.CacheBehaviors])
    expect(behaviour.FunctionAssociations).toMatchObject([{ EventType: "viewer-request" }]);
});

test.each([
  [{ domains: ["docs.example.com"] }, {}, "only with a certificate"],
  [{ certificate }, {}, "no domain to serve"],
  [{ certificate: certificate.replace("us-east", "eu-west") }, {}, "in us-east-1"],
  [{}, many(400, (n) => [`public/a-file-with-no-extension-${n}`, "x"]), "CloudFront takes 10000"],
])("the build refuses %j", async (cloudfront, files, words) => {
  expect(await build({ deploy: { cloudfront } }, files)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(words),
  });
});

describe.skipIf(RUNTIMES.njs.skip)("the function in njs", () => {
  const server = {};
  beforeAll(async () => Object.assign(server, await RUNTIMES.njs.begin(open, {})));
  afterAll(() => server.close());

  test.each([
    ["/docs/old/", 301, "/docs/v1/#top"],
    ["/docs/old?ui=swagger", 301, "/docs/v1/?ui=swagger#top"],
    ["/docs/caf%c3%a9/?x=2", 301, "https://example.com/a?b=1&x=2#c"],
    ["/docs/gone/number-0/", 301, "/docs/v1/operations/list-pets/"],
    ["/docs/gone/number-299/", 200, null],
    ["/docs/old/below/", 404, null],
    ["/docs/.well-known/apple-app-site-association", 200, null],
    ["/docs/LICENSE", 200, null],
    ["/docs/sdk/%C3%BC.7z", 200, null],
    ["/docs/v1/operations/list-pets", 302, "/docs/v1/operations/list-pets/"],
    ["/docs/_specsite/gone.js", 404, null],
  ])("%s gives %i, and is not kept for long", async (path, status, location) => {
    const response = await fetch(server.origin + path, { redirect: "manual" });
    expect([response.status, response.headers.get("location"), response.headers.get("cache-control")]).toEqual([
      status,
      location,
      "public, max-age=0, must-revalidate",
    ]);
  });

  test("redirects fill the function's 10 KB, and the script tells of the rest", () => {
    expect(Buffer.byteLength(open.read("dist/function.js"))).toSatisfy((bytes) => bytes > 9900 && bytes <= 10_000);
    expect(open.read("dist/deploy.sh")).toMatch(/no room for \d+ of the redirects/);
  });
});

/** Answers for a live stack as the environment describes it, and notes each call. */
const AWS = `#!/bin/sh
echo "$AWS_STS_REGIONAL_ENDPOINTS $*" >> "$CALLS"
case "$*" in
  *.StackName*) [ -z "$ERROR" ] || { echo "$ERROR" >&2; exit 254; } ;;
  *.Description*) echo "\${DESCRIPTION:-API docs built by specsite}" ;;
  *Aliases*) [ "$ALIASES" != denied ] && echo "\${ALIASES:-None}" ;;
  *"'Users'"*) echo "$STORE" ;;
  *put-key*) [ -z "$REFUSE_KEY" ] ;;
  *) echo value ;;
esac
`;

function deploy(site, env) {
  site.write({ "bin/aws": AWS, calls: "" });
  chmodSync(site.path("bin/aws"), 0o755);
  const { status, stderr } = spawnSync("sh", [site.path("dist/deploy.sh")], {
    env: { PATH: `${site.path("bin")}:/usr/bin:/bin`, CALLS: site.path("calls"), ...env },
    encoding: "utf8",
  });
  return { status, stderr, calls: site.read("calls") };
}

test("the script stores the users before it uploads, and takes no command from a spec", () => {
  expect(deploy(gated, { SPECSITE_USERS: "a b" }).calls).toMatch(
    /deploy --stack-name touch-owned-x-docs .*\nregional \S+ put-key .*--value a b.*s3 cp .*s3 sync site s3:\/\/value --delete.*create-invalidation/s,
  );
  expect(deploy(gated, { SPECSITE_USERS: "a b", REFUSE_KEY: "1" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("regional STS endpoint"),
    calls: expect.not.stringContaining("s3 cp"),
  });
});

test.each([
  ["a new stack", gated, { ERROR: "Stack with id touch-owned-x-docs does not exist" }],
  ["the same domain", gated, { ALIASES: "docs.example.com" }],
  ["a domain that may go", gated, { ALIASES: "docs.example.com\t*.example.com", SPECSITE_DROP: "*.example.com" }],
  ["a gate that may go", open, { STORE: "arn", SPECSITE_DROP: "auth" }],
])("the script deploys over %s", (_, site, env) => {
  expect(deploy(site, env)).toMatchObject({ status: 0, calls: expect.stringContaining("create-invalidation") });
});

test.each([
  ["another's stack", gated, { DESCRIPTION: "None" }, "specsite did not make it"],
  ["a stack that it cannot look up", gated, { ERROR: "ExpiredToken" }, "ExpiredToken"],
  ["domains that it cannot look up", gated, { ALIASES: "denied" }, ""],
  ["a domain added by hand", open, { ALIASES: "docs.example.com" }, "would remove that domain"],
  ["a second domain", gated, { ALIASES: "docs.example.com\texample.com" }, "answers at example.com"],
  ["a gate that would go", open, { STORE: "arn" }, "would open it to everyone"],
  ["too many users", gated, { SPECSITE_USERS: "x".repeat(1025) }, "over 1 KB"],
])("the script changes nothing, given %s", (_, site, env, words) => {
  expect(deploy(site, env)).toEqual({
    status: 1,
    stderr: expect.stringContaining(words),
    calls: expect.not.stringMatching(/deploy|s3|put-key/),
  });
});
