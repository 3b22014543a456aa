import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, jsonFile, type Target } from "../deployment.ts";
import { withGate } from "../gate-source.ts";

const WORKER = `export default {
  fetch: (request, env) => guard(request, env.SPECSITE_USERS, () => env.ASSETS.fetch(request)),
};
`;

/** Cloudflare already has browsers revalidate whatever has no rule. */
function headersFile(deployment: Deployment): string {
  const rules: [string, Record<string, string>][] = [
    ["/*", deployment.headers],
    [`${assetsPath(deployment)}*`, { "Cache-Control": cacheRules(deployment).immutable }],
    ...Object.entries(CONTENT_TYPES).map(([extension, type]): [string, Record<string, string>] => [
      `/*.${extension}`,
      { "Content-Type": type },
    ]),
  ];
  return rules
    .map(([path, headers]) =>
      [path, ...Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`), ""].join("\n"),
    )
    .join("");
}

/** Cloudflare Workers with static assets. Pages is not used, since its free plan can fail open over quota. */
export const cloudflare: Target = {
  root: "site/",
  limits: { files: 20_000, fileBytes: 25 * 1024 * 1024, of: "Cloudflare's free plan" },
  files: (deployment, name) => ({
    "wrangler.jsonc": jsonFile({
      name,
      compatibility_date: "2026-04-01",
      // An earlier deployment's preview URL would keep its old gate, or none.
      preview_urls: false,
      ...(deployment.auth && { main: "worker.js" }),
      // Without run_worker_first, files that exist are served before the gate sees the request.
      assets: {
        directory: "site",
        not_found_handling: "404-page",
        ...(deployment.auth && { binding: "ASSETS", run_worker_first: true }),
      },
    }),
    ...(deployment.auth && { "worker.js": withGate(WORKER) }),
    "site/_headers": headersFile(deployment),
    "site/_redirects": [
      ...deployment.redirects.map(({ from, to }) => `${from.slice(0, -1)} ${to} 302\n`),
      ...deployment.redirects.map(({ from, to }) => `${from}* ${to}:splat 302\n`),
    ].join(""),
  }),
  next: ({ auth }) => ["npx wrangler deploy", ...(auth ? ["npx wrangler secret put SPECSITE_USERS"] : [])],
};
