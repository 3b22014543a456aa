import { groupBy } from "../base/json.ts";
import { counted, type Problem } from "../base/problem.ts";
import { type CheckResult, check } from "../commands/check.ts";
import { withLines } from "../load/locate.ts";
import { listCoverageRows, shareText } from "../pipeline/audit/coverage.ts";
import { toReport } from "../pipeline/report.ts";
import { annotation } from "./annotations.ts";
import { columns, command, PROJECT_FLAGS, UsageError } from "./command.ts";
import { inert, printProblems, styled } from "./print.ts";

const SHOWN = 10;

function printText({ coverage, versions }: CheckResult, verbose: boolean): void {
  for (const { api, id, coverage: own, gaps } of versions) {
    console.log(`${styled("bold", api ? `${api}/${id}` : id)}: ${shareText(own)} documented`);
    const rows = listCoverageRows(own);
    if (rows.length > 0) console.log(columns(rows.map((tag) => [inert(tag.name), shareText(tag)])));
    for (const [code, all] of groupBy(gaps, (gap) => gap.code)) {
      const shown = verbose ? all : all.slice(0, SHOWN);
      console.log(
        `\n  ${code}: ${counted(all.length, "operation")}${shown.map(({ message }) => `\n    ${inert(message)}`).join("")}`,
      );
      if (shown.length < all.length) console.log(`    and ${all.length - shown.length} more; --verbose lists them`);
    }
    console.log();
  }
  if (versions.length > 0) console.log(`Coverage: ${shareText(coverage)}`);
}

/** `specsite check` */
export default command({
  arguments: ["[SPEC...]", 0, Infinity],
  flags: {
    ...PROJECT_FLAGS,
    routes: { value: "FILE", help: "The output of php artisan route:list --json" },
    "min-coverage": { value: "N", help: "Fail when less than N percent of the operations are documented" },
    format: { value: "FORMAT", choices: ["text", "json", "github"], help: "text, json, or github for annotations" },
    strict: { help: "Fail on warnings" },
    verbose: { help: "List everything" },
  },
  async run(specs, { "min-coverage": minimum = "0", format = "text", strict, verbose = false, ...options }) {
    const least = Number(minimum.replace(/%$/, ""));
    if (!(least >= 0 && least <= 100))
      throw new UsageError(`--min-coverage must be a number from 0 to 100, not "${minimum}".`);
    const result = await check({ ...options, specs });
    const { coverage, versions, problems } = result;
    if (coverage.documented * 100 < least * coverage.total) {
      problems.push({
        code: "coverage",
        severity: "error",
        message: `Coverage is ${shareText(coverage)}, below the minimum of ${least}%.`,
      });
    }
    const everything = (): Problem[] => withLines([...problems, ...versions.flatMap(({ gaps }) => gaps)]);

    if (format === "json") {
      const listed = versions.map(({ api, id, coverage: own }) => ({ id, ...(api && { api }), coverage: own }));
      console.log(
        JSON.stringify(
          { coverage, versions: listed, problems: toReport({}, everything(), process.cwd()).problems },
          null,
          2,
        ),
      );
    } else if (format === "github") {
      console.log([...everything().map(annotation), `Coverage: ${shareText(coverage)}`].join("\n"));
    } else {
      printText(result, verbose);
      printProblems(problems, verbose, Infinity);
    }
    return problems.some(({ severity }) => severity === "error" || (strict && severity === "warning")) ? 1 : 0;
  },
});
