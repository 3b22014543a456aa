import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, FEED_TYPE, type Target } from "../deployment.ts";
import { declareConstant, withGate } from "../gate-source.ts";
import { remarkOnSkipped, selectMoves, trimDestination, trimSlash } from "./moved-rules.ts";

const GATE = `export default async (request, context) => {
  const response = await guard(request, Netlify.env.get("SPECSITE_USERS"), () => context.next(), HEADERS);
  const { pathname } = new URL(request.url);
  const types = new Map(Object.entries(CONTENT_TYPES));
  const type = types.get(pathname) ?? types.get(pathname.split(".").pop());
  if (response.ok && type) response.headers.set("content-type", type);
  return response;
};

export const config = { path: "/*", onError: "fail" };
`;

const ASSET_CACHE = `// A header rule cannot tell a file from a 404, which must not be cached for a year.
export default async (request, context) => {
  const answer = await context.next();
  const response = new Response(answer.body, answer);
  for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
  response.headers.set("cache-control", answer.ok || answer.status === 304 ? CACHE.immutable : CACHE.other);
  return response;
};

export const config = { onError: "bypass" };
`;

/** The site's one edge function: the gate, or for an open site the caching of files that are named by their content. */
function edgeFunction(deployment: Deployment): { name: string; path: string; source: string } {
  const headers = declareConstant("HEADERS", deployment.headers);
  const types = { ...CONTENT_TYPES, ...Object.fromEntries((deployment.feeds ?? []).map((path) => [path, FEED_TYPE])) };
  return deployment.auth
    ? { name: "gate", path: "/*", source: withGate(headers + declareConstant("CONTENT_TYPES", types) + GATE) }
    : {
        name: "asset-cache",
        path: `${assetsPath(deployment)}*`,
        source: headers + declareConstant("CACHE", cacheRules(deployment)) + ASSET_CACHE,
      };
}

/** Netlify names no limit, but a deploy can fail with more rules than this. */
const MAX_RULES = 10_000;

/** `*` and `:name` are patterns. Netlify sends /Pets/ on to /pets/, so a move between two such paths could loop. */
const selectRules = (deployment: Deployment) =>
  selectMoves(
    deployment,
    MAX_RULES - deployment.redirects.length,
    (move) =>
      !/\*|:[a-z_]/i.test(`${move.from} ${move.to}`) &&
      trimSlash(move.from).toLowerCase() !== trimDestination(move).toLowerCase(),
  );

const table = (title: string, values: Record<string, string | number | boolean>) =>
  [title, ...Object.entries(values).map(([key, value]) => `${key} = ${JSON.stringify(value)}`), ""].join("\n");

const headersFor = (path: string, values: Record<string, string>) =>
  table("[[headers]]", { for: path }) + table("[headers.values]", values);

/** Netlify already has browsers revalidate whatever has no rule. */
function settings(deployment: Deployment): string {
  const { name, path } = edgeFunction(deployment);
  return [
    // Without a command, Netlify runs the build of any framework that it finds in the app's package.json.
    table("[build]", { publish: "site", command: "echo The site is already built." }),
    // Netlify also reads a path from the function's own `config`, but carries on with no route if that fails.
    table("[[edge_functions]]", { function: name, path }),
    headersFor("/*", deployment.headers),
    ...(deployment.feeds ?? []).map((path) => headersFor(path, { "Content-Type": FEED_TYPE })),
    ...Object.entries(CONTENT_TYPES).map(([extension, type]) =>
      headersFor(`/*.${extension}`, { "Content-Type": type }),
    ),
    // A rule matches with and without a final slash. Without `force`, the redirect page at `from` would be served.
    ...selectRules(deployment).map(({ from, to }) => table("[[redirects]]", { from, to, status: 301, force: true })),
    ...deployment.redirects.map(({ from, to }) =>
      table("[[redirects]]", { from: `${from}*`, to: `${to}:splat`, status: 302 }),
    ),
  ].join("\n");
}

/** Netlify, with the gate as an edge function. */
export const netlify: Target = {
  root: "site/",
  limits: { filesInFolder: 54_000, of: "Netlify" },
  files(deployment) {
    const { name, source } = edgeFunction(deployment);
    return { "netlify.toml": settings(deployment), [`netlify/edge-functions/${name}.js`]: source };
  },
  // No `netlify link`: it finds the app's .netlify/state.json in a parent folder, and the docs would replace the app.
  next: (deployment, name) => [
    "# The first time, create the project:",
    `npx netlify-cli sites:create --name ${name} --disable-linking`,
    // env:set accepts --site, but still writes to the linked project. NETLIFY_SITE_ID overrides the link.
    ...(deployment.auth
      ? [`NETLIFY_SITE_ID=${name}.netlify.app npx netlify-cli env:set SPECSITE_USERS 'ENTRY' --site ${name}`]
      : []),
    "# Each time:",
    // Without --cwd, paths in netlify.toml start from the app's package.json, where there is no gate. The flag is
    // ignored if it names the current folder, so the command is run from another.
    `(cd site && npx netlify-cli deploy --prod --no-build --cwd .. --site ${name})`,
    ...(deployment.auth ? ["# Dropping site/ into the browser instead would leave the gate out."] : []),
    ...remarkOnSkipped(deployment, selectRules(deployment)),
  ],
};
