import { escapePattern } from "../../base/escape-pattern.ts";
import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, jsonFile, type Target } from "../deployment.ts";
import { withGate } from "../gate-source.ts";

const OUTPUT = ".vercel/output/";

const MIDDLEWARE = `export default function middleware(request) {
  const headers = { "x-middleware-next": "1" };
  return guard(request, process.env.SPECSITE_USERS, async () => new Response(null, { headers }));
}
`;

function routes(deployment: Deployment): object[] {
  const { auth, base, headers, redirects } = deployment;
  const cache = cacheRules(deployment);
  const adding = (src: string, added: Record<string, string>) => ({ src, headers: added, continue: true });
  return [
    ...(auth ? [{ src: "/(.*)", middlewarePath: "_middleware", continue: true }] : []),
    adding("/(.*)", { ...headers, "Cache-Control": cache.other }),
    adding(`^${escapePattern(assetsPath(deployment))}.*$`, { "Cache-Control": cache.immutable }),
    ...Object.entries(CONTENT_TYPES).map(([extension, type]) =>
      adding(`^.*\\.${extension}$`, { "Content-Type": type }),
    ),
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
      [`${OUTPUT}functions/_middleware.func/index.js`]: withGate(MIDDLEWARE),
      [`${OUTPUT}functions/_middleware.func/.vc-config.json`]: jsonFile({
        runtime: "edge",
        entrypoint: "index.js",
        envVarsInUse: ["SPECSITE_USERS"],
      }),
    }),
  }),
  next: ({ auth }) => [
    "npx vercel link",
    ...(auth ? ["npx vercel env add SPECSITE_USERS production"] : []),
    "npx vercel deploy --prebuilt --prod --archive=tgz",
  ],
};
