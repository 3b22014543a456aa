import type { Problem } from "../base/problem.ts";
import { exportVersion } from "../commands/export.ts";
import { writeWhole } from "../output/write-whole.ts";
import { command, PROJECT_FLAGS } from "./command.ts";
import { printProblems } from "./print.ts";

const FORMATS = { json: "openapi.json", yaml: "openapi.yaml", postman: "postman.json" } as const;

/** `specsite export` */
export default command({
  arguments: ["[SPEC...]", 0, Infinity],
  flags: {
    ...PROJECT_FLAGS,
    version: { value: "ID", help: "The version. Default: the default one" },
    api: { value: "ID", help: "The API, in a site with several. Default: the first" },
    format: {
      value: "FORMAT",
      choices: Object.keys(FORMATS) as (keyof typeof FORMATS)[],
      help: `${Object.keys(FORMATS).join(", ")}. Default: by the file's name, else json`,
    },
    out: { value: "FILE", help: "The file to write. Default: standard output" },
  },
  async run(specs, { format, ...options }) {
    const problems: Problem[] = [];
    const download = FORMATS[format ?? (/\.ya?ml$/i.test(options.out ?? "") ? "yaml" : "json")];
    const text = await exportVersion({ ...options, specs, download }, problems);
    printProblems(problems);
    if (options.out) writeWhole(options.out, text);
    else process.stdout.write(text);
    return 0;
  },
});
