import { closest, distance } from "fastest-levenshtein";

export type Severity = "error" | "warning" | "note";

/** Where a problem is. A pointer becomes a line and column only when it is printed. */
export interface Place {
  /** An absolute path, a URL, or a name such as `<stdin>`. */
  file?: string | undefined;
  pointer?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

/** Something wrong with the input, or something that was done about it. */
export interface Problem extends Place {
  code: string;
  severity: Severity;
  message: string;
  hint?: string | undefined;
  /** Text to show as it is, such as a command's output. */
  detail?: string | undefined;
}

/** Bad input: the work stopped, and `problems` says why. */
export class BuildError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(
      problems
        .filter((problem) => problem.severity === "error")
        .map((problem) => (problem.file ? `${problem.file}: ${problem.message}` : problem.message))
        .join("\n"),
    );
    this.name = "BuildError";
    this.problems = problems;
  }
}

/** Stops the work with one error. */
export function fail(code: string, message: string, rest: Omit<Problem, "code" | "severity" | "message"> = {}): never {
  throw new BuildError([{ code, severity: "error", message, ...rest }]);
}

/** Stops the work if any of the problems is an error. */
export function failOnErrors(problems: Problem[]): void {
  if (problems.some((problem) => problem.severity === "error")) throw new BuildError(problems);
}

/** The message of whatever was thrown. */
export const errorMessage = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The system's code for whatever was thrown, such as `ENOENT`. */
export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;

/** The choice most like the given word, however far off. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const lowered = choices.map((choice) => choice.toLowerCase());
  return choices.length > 0 ? choices[lowered.indexOf(closest(word.toLowerCase(), lowered))] : undefined;
}

/** `Did you mean "x"?` when one of the choices is close enough to be a slip. */
export function didYouMean(word: string, choices: readonly string[]): string | undefined {
  const best = nearest(word, choices);
  if (best === undefined) return undefined;
  const close = distance(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, word.length / 3);
  return close ? `Did you mean "${best}"?` : undefined;
}

/** A number with its noun: `1 page`, `1,200 pages`. */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;

/** The problems without repeats, since a page is looked at once for each version. */
export const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(
    problems.map((problem) => [
      JSON.stringify([problem.code, problem.file, problem.pointer, problem.line, problem.column, problem.message]),
      problem,
    ]),
  ).values(),
];
