import { stripVTControlCharacters } from "node:util";
import { counted, type Problem } from "../base/problem.ts";
import { startDev } from "../commands/dev/server.ts";
import { withLines } from "../load/locate.ts";
import { command, PROJECT_FLAGS, parsePort } from "./command.ts";
import { formatProblem, printProblems } from "./print.ts";

/** `specsite dev` */
export default command({
  arguments: ["[SPEC...]", 0, Infinity],
  flags: { ...PROJECT_FLAGS, port: { value: "N", help: "The port on 127.0.0.1. Default: 5173, or the next free one" } },
  async run(specs, { port, ...values }) {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
    let shown = new Set<string>();
    const onBuilt = (problems: Problem[], milliseconds: number) => {
      const errors = problems.filter(({ severity }) => severity === "error");
      printProblems(problems.filter((problem) => !shown.has(JSON.stringify(problem))));
      shown = new Set([
        ...(errors.length > 0 ? shown : []),
        ...problems.filter((problem) => !errors.includes(problem)).map((problem) => JSON.stringify(problem)),
      ]);
      console.log(
        errors.length > 0
          ? `${counted(errors.length, "error")}; waiting for a change`
          : `Built in ${Math.round(milliseconds)} ms`,
      );
      return withLines(errors).map((error) => stripVTControlCharacters(formatProblem(error)));
    };
    console.log(`Serving at ${await startDev({ ...values, specs, port: parsePort(port), onBuilt })}`);
    return 0;
  },
});
