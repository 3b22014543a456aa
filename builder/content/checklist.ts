import { nearest, type Problem } from "../base/problem.ts";

/**
 * Things that pages name, of which each must exist in at least one version. A page may well mention an
 * operation that an old version lacks, so nothing is a mistake until every version has been seen.
 */
export function createChecklist() {
  const found = new Set<string>();
  const missing = new Map<string, { problem: Problem; name: string; choices: string[] }>();
  return {
    /** Records one version's answer. `problem` is reported only if no version has the thing. */
    tick(problem: Problem, exists: boolean, name = "", choices: () => string[] = () => []): void {
      const key = [problem.file, problem.line, problem.column, problem.message].join("\n");
      if (exists) found.add(key);
      if (found.has(key)) return;
      const best = nearest(name, choices());
      missing.set(key, {
        problem,
        name,
        choices: [...(missing.get(key)?.choices ?? []), ...(best === undefined ? [] : [best])],
      });
    },

    /** What no version had, each with its nearest match. */
    unticked: (): Problem[] =>
      [...missing]
        .filter(([key]) => !found.has(key))
        .map(([, { problem, name, choices }]) =>
          choices.length > 0 ? { ...problem, hint: `The nearest match is "${nearest(name, choices)}".` } : problem,
        ),
  };
}

export type Checklist = ReturnType<typeof createChecklist>;
