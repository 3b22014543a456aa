import { styleText } from "node:util";
import { withLines } from "../load/locate.ts";
import type { Problem, Severity } from "../problem.ts";
import { displayPath } from "../report.ts";

type Style = Parameters<typeof styleText>[0];

const COLOURS: Record<Severity, Style> = { error: "red", warning: "yellow", note: "cyan" };

/** Whether a person is watching, as opposed to a log. */
export const isInteractive = (): boolean =>
  process.stderr.isTTY === true && !process.env.CI && process.env.TERM !== "dumb";

/** Text in a style, where that will show as one. */
export const styled = (style: Style, text: string): string =>
  isInteractive() && process.stdout.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text;

/** Text from a spec on one line, with nothing that a terminal or a CI log would obey. */
export const inert = (text: string): string => text.replace(/\s*\n\s*/g, " ").replace(/\p{Cc}/gu, "\uFFFD");

function placeText({ file, line, column, pointer }: Problem): string {
  if (!file) return "";
  const name = displayPath(file, process.cwd());
  return line === undefined ? `${name}${pointer ? `#${pointer}` : ""}` : [name, line, column].filter(Boolean).join(":");
}

/** A problem as lines of text: where, what and why, then the hint apart. */
export function formatProblem(problem: Problem): string {
  const { severity, code, message, hint, detail } = problem;
  const place = inert(placeText(problem));
  return [
    `${styled(COLOURS[severity], severity)} ${place && `${styled("bold", place)}: `}${inert(message)} ${styled("dim", `[${code}]`)}`,
    ...(detail ? detail.split("\n").map((line) => `  | ${inert(line)}`) : []),
    ...(hint ? [`  ${styled("dim", "hint:")} ${inert(hint)}`] : []),
  ].join("\n");
}

/** Prints problems to standard error, the worst last, where the eye lands. */
export function printProblems(problems: Problem[]): void {
  const order: Severity[] = ["note", "warning", "error"];
  const sorted = withLines(problems).sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  for (const problem of sorted) console.error(formatProblem(problem));
}
