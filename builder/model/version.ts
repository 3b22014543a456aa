import type { Spec } from "../../site/data/openapi.ts";
import type { NavNode, ProseModule } from "../../site/data/page.ts";
import type { LanguageId } from "../../site/samples/languages.ts";
import type { OperationChange } from "./changes/changes.ts";
import type { Marked } from "./history/mark-version.ts";
import type { Model, OperationEntry } from "./model.ts";
import type { Slicer } from "./slices.ts";

/** One of the author's pages, rendered for one version. */
export interface RenderedProse {
  html: string;
  markdown(): string;
  module: ProseModule;
  mode: "append" | "prepend" | "replace";
  title: string | undefined;
  description: string | undefined;
}

/** One version of one API, with all that its pages are made from. */
export interface Version extends Marked {
  api: string;
  id: string;
  label: string;
  url: string;
  /** The site's origin, when config gives it. */
  origin: string | undefined;
  /** Whether its operations can be sent from Swagger UI. */
  tryIt: boolean;
  /** The languages of its request samples. */
  samples: LanguageId[];
  previous: { label: string; url: string } | undefined;
  /** What changed since the previous version, by each operation as it is now, or as it was if it is gone. */
  changes: Map<OperationEntry, OperationChange>;
  /** Whether its API has a changelog, as any with two versions does. */
  hasChangelog: boolean;
  /** Its folder in the site, ending in a slash. */
  folder: string;
  model: Model;
  /** The displayed spec with the plain form of the author's pages in it. */
  whole(): Spec;
  /** The spec as readers download it. */
  download(): object;
  slicer: Slicer;
  addAsset: AddAsset;
  nav: NavNode[];
  /** The author's pages by the route that they appear on. */
  prose: Map<string, RenderedProse[]>;
  guides: { route: string; title: string; section: string | undefined; editUrl?: string | undefined }[];
  schemaUrl: SchemaUrl;
}

/** Adds a file that is named by its content, so that pages and versions share it, and gives its URL. */
export type AddAsset = (name: string, content: string) => string;

/** Gives the URL of a named schema's page. */
export type SchemaUrl = (name: string) => string | undefined;
