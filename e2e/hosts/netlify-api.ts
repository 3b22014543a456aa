/** A stand-in for Netlify's API on loopback. It holds the app's project and the docs', and records what is changed. */
import { serve } from "../support/file-host.ts";

const describeSite = (name, id) => ({
  id,
  name,
  account_slug: "team",
  account_id: "team",
  url: `https://${name}.netlify.app`,
  ssl_url: `https://${name}.netlify.app`,
  admin_url: `https://app.netlify.com/projects/${name}`,
  build_settings: {},
});
const SITES = [describeSite("shop", "shop-id"), describeSite("pets-docs", "docs-id")];

function answer(method, { pathname, searchParams }, body) {
  const [kind, id, part] = pathname.split("/").slice(3);
  const deploy = { id: "deploy-id", site_id: id, state: "ready", required: [], required_functions: [] };
  if (kind === "accounts") return id ? [] : [{ id: "team", slug: "team", name: "Team", default: true }];
  if (kind === "user") return { id: "user", slug: "team" };
  if (kind === "deploys" || part === "deploys") return deploy;
  if (method === "POST" && id === "sites") return SITES.find(({ name }) => name === body.name);
  if (kind === "sites" && !id) return SITES.filter(({ name }) => name === searchParams.get("name"));
  if (kind === "sites" && !part) return SITES.find((site) => [site.id, `${site.name}.netlify.app`].includes(id));
  return [];
}

/** `env` points netlify-cli at the stand-in, and `writes` lists every request but a GET. */
export async function startNetlifyApi() {
  const writes = [];
  const { origin, close } = await serve(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const body = /^[[{]/.test(text) ? JSON.parse(text) : undefined;
    if (request.method !== "GET") writes.push({ url: request.url, body });
    const found = answer(request.method, new URL(request.url, origin), body);
    response.writeHead(found ? 200 : 404, { "content-type": "application/json" }).end(JSON.stringify(found ?? {}));
  });
  return { writes, close, env: { NETLIFY_API_URL: `${origin}/api/v1`, NETLIFY_AUTH_TOKEN: "stand-in" } };
}
