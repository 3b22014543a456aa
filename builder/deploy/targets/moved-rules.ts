/** Chooses the moved addresses that a host gets as redirect rules. The rest are left to the site's redirect pages. */
import { counted } from "../../base/problem.ts";
import type { Deployment } from "../deployment.ts";

/** An old address and the one that it leads to. */
export type Move = Deployment["moved"][number];

/** `/old/` as `/old`. The root becomes the empty string. */
export const trimSlash = (path: string): string => path.replace(/\/$/, "");

/** The path of the address that a move leads to, with no query, fragment or final slash. */
export const trimDestination = ({ to }: Move): string => trimSlash(to.split(/[?#]/, 1)[0] ?? "");

/** The first `limit` moves that a host's syntax can hold, and that would not lead back to their own rule. */
export const selectMoves = ({ moved }: Deployment, limit: number, canHold: (move: Move) => boolean): Move[] =>
  moved.filter((move) => trimSlash(move.from) !== trimDestination(move) && canHold(move)).slice(0, Math.max(limit, 0));

/** A remark for the printed commands, if some moves got no rule. */
export function remarkOnSkipped({ moved }: Deployment, selected: Move[]): string[] {
  const hasRule = new Set(selected);
  const skipped = moved.filter((move) => !hasRule.has(move));
  if (!skipped[0]) return [];
  return [
    `# The host's rules cannot hold ${counted(skipped.length, "redirect")}, such as ${skipped[0].from}. An old page leads on without a rule; any other file does not.`,
  ];
}
