import { initProject } from "../config/init.ts";
import type { Problem } from "../problem.ts";
import { command } from "./command.ts";
import { printProblems } from "./print.ts";

/** `specsite init` */
export default command({
  arguments: ["", 0, 0],
  flags: {},
  async run() {
    const problems: Problem[] = [];
    const files = initProject(process.cwd(), problems);
    printProblems(problems);
    for (const { path, written } of files)
      console.log(written ? `Wrote ${path}` : `Kept ${path}, which exists already`);
    console.log("Next: specsite build");
    return 0;
  },
});
