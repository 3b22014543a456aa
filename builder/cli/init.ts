import { counted, type Problem } from "../base/problem.ts";
import { initProject } from "../commands/init.ts";
import { command } from "./command.ts";
import { printProblems } from "./print.ts";

/** `specsite init` */
export default command({
  arguments: ["", 0, 0],
  flags: {},
  async run() {
    const problems: Problem[] = [];
    const { files, needsSpec, history } = await initProject(process.cwd(), problems);
    printProblems(problems);
    for (const { path, written } of files)
      console.log(written ? `Wrote ${path}` : `Kept ${path}, which exists already`);
    if (needsSpec) console.log("No spec was found. Run your scanner, or name its file in the config.");
    if (history)
      console.log(
        `${history.spec} is in git, with ${counted(history.tagCount, "tag")}. For a version from each, uncomment the git line in the config.`,
      );
    console.log("Next: specsite build");
    return 0;
  },
});
