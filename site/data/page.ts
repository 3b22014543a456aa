/** The data that the builder writes and the site app reads. */
import type { DriverId, ModuleDriverId } from "./drivers.ts";
import type { JsonObject, Spec } from "./openapi.ts";

export interface VersionLink {
  id: string;
  label: string;
  url: string;
  deprecated: boolean;
}

export interface ApiLink {
  /** Empty in a site with one API. */
  id: string;
  title: string;
  /** Newest first. */
  versions: VersionLink[];
  defaultVersion: string;
}

/** The site's settings and list of APIs. */
export interface SiteData {
  title: string;
  base: string;
  logo?: { light: string; dark: string };
  links: { label: string; href: string }[];
  ui: { default: DriverId; drivers: DriverId[]; options: Record<ModuleDriverId, JsonObject> };
  tryIt: {
    enabled: boolean;
    credentials: "omit" | "same-origin" | "include";
    mock: boolean | "first";
    oauth: { clientId?: string | undefined; scopes?: string[] | undefined };
  };
  apis: ApiLink[];
  /** A hash of the build's scripts, styles and settings. The router loads a page with another stamp in full. */
  stamp: string;
}

/** The part of `SiteData` that is in the start script, since it would grow every page with each version and link. */
export type SharedSettings = Pick<SiteData, "apis" | "links" | "tryIt">;

/** The global variable in which the start script leaves them. */
export const SETTINGS_GLOBAL = "specsiteSettings";

/** What a driver is asked to show. */
export type View =
  | { kind: "operation" | "webhook"; method: string; path: string }
  /** `hasSample` says that the page shows a sample beside the driver. */
  | { kind: "schema"; name: string; hasSample?: boolean }
  | { kind: "all"; url: string; operations: number; ask: boolean };

/** The part of the spec that one page needs. `packs` are the files of large components that pages share. */
export interface Slice {
  spec: Spec;
  packs: string[];
  /** The components to take from the packs, such as `schemas/Order`. If absent, all are taken. */
  only?: string[];
}

/** The key under which the whole API's spec lists the packs that it needs. Their components are `0` in it. */
export const PACKS_KEY = "x-specsite-packs";

/** The key under which a schema in a driver's spec carries the route of its own page. */
export const ROUTE_KEY = "x-specsite-route";

/** What a built-in MDX component needs from the reader's version, looked up at build time. */
export interface Embed {
  href: string;
  label?: string;
  method?: string;
  path?: string;
  html?: string;
}

/** One of the author's pages, compiled. */
export interface ProseModule {
  url: string;
  styles: string[];
  embeds: Record<string, Embed>;
}

/** How an operation is recognised in another version. */
export interface OperationKey {
  id?: string | undefined;
  method: string;
  path: string;
}

export type PageKind = "overview" | "operation" | "webhook" | "tag" | "schema" | "guide" | "all" | "list" | "missing";

export interface PageData {
  kind: PageKind;
  title: string;
  api: string;
  version: string;
  /** The address below the version's, percent-encoded: empty, or ending in a slash. */
  route: string;
  nav: string;
  view?: View | undefined;
  operation?: OperationKey | undefined;
  /** The route of the operation's first tag. */
  tag?: string | undefined;
  prose: ProseModule[];
}

/** The parts of a page that the builder renders to HTML and the app only moves into place. */
export interface Regions {
  article: string;
  aside: string;
  plain: string;
  pager: string;
  sidebar: string;
}

/** A sidebar entry. One with children and no route is a folder; a heading is always open. */
export interface NavNode extends Partial<OperationKey> {
  label: string;
  route?: string;
  heading?: true;
  deprecated?: true;
  isNew?: true;
  children?: NavNode[];
}

/** One thing that a search can find. */
export interface SearchEntry extends Partial<OperationKey> {
  kind: "operation" | "guide" | "tag" | "schema";
  title: string;
  /** The page's title, when this is a section of it. */
  within?: string;
  route: string;
  /** Its parameters and fields, as `formatFieldTree` writes them. */
  fields?: string;
  /** Other names, such as those of variants, with spaces between. */
  names?: string;
  /** In a result, the address of the field that the query names. The route then leads to it. */
  field?: string;
  text?: string;
}

/** The window event with which `dev` has the app show the current page anew. */
export const REFRESH_EVENT = "specsite:refresh";

/** What `dev` tells the browser after each attempt to build. */
export interface DevState {
  /** Names the last build that succeeded. */
  build: string;
  errors: string[];
}
