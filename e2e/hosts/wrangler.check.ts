import { expect, test, vi } from "vitest";
import { createApp, runCommand, startCommand } from "./app.ts";

test("wrangler takes the docs' Worker, not the app's, through two deploys and a rollback", async () => {
  const app = createApp({
    deploy: { target: "cloudflare", auth: "basic", cloudflare: { domain: "docs.example.com" } },
  });
  const { entry, password } = JSON.parse((await app.run(["passwd", "ana", "--json"])).stdout);
  const headers = { authorization: `Basic ${btoa(`ana:${password}`)}` };
  for (const version of ["v1", "v2", "v1"]) {
    const [deploy] = await app.build(version);
    await runCommand(app, `${deploy} --dry-run --outdir ${app.path("bundle")}`);
    expect(app.read("bundle/worker.js")).toContain("SPECSITE_USERS");

    const flags = `--ip 127.0.0.1 --port 0 --inspector-port 0 --var SPECSITE_USERS:${entry}`;
    const dev = startCommand(app, `${deploy.replace(" deploy ", " dev ")} ${flags}`);
    try {
      await vi.waitFor(() => expect(dev.seen.output).toContain("Ready on"), { timeout: 90_000 });
      const origin = /Ready on (http:\S+)/.exec(dev.seen.output)[1];
      expect((await fetch(`${origin}/${version}/`)).status).toBe(401);
      const spec = await fetch(`${origin}/latest/openapi.json`, { headers });
      expect((await spec.json()).info.version).toBe(version);
    } finally {
      await dev.stop();
    }
  }
});

test("without --config, wrangler does not take the docs' Worker", async () => {
  const app = createApp({ deploy: { target: "cloudflare" } });
  await app.build();
  await runCommand(app, `npx wrangler deploy --dry-run --outdir ${app.path("bundle")}`);
  expect(app.read("bundle/shop.js")).toContain("The shop");
});
