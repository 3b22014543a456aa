/** Turns options, the config file and defaults into one config with absolute paths. */
import { dirname, resolve } from "node:path";
import type { SiteData } from "../../site/data/page.ts";
import { readText } from "../base/files/read-text.ts";
import { BuildError, didYouMean, fail, type Problem } from "../base/problem.ts";
import type { Language } from "../base/translate.ts";
import { isUrl } from "../base/urls.ts";
import { normalizeBase } from "./base-path.ts";
import { type App, detectApp } from "./detect-app.ts";
import { resolveLanguage } from "./language.ts";
import { type PagesFolder, resolvePagesFolder } from "./pages-folder.ts";
import { findConfig, readConfig } from "./read.ts";
import { type Redirect, resolveRedirects } from "./redirects.ts";
import { createConfigSchema, type ParsedConfig, type RepairSwitch, type UserConfig } from "./schema.ts";
import { findServerFault, replaceServers } from "./server-option.ts";
import type { Audience } from "./shaping-schema.ts";
import type { TargetName } from "./target-names.ts";
import { validate } from "./validate.ts";

/** What to read. Every command that works on a project takes these. */
export interface ProjectOptions {
  /** Specs to build, one version each. With these, a config file is read only if `config` names it. */
  specs?: string[] | undefined;
  /** A config file's path, or the config itself. */
  config?: string | UserConfig | undefined;
  /** The path that the site is served under, in place of the one in the config's `url`. */
  base?: string | undefined;
  /** The API's address, in place of the `servers` of the specs and the config. */
  server?: string | undefined;
  /** The host to build for, in place of the config's `deploy.target`. */
  target?: TargetName | undefined;
  /** The audience to build for, one of the config's `audiences`. */
  audience?: string | undefined;
  /** The folder that relative paths start from. */
  cwd?: string | undefined;
}

export type VersionConfig = NonNullable<ParsedConfig["versions"]>[number];

export interface ApiConfig {
  /** Empty in a site with one API. */
  id: string;
  title: string | undefined;
  versions: VersionConfig[];
  /** Whether the versions came in no particular order, so that their names must decide it. */
  unordered: boolean;
  pages: PagesFolder;
}

export interface Config extends Omit<ParsedConfig, "versions" | "apis" | "pages" | "ui" | "customCss" | "redirects"> {
  file: string | undefined;
  /** The project's folder: the config file's, or else the working one. */
  root: string;
  /** The app that lives in that folder, if one does. */
  app: App | undefined;
  base: string;
  language: Language;
  audience: (Audience & { name: string }) | undefined;
  apis: ApiConfig[];
  ui: SiteData["ui"];
  customCss: string[];
  redirects: Redirect[];
}

function resolveUi({ ui }: ParsedConfig, file: string | undefined): SiteData["ui"] {
  const drivers = [...new Set(ui.drivers)];
  const chosen = ui.default ?? drivers[0] ?? "redoc";
  if (!drivers.includes(chosen)) {
    fail("config", `"ui.default" is ${chosen}, which "ui.drivers" leaves out.`, {
      file,
      pointer: "/ui/default",
      hint: `Add ${chosen} to the drivers, or choose another default.`,
    });
  }
  return { default: chosen, drivers, options: { redoc: ui.redoc, swagger: ui.swagger } };
}

function resolveAudience(
  { audiences = {} }: ParsedConfig,
  name: string | undefined,
  file: string | undefined,
  problems: Problem[],
): Config["audience"] {
  const names = Object.keys(audiences);
  if (name === undefined) {
    if (names.length > 0) {
      problems.push({
        code: "audience",
        // With no audience, marked parts and restricted pages are still hidden. Only an audience's filters are lost.
        severity: Object.values(audiences).some((audience) => audience?.include ?? audience?.exclude)
          ? "warning"
          : "note",
        message: 'The config sets "audiences" and none was chosen, so no audience\'s include or exclude applies.',
        hint: `Pass --audience with one of: ${names.join(", ")}.`,
        file,
        pointer: "/audiences",
      });
    }
    return undefined;
  }
  if (Object.hasOwn(audiences, name)) return { internal: false, ...audiences[name], name };
  const hint =
    didYouMean(name, names) ??
    (names.length > 0 ? `The config has: ${names.join(", ")}.` : "Define it under the config key audiences.");
  return fail("audience", `There is no audience "${name}".`, { file, pointer: "/audiences", hint });
}

function resolveApis(
  parsed: ParsedConfig,
  specs: string[],
  { root, file, app }: Pick<Config, "root" | "file" | "app">,
  problems: Problem[],
): ApiConfig[] {
  if (parsed.apis && parsed.versions) {
    const hint = "Move the versions into an entry of apis.";
    fail("config", 'The config has both "versions" and "apis".', { file, pointer: "/versions", hint });
  }
  const resolvePages = (written = parsed.pages) => resolvePagesFolder(written, root, app, problems);
  if (specs.length > 0 || !parsed.apis) {
    const named = specs.map((spec) => ({ spec, deprecated: false, default: false }));
    const versions = named.length > 0 ? named : (parsed.versions ?? []);
    return [{ id: "", title: undefined, versions, unordered: named.length > 0, pages: resolvePages() }];
  }
  return parsed.apis.map(({ id, title, versions, pages }, index, all) => {
    if (all.findIndex((other) => other.id.toLowerCase() === id.toLowerCase()) < index) {
      const hint = "Each API needs its own id, since the id is its address.";
      fail("config", `Two APIs have the id "${id}".`, { file, pointer: `/apis/${index}/id`, hint });
    }
    return { id, title, versions, unordered: false, pages: resolvePages(pages) };
  });
}

function chooseFile(options: ProjectOptions, cwd: string, problems: Problem[]): string | undefined {
  if (options.config !== undefined)
    return typeof options.config === "string" ? resolve(cwd, options.config) : undefined;
  const file = findConfig(cwd);
  if (!file || !options.specs?.length) return file;
  const message = "This config is not used, because specs were named.";
  // Publishing without its password or its filters would be hard to take back.
  const guards = /\b(?:auth|exclude|include|audiences)["']?\s*:/.test(readText(file));
  problems.push({
    code: "config-unused",
    severity: guards ? "warning" : "note",
    message,
    hint: "Pass --config to use both.",
    file,
  });
  return undefined;
}

/** The project's config. `switches` are the keys that its `repair` may have. */
export async function resolveConfig(
  options: ProjectOptions,
  switches: RepairSwitch[],
  problems: Problem[],
): Promise<Config> {
  const cwd = resolve(options.cwd ?? ".");
  const file = chooseFile(options, cwd, problems);
  const written = file ? await readConfig(file, problems) : (options.config ?? {});
  const checked = validate(createConfigSchema(switches), written, "config", file);
  if (checked.problems) throw new BuildError(checked.problems);

  const parsed = checked.value;
  if (options.server !== undefined) {
    const fault = findServerFault(options.server);
    if (fault) fail("server", `The server ${fault}`);
    replaceServers(parsed, options.server);
  }
  const root = file ? dirname(file) : cwd;
  const specs = (options.specs ?? []).map((spec) =>
    spec === "-" || isUrl(spec) || root === cwd ? spec : resolve(cwd, spec),
  );
  const app = detectApp(root);
  const { versions: _versions, pages: _pages, ...shared } = parsed;
  return {
    ...shared,
    file,
    root,
    app,
    out: parsed.out && resolve(root, parsed.out),
    base: normalizeBase(options.base ?? (parsed.url ? new URL(parsed.url).pathname : "/")),
    apis: resolveApis(parsed, specs, { root, file, app }, problems),
    deploy: { ...parsed.deploy, target: options.target ?? parsed.deploy.target },
    audience: resolveAudience(parsed, options.audience, file, problems),
    redirects: resolveRedirects(parsed.redirects, file, problems),
    language: resolveLanguage(parsed, file, problems),
    ui: resolveUi(parsed, file),
    customCss: [parsed.customCss].flat().map((path) => resolve(root, path)),
  };
}
