/** The last step: lays a site out for its host, and adds that host's own files. */

import { dirname } from "node:path/posix";
import { groupBy } from "../base/json.ts";
import { counted, fail, type Problem } from "../base/problem.ts";
import type { Config } from "../config/resolve.ts";
import type { TargetName } from "../config/target-names.ts";
import type { Plan } from "../load/plan.ts";
import type { Output } from "../output/output.ts";
import { feedPath } from "../render/changelog/feed.ts";
import { DEPLOYMENT_FILE, type Deployment, jsonFile, type Target } from "./deployment.ts";
import { securityHeaders } from "./security-headers.ts";
import { apache } from "./targets/apache.ts";
import { cloudflare } from "./targets/cloudflare.ts";
import { cloudfront } from "./targets/cloudfront.ts";
import { netlify } from "./targets/netlify.ts";
import { nginx } from "./targets/nginx.ts";
import { staticHost } from "./targets/static.ts";
import { vercel } from "./targets/vercel.ts";

const TARGETS: Record<TargetName, Target> = {
  static: staticHost,
  cloudflare,
  netlify,
  vercel,
  cloudfront,
  nginx,
  apache,
};

/** The longest Content-Security-Policy that a host takes. Cloudflare's limit is 2,000 for the whole line. */
const MAX_POLICY: Partial<Record<TargetName, number>> = { cloudfront: 1783, cloudflare: 1970 };

function checkPolicyLength(config: Config): void {
  const { target } = config.deploy;
  const length = securityHeaders(config, "")["Content-Security-Policy"]?.length ?? 0;
  if (length <= (MAX_POLICY[target] ?? Infinity)) return;
  fail("deploy", `The Content-Security-Policy has ${length} characters, and ${target} takes ${MAX_POLICY[target]}.`, {
    file: config.file,
    pointer: "/head",
    hint: "Each inline script and each origin adds to it. Join the scripts, or move them to files.",
  });
}

/** Refuses auth where the host cannot give it, and warns of settings that would undo it. */
export function checkDeploy(config: Config, problems: Problem[]): void {
  const { deploy, tryIt, file } = config;
  checkPolicyLength(config);
  if (deploy.auth !== "basic") return;
  if (deploy.target === "static") {
    const hosts = Object.keys(TARGETS)
      .filter((name) => name !== "static")
      .join(", ");
    fail("deploy", "A static host cannot ask for a password, so the site would be open.", {
      file,
      pointer: "/deploy/auth",
      hint: `Choose a --target that can: ${hosts}.`,
    });
  }
  if (tryIt.credentials !== "omit") {
    const message = "Try-it sends the browser's credentials, so an API on the docs' own origin gets the docs password.";
    problems.push({
      code: "deploy",
      severity: "warning",
      message,
      hint: "Serve the docs from an origin of their own.",
      file,
      pointer: "/tryIt/credentials",
    });
  }
}

/** Each `latest/` folder of a site, and the version's folder that it leads to. */
export const latestFolders = ({ apis }: Plan) =>
  apis
    .flatMap(({ versions }) => versions)
    .flatMap(({ fronts, folder }) => fronts.map((front) => ({ from: `${front}latest/`, to: folder })));

/** The output as the site sees it. A host with redirects needs no files under `latest/`. */
export function siteOutput(output: Output, { deploy, base }: Config, plan: Plan): Output {
  if (deploy.target === "static") return output;
  const { root } = TARGETS[deploy.target];
  const prefix = root + decodeURIComponent(base).slice(1);
  const latest = latestFolders(plan);
  const redirected = (path: string) => latest.find(({ from }) => path.startsWith(from));
  return {
    add(path, make) {
      if (!redirected(path)) output.add(prefix + path, make);
      // Hosts look for the 404 page at their own root. Apache's root is the app's, outside the gate.
      if (path === "404.html" && deploy.target !== "apache") output.add(root + path, make);
    },
    addLarge(paths, make) {
      const kept = paths.filter((path) => !redirected(path)).map((path) => prefix + path);
      output.addLarge(kept, make);
    },
    has(path) {
      const rule = redirected(path);
      return output.has(prefix + (rule ? rule.to + path.slice(rule.from.length) : path));
    },
    flush: () => output.flush(),
  };
}

/** The name of the worker or stack, which must be a DNS label that starts with a letter. */
function siteName({ deploy }: Config, { title }: Plan): string {
  const words = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 40)
    .replace(/^[^a-z]+|-+$/g, "");
  return deploy.name ?? `${words || "api"}-docs`;
}

/** Adds the host's files, and gives the commands that deploy them. `written` lists the output's files so far. */
export function emitDeployment(
  config: Config,
  plan: Plan,
  { inlineScript, moved, written = [] }: { inlineScript: string; moved: Deployment["moved"]; written?: string[] },
  output: Output,
): string[] {
  const { base, deploy } = config;
  const target = TARGETS[deploy.target];
  const feeds = plan.apis.flatMap(({ id, versions }) => (config.url && versions.length > 1 ? base + feedPath(id) : []));
  const deployment: Deployment = {
    target: deploy.target,
    root: target.root,
    base,
    auth: deploy.auth === "basic",
    headers: securityHeaders(config, inlineScript),
    redirects: latestFolders(plan).map(({ from, to }) => ({ from: base + from, to: base + to })),
    moved,
    ...(feeds.length > 0 && { feeds }),
    versions: plan.apis.flatMap(({ versions }) => versions.map(({ url }) => url)),
  };
  const name = siteName(config, plan);
  const paths = written.map((path) => path.slice(target.root.length));
  const files = {
    ...target.files(deployment, name, config, paths),
    ...(target.root && { [DEPLOYMENT_FILE]: jsonFile(deployment) }),
  };
  for (const [path, text] of Object.entries(files)) output.add(path, () => text);
  return target.next(deployment, name, config);
}

/** Warns where a site exceeds what its host takes. */
export function checkLimits(name: TargetName, sizes: Map<string, number>, problems: Problem[]): void {
  const { root, limits } = TARGETS[name];
  if (!limits) return;
  const { files = Infinity, fileBytes = Infinity, totalBytes = Infinity, filesInFolder = Infinity } = limits;
  const published = [...sizes].filter(([path]) => path.startsWith(root));
  const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
  const warn = (what: string, limit: string) =>
    problems.push({
      code: "host-limit",
      severity: "warning",
      message: `${what}, and ${limits.of} takes at most ${limit}.`,
      hint: "Publish fewer versions: list fewer, or set keep beside a git glob. Or leave operations out with exclude, or use a larger plan.",
    });

  const total = published.reduce((sum, [, size]) => sum + size, 0);
  if (published.length > files) warn(`The site has ${counted(published.length, "file")}`, counted(files, "file"));
  if (total > totalBytes) warn(`The site is ${megabytes(total)}`, megabytes(totalBytes));
  for (const [path, size] of published)
    if (size > fileBytes) warn(`${path} is ${megabytes(size)}`, `${megabytes(fileBytes)} a file`);
  for (const [folder, inside] of groupBy(published, ([path]) => dirname(path))) {
    if (inside.length > filesInFolder)
      warn(`${folder} has ${counted(inside.length, "file")}`, `${counted(filesInFolder, "file")} a folder`);
  }
}
