import {
  assetsPath,
  CONTENT_TYPES,
  cacheRules,
  type Deployment,
  FEED_TYPE,
  jsonFile,
  type Target,
} from "../deployment.ts";
import { declareConstant, withGate } from "../gate-source.ts";
import { remarkOnSkipped, selectMoves, trimSlash } from "./moved-rules.ts";

const GATED_WORKER = `export default {
  fetch: (request, env) => guard(request, env.SPECSITE_USERS, () => env.ASSETS.fetch(request), HEADERS),
};
`;

const OPEN_WORKER = `// Runs only for a path that has no file. The rules in _headers would have a 404 under /_specsite/ cached for a year.
export default {
  async fetch(request, env) {
    const answer = await env.ASSETS.fetch(request);
    const response = new Response(answer.body, answer);
    response.headers.set("cache-control", REVALIDATE);
    return response;
  },
};
`;

/** Cloudflare's limits on `_redirects`: the rules without a wildcard, and the characters in a line. */
const MAX_EXACT_RULES = 2000;
const MAX_LINE = 1000;

/** A move takes two rules, with and without its slash. `*` and `:name` are patterns, and `http:` is refused. */
const selectRules = (deployment: Deployment) =>
  selectMoves(
    deployment,
    Math.floor((MAX_EXACT_RULES - deployment.redirects.length) / 2),
    ({ from, to }) =>
      !/\*|:[a-z]/i.test(from) && !/^http:|\/index(?:.html)?$/.test(to) && `${from}/ ${to} 301`.length <= MAX_LINE,
  );

/** Exact rules come first, since every rule after a wildcard counts towards a limit of 100. */
const redirectsFile = (deployment: Deployment) =>
  [
    ...selectRules(deployment).flatMap(({ from, to }) =>
      [trimSlash(from), `${trimSlash(from)}/`].filter(Boolean).map((path) => `${path} ${to} 301\n`),
    ),
    ...deployment.redirects.map(({ from, to }) => `${trimSlash(from)} ${to} 302\n`),
    ...deployment.redirects.map(({ from, to }) => `${from}* ${to}:splat 302\n`),
  ].join("");

/** Cloudflare already has browsers revalidate whatever has no rule. */
function headersFile(deployment: Deployment): string {
  const rules: [string, Record<string, string>][] = [
    ["/*", deployment.headers],
    [`${assetsPath(deployment)}*`, { "Cache-Control": cacheRules(deployment).immutable }],
    ...(deployment.feeds ?? []).map((path): [string, Record<string, string>] => [path, { "Content-Type": FEED_TYPE }]),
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
  files: (
    deployment,
    name,
    {
      deploy: {
        cloudflare: { domain },
      },
    },
  ) => ({
    "wrangler.jsonc": jsonFile({
      name,
      main: "worker.js",
      compatibility_date: "2026-04-01",
      // Without this flag, a browser that opens a missing path is answered without the worker.
      compatibility_flags: ["assets_navigation_has_no_effect"],
      // An earlier deployment's preview URL would keep its old gate, or none.
      preview_urls: false,
      ...(domain && { routes: [{ pattern: domain, custom_domain: true }], workers_dev: false }),
      assets: {
        directory: "site",
        binding: "ASSETS",
        not_found_handling: "404-page",
        // Without run_worker_first, files that exist are served before the gate sees the request.
        ...(deployment.auth && { run_worker_first: true }),
      },
    }),
    "worker.js": deployment.auth
      ? withGate(declareConstant("HEADERS", deployment.headers) + GATED_WORKER)
      : declareConstant("REVALIDATE", cacheRules(deployment).other) + OPEN_WORKER,
    "site/_headers": headersFile(deployment),
    "site/_redirects": redirectsFile(deployment),
  }),
  next(deployment, name) {
    // Without --config, wrangler prefers a wrangler.json in any parent folder, and would replace the app's Worker.
    const flags = `--config wrangler.jsonc --name ${name}`;
    return [
      `npx wrangler deploy ${flags}`,
      ...(deployment.auth ? [`npx wrangler secret put SPECSITE_USERS ${flags}`] : []),
      ...remarkOnSkipped(deployment, selectRules(deployment)),
    ];
  },
};
