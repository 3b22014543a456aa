/** The rules that make raw scanner output read well. They change what pages show, and never the downloads. */
import type { Grouping } from "./tags.ts";

/** Each can be turned off under the config key `repair`. */
export const READING_RULES = [
  { id: "group-by-path", summary: "operations grouped by path where tags say nothing" },
  { id: "scanner-summaries", summary: "summaries that are only a path, a name from the code or a placeholder ignored" },
  { id: "stock-comments", summary: "frameworks' stock comments left out of summaries and descriptions" },
  { id: "derived-labels", summary: "operations with no summary labelled from their ids and routes" },
  { id: "long-summaries", summary: "summaries that are paragraphs moved to the description" },
  { id: "distinct-labels", summary: "operations of a group that share a label told apart" },
  { id: "believable-samples", summary: "sample values that fit their names" },
  { id: "php-notes", summary: "comments in samples where a PHP server may refuse what the spec allows" },
  { id: "empty-tags", summary: "tags such as v1 and default replaced by groups by resource" },
  { id: "tag-names", summary: "tags that are class names shown as headings" },
  { id: "schema-titles", summary: "generated schema names replaced by readable ones" },
  { id: "wrapper-schemas", summary: "one-use schemas with generated names left out of the sidebar" },
  { id: "placeholders", summary: "a scanner's own title, version, contact and licence noted" },
  { id: "version-marks", summary: "what a version added or deprecated marked with that version" },
] as const;

/** How a spec is read into a model. */
export interface Reading {
  grouping: Grouping;
  /** The config's `rename.tags`. The names that it gives stay as they are. */
  tagNames?: Record<string, string> | undefined;
  /** What the config's `rename.schemas` puts at the start of names. Those names stay as they are. */
  schemaPrefixes?: string[];
  /** Tags that an author's page describes, which therefore do not give way to other groups. */
  keptTags?: string[];
  /** The server is written in PHP. */
  isPhp?: boolean;
  /** `false` for each rule that is turned off. */
  rules: Partial<Record<(typeof READING_RULES)[number]["id"], boolean | undefined>>;
}

/** Every rule on. */
export const DEFAULT_READING: Reading = { grouping: "all", rules: {} };
