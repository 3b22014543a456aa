import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, type Target } from "../deployment.ts";
import { withGate } from "../gate-source.ts";

const EDGE_FUNCTION = `export default (request, context) => guard(request, Netlify.env.get("SPECSITE_USERS"), () => context.next());

export const config = { path: "/*", onError: "fail" };
`;

const table = (title: string, values: Record<string, string | number>) =>
  [title, ...Object.entries(values).map(([key, value]) => `${key} = ${JSON.stringify(value)}`), ""].join("\n");

const headersFor = (path: string, values: Record<string, string>) =>
  table("[[headers]]", { for: path }) + table("[headers.values]", values);

/** Netlify already has browsers revalidate whatever has no rule. */
const settings = (deployment: Deployment) =>
  [
    table("[build]", { publish: "site" }),
    headersFor("/*", deployment.headers),
    headersFor(`${assetsPath(deployment)}*`, { "Cache-Control": cacheRules(deployment).immutable }),
    ...Object.entries(CONTENT_TYPES).map(([extension, type]) =>
      headersFor(`/*.${extension}`, { "Content-Type": type }),
    ),
    ...deployment.redirects.map(({ from, to }) =>
      table("[[redirects]]", { from: `${from}*`, to: `${to}:splat`, status: 302 }),
    ),
  ].join("\n");

/** Netlify, with the gate as an edge function. */
export const netlify: Target = {
  root: "site/",
  limits: { filesInFolder: 54_000, of: "Netlify" },
  files: (deployment) => ({
    "netlify.toml": settings(deployment),
    ...(deployment.auth && { "netlify/edge-functions/gate.js": withGate(EDGE_FUNCTION) }),
  }),
  next: ({ auth }) => [
    "npx netlify-cli link",
    ...(auth
      ? [
          "npx netlify-cli env:set SPECSITE_USERS 'ENTRY'",
          "# Deploy with the command line: dropping site/ into the browser leaves the gate out.",
        ]
      : []),
    "npx netlify-cli deploy --prod",
  ],
};
