import type { Nodes } from "mdast";
import type { EmbedKind } from "../../../site/components/lookup.ts";
import type { Place, Problem } from "../../base/problem.ts";

/** Something that a page points at, which only a version's model can confirm. */
export interface Reference extends Place {
  kind: EmbedKind;
  /** What the compiled page will ask for. */
  target: string;
  /** What the author wrote. */
  written: string;
  isImage?: boolean;
  targetFile?: string;
}

/** What the remark plugins learn about one file while it compiles. */
export interface Inspection {
  file: string;
  /** The project's folder. */
  root: string;
  /** The names that the file imports or exports. */
  declared: Set<string>;
  references: Reference[];
  problems: Problem[];
  /** The text of a first-level heading that opened the page. */
  title?: string;
}

/** Where a node is in the file. */
export const locateNode = ({ position }: Nodes, { file }: Inspection): Place => ({
  file,
  line: position?.start.line,
  column: position?.start.column,
});

/** How to write a brace in prose. */
export const BRACE_HINT = "In MDX, { starts code. Write `{id}` in backticks, or escape it as \\{id}.";
