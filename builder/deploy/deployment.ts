import { ASSETS } from "../base/assets.ts";
import type { Config } from "../config/resolve.ts";
import type { TargetName } from "../config/target-names.ts";

/** What a host is asked to do. Each target says it in its host's terms, and `preview` does it. */
export interface Deployment {
  target: TargetName;
  /** The folder, within the output, that is the host's root. */
  root: string;
  base: string;
  auth: boolean;
  /** For every response. */
  headers: Record<string, string>;
  /** Each leads everything below one path to the same place below another. */
  redirects: { from: string; to: string }[];
  /**
   * Each leads one exact address, for good, to another, and comes before `redirects`. `from` is a percent-encoded
   * path with the base, and stands for itself with and without a slash at the end. `to` is such a path or an http(s)
   * URL, and may have a query and a fragment. The config's own come first. A host may leave any out, since the site
   * also has a small page that leads on at each old address of a page.
   */
  moved: { from: string; to: string }[];
  /** The address of each version. */
  versions: string[];
  /** The address of each Atom feed. Its extension says only that it is XML, so hosts are told its type. */
  feeds?: string[];
}

/** The file in which a build leaves its `Deployment`, outside the folder that is published. */
export const DEPLOYMENT_FILE = "specsite-deploy.json";

/** The path below which every file is named by its content. */
export const assetsPath = ({ base }: Pick<Deployment, "base">): string => `${base}${ASSETS}/`;

/** `Cache-Control` for files named by their content, and for the rest. */
export const cacheRules = ({ auth }: Pick<Deployment, "auth">) =>
  auth
    ? { immutable: "private, max-age=31536000, immutable", other: "private, no-cache" }
    : { immutable: "public, max-age=31536000, immutable", other: "public, max-age=0, must-revalidate" };

/** The types that hosts tend to get wrong, by extension. */
export const CONTENT_TYPES: Record<string, string> = {
  yaml: "application/yaml; charset=utf-8",
  md: "text/markdown; charset=utf-8",
  txt: "text/plain; charset=utf-8",
};

/** The `Content-Type` of a feed. */
export const FEED_TYPE = "application/atom+xml; charset=utf-8";

/** One host. */
export interface Target {
  /** The folder, within the output, that is the host's root. */
  root: string;
  limits?: { files?: number; fileBytes?: number; totalBytes?: number; filesInFolder?: number; of: string };
  /** The host's own files, by path in the output. `name` is the site's name as hosts allow it, and `paths` are its files below `root`. */
  files(deployment: Deployment, name: string, config: Config, paths: string[]): Record<string, string>;
  /** The commands to run next, from the output folder, and any remarks, which start with `#`. */
  next(deployment: Deployment, name: string, config: Config): string[];
}

/** JSON as a file. */
export const jsonFile = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
