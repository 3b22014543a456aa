import { styleText } from "node:util";
import { groupBy } from "../base/json.ts";
import { displayPath } from "../base/paths.ts";
import { counted, type Problem, type Severity } from "../base/problem.ts";
import { dropRepeats } from "../load/git/repeats.ts";
import { withLines } from "../load/locate.ts";
import { RULES } from "../repair/rule-list.ts";
import { columns } from "./command.ts";

type Style = Parameters<typeof styleText>[0];

const COLOURS: Record<Severity, Style> = { error: "red", warning: "yellow", note: "cyan" };

/** Whether a person is watching, as opposed to a log. */
export const isInteractive = (): boolean =>
  process.stderr.isTTY === true && !process.env.CI && process.env.TERM !== "dumb";

/** Text in a style, where that will show as one. */
export const styled = (style: Style, text: string): string =>
  isInteractive() && process.stdout.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text;

/** Text from a spec on one line, with nothing that a terminal or a CI log would obey. */
export const inert = (text: string): string =>
  text.replace(/\s+/g, (gap) => (gap.includes("\n") ? " " : gap)).replace(/\p{Cc}/gu, "\uFFFD");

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

/** How many warnings of one kind are shown before the rest are only counted. */
const SHOWN = 3;

const SUMMARIES = new Map(RULES.map(({ id, summary }) => [id, summary]));

function printRepairCounts(repairs: Problem[]): void {
  for (const [file, inFile] of groupBy(repairs, (problem) => problem.file)) {
    const rows = [...groupBy(inFile, ({ code }) => code)].map(([code, all]): [string, string] => [
      `${String(all.length).padStart(5)}  ${code}`,
      SUMMARIES.get(code) ?? "",
    ]);
    console.error(
      `${counted(inFile.length, "repair")} in ${inert(displayPath(file ?? "", process.cwd()))} ${styled("dim", "(--verbose lists them)")}\n${columns(rows)}`,
    );
  }
}

/**
 * Prints problems to standard error, the worst last, where the eye lands. Unless `verbose`, repairs are counted by rule,
 * and what several versions from git share is said only of the newest.
 */
export function printProblems(all: Problem[], verbose = false, shown = SHOWN): void {
  const problems = verbose ? all : dropRepeats(all);
  if (problems.length < all.length)
    console.error(
      `${counted(all.length - problems.length, "repeat")} of the problems below in older versions ${styled("dim", "(--verbose lists them)")}`,
    );
  const isRepair = ({ code, severity }: Problem) => !verbose && severity === "note" && SUMMARIES.has(code);
  printRepairCounts(problems.filter(isRepair));

  const order: Severity[] = ["note", "warning", "error"];
  const rest = problems
    .filter((problem) => !isRepair(problem))
    .sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  const groups = [...groupBy(rest, ({ severity, code }) => (severity === "warning" ? code : severity)).values()];
  const pickShown = (group: Problem[]) => (verbose || group[0]?.severity !== "warning" ? group : group.slice(0, shown));
  const located = withLines(groups.flatMap(pickShown));
  for (const group of groups) {
    const listed = located.splice(0, pickShown(group).length);
    for (const problem of listed) console.error(formatProblem(problem));
    if (group.length > listed.length)
      console.error(
        `  and ${counted(group.length - listed.length, `more ${group[0]?.code} warning`)}; --verbose lists them`,
      );
  }
}
