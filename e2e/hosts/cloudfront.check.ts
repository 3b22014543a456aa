/** Needs `aws` (1.29, 2.13 or later, which read AWS_ENDPOINT_URL) and `cfn-lint` on the PATH. */
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { project, spec } from "../support/project.ts";
import { startAwsApi } from "./aws-api.ts";

const run = promisify(execFile);
const certificate = "arn:aws:acm:us-east-1:123456789012:certificate/12345678-1234-1234-1234-123456789012";

async function build(deploy, files = {}) {
  const site = project({
    "api.json": spec(),
    "specsite.config.json": {
      url: "https://docs.example.com/shop/",
      versions: [{ id: "v1", spec: "api.json" }],
      redirects: { "/old/": "/v1/" },
      deploy: { target: "cloudfront", ...deploy },
    },
    ...files,
  });
  const { status, stderr } = await site.run(["build"]);
  expect(status, stderr).toBe(0);
  return site;
}

test.concurrent("cfn-lint passes the template, open and with a gate and a domain", async () => {
  const sites = [await build({}), await build({ auth: "basic", cloudfront: { certificate } })];
  const { stdout } = await run(
    "cfn-lint",
    sites.map((site) => site.path("dist/template.json")),
  );
  expect(stdout.trim()).toBe("");
});

test("the AWS command line deploys twice, rolls back, and keeps the domain", { timeout: 600_000 }, async () => {
  const { origin, live, close } = await startAwsApi();
  onTestFinished(close);
  const own = { cloudfront: { certificate, region: "eu-west-1" } };
  const first = await build(own, { "public/.well-known/release": "one" });
  const second = await build(own, { "public/.well-known/release": "two", "public/new.txt": "new" });
  const env = {
    PATH: process.env.PATH,
    HOME: first.root,
    AWS_ENDPOINT_URL: origin,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
  };
  const deploy = (site) => run("sh", ["deploy.sh"], { cwd: site.path("dist"), env });

  for (const site of [first, second, first]) {
    await deploy(site);
    const stored = Object.fromEntries([...live.objects].map(([key, { body }]) => [key, body.toString()]));
    expect(stored).toEqual(site.files("dist/site"));
    expect(live.aliases).toEqual(["docs.example.com"]);
  }
  for (const [key, { headers }] of live.objects)
    expect(headers["cache-control"], key).toBe(
      key.includes("/_specsite/") ? "public, max-age=31536000, immutable" : undefined,
    );
  expect(live.objects.get("shop/v1/openapi.yaml").headers["content-type"]).toBe("application/yaml; charset=utf-8");

  live.aliases.push("by-hand.example.com");
  await expect(deploy(second)).rejects.toThrow("answers at by-hand.example.com");
  live.template.Description = "The shop";
  await expect(deploy(second)).rejects.toThrow("specsite did not make it");
  expect(live.objects.has("shop/new.txt")).toBe(false);
});
