/** A fault that was never mended is in every tag of a spec. It is enough to hear of it once. */
import { resolve } from "node:path";
import type { Problem } from "../../base/problem.ts";
import { findCheckedOut } from "./reread.ts";

const identify = ({ file = "", code, pointer, line, message }: Problem) =>
  JSON.stringify([findCheckedOut(file) ?? resolve(file), code, pointer, line, message]);

/**
 * Leaves out a commit's notes and warnings that the same file has in the work tree, or in a commit that was built
 * later, which is a newer one.
 */
export function dropRepeats(problems: Problem[]): Problem[] {
  const isCommitted = ({ file = "" }: Problem) => findCheckedOut(file) !== undefined;
  const committed = problems.filter(isCommitted);
  if (committed.length === 0) return problems;
  const inWorkTree = problems.filter((problem) => !isCommitted(problem));
  const newest = new Map([...committed, ...inWorkTree].map((problem) => [identify(problem), problem.file]));
  const isRepeat = (problem: Problem) => isCommitted(problem) && newest.get(identify(problem)) !== problem.file;
  return problems.filter((problem) => problem.severity === "error" || !isRepeat(problem));
}
