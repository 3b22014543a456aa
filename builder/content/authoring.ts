import type { Bundler } from "./bundler.ts";
import type { Checklist } from "./checklist.ts";
import { createChecklist } from "./checklist.ts";

/** What one run knows about the author's pages, across all versions. */
export interface Authoring {
  bundler: Bundler;
  /** What pages name, such as an operation or a heading, and whether any version has it. */
  checklist: Checklist;
  /** The files of pages that are left out on purpose. A link to one is plain text, and no mistake. */
  withheld: Set<string>;
}

/** Starts a run with nothing checked or withheld. */
export const startAuthoring = (bundler: Bundler): Authoring => ({
  bundler,
  checklist: createChecklist(),
  withheld: new Set(),
});
