import { escapePattern } from "../../base/escape-pattern.ts";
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

const OUTPUT = ".vercel/output/";

const MIDDLEWARE = `export default async function middleware(request) {
  const pass = async () => new Response(null, { headers: { "x-middleware-next": "1" } });
  const response = await guard(request, process.env.SPECSITE_USERS, pass, HEADERS);
  // Middleware runs before the file is looked for, so only the routes can tell a file from a 404.
  if (response.ok && new URL(request.url).pathname.includes("/_specsite/")) response.headers.delete("cache-control");
  return response;
}
`;

/** Vercel takes 2,048 routes. This leaves room for those that are not redirects. */
const MAX_REDIRECTS = 2000;
const MAX_RULE_LENGTH = 4096;

/** In a destination, `$` starts a reference to a part of the pattern. */
const selectRules = (deployment: Deployment) =>
  selectMoves(
    deployment,
    MAX_REDIRECTS - deployment.redirects.length,
    ({ from, to }) => !to.includes("$") && Math.max(matchExactly(from).length, to.length) <= MAX_RULE_LENGTH,
  );

const matchExactly = (path: string) => `^${escapePattern(trimSlash(path))}/?$`;

function routes(deployment: Deployment): object[] {
  const { auth, base, headers, redirects } = deployment;
  const cache = cacheRules(deployment);
  const adding = (src: string, added: Record<string, string>) => ({ src, headers: added, continue: true });
  return [
    ...(auth ? [{ src: "/(.*)", middlewarePath: "_middleware", continue: true }] : []),
    adding("/(.*)", { ...headers, "Cache-Control": cache.other }),
    adding(`^${escapePattern(assetsPath(deployment))}.*$`, { "Cache-Control": cache.immutable }),
    ...(deployment.feeds ?? []).map((path) => adding(`^${escapePattern(path)}$`, { "Content-Type": FEED_TYPE })),
    ...Object.entries(CONTENT_TYPES).map(([extension, type]) =>
      adding(`^.*\\.${extension}$`, { "Content-Type": type }),
    ),
    // Routes ignore case unless told otherwise, so a move from /Pets/ to /pets/ would never end.
    ...selectRules(deployment).map(({ from, to }) => ({
      src: matchExactly(from),
      caseSensitive: true,
      status: 301,
      headers: { Location: to },
    })),
    ...redirects.map(({ from, to }) => ({
      src: `^${escapePattern(from.slice(0, -1))}(?:/|$)(.*)$`,
      status: 302,
      headers: { Location: `${to}$1` },
    })),
    { handle: "filesystem" },
    { src: "/(.*)", status: 404, dest: `${base}404.html`, headers: { "Cache-Control": cache.other } },
  ];
}

/** Vercel's Build Output API, with the gate as middleware. */
export const vercel: Target = {
  root: `${OUTPUT}static/`,
  limits: { totalBytes: 100e6, of: "Vercel's Hobby plan" },
  files: (deployment) => ({
    [`${OUTPUT}config.json`]: jsonFile({ version: 3, routes: routes(deployment) }),
    ...(deployment.auth && {
      [`${OUTPUT}functions/_middleware.func/index.js`]: withGate(
        declareConstant("HEADERS", deployment.headers) + MIDDLEWARE,
      ),
      [`${OUTPUT}functions/_middleware.func/.vc-config.json`]: jsonFile({
        runtime: "edge",
        entrypoint: "index.js",
        envVarsInUse: ["SPECSITE_USERS"],
      }),
    }),
  }),
  // No `vercel link`: it offers the project of the app's Git repository, and deploys then start from the app's root.
  next: (deployment, name) => [
    "# The first time, create the project:",
    `npx vercel project add ${name}`,
    ...(deployment.auth ? [`npx vercel env add SPECSITE_USERS production --project ${name}`] : []),
    "# Each time:",
    `npx vercel deploy --prebuilt --prod --archive=tgz --project ${name}`,
    ...remarkOnSkipped(deployment, selectRules(deployment)),
  ],
};
