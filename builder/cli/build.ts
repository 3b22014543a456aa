import { existsSync } from "node:fs";
import { constants } from "node:os";
import { resolve } from "node:path";
import { displayPath } from "../base/paths.ts";
import { BuildError, counted } from "../base/problem.ts";
import { type BuildResult, build } from "../commands/build.ts";
import { DEFAULT_OUT } from "../commands/out-folder.ts";
import { CONFIG_NAMES } from "../config/read.ts";
import { TARGET_NAMES } from "../config/target-names.ts";
import type { FolderReport } from "../pipeline/report.ts";
import { columns, command, PROJECT_FLAGS } from "./command.ts";
import { watchHeap } from "./heap.ts";
import { inert, printProblems, styled } from "./print.ts";
import { progressLine } from "./progress.ts";

/** A path as one word of a shell command. */
const quoted = (path: string) => (/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`);

/** For example `3 pages from pages/`, or `0 pages`. */
const describeFolders = (folders: FolderReport[], noun: string) =>
  folders.map(({ folder, count }) => `${counted(count, noun)} from ${inert(folder)}/`).join(", ") || counted(0, noun);

/** Whether `specsite preview` finds the folder that these arguments build into, without being told. */
function isFoundByPreview(
  specs: string[],
  { out, config }: { out?: string; config?: string },
  folder: string,
): boolean {
  const hasConfig = CONFIG_NAMES.some((name) => existsSync(name));
  return hasConfig ? specs.length === 0 && !out && !config : folder === resolve(DEFAULT_OUT);
}

function printSummary(
  { versions, pages, staticFiles, problems, files, bytes, out, deploy }: BuildResult,
  isFound: boolean,
): void {
  const folder = displayPath(out, process.cwd());
  const warnings = problems.filter(({ severity }) => severity === "warning").length;
  const size = `${counted(files, "file")}, ${(bytes / 1e6).toFixed(1)} MB${warnings > 0 ? `, ${counted(warnings, "warning")}` : ""}`;
  const rows = versions.map(({ url, spec, operations, webhooks }): [string, string] => [
    url,
    `${counted(operations.length, "operation")}${webhooks.length > 0 ? ` and ${counted(webhooks.length, "webhook")}` : ""} from ${inert(spec)}`,
  ]);
  console.log(`${styled("green", "Built")} ${folder} in ${process.uptime().toFixed(1)} s: ${size}\n${columns(rows)}`);
  console.log(`  ${describeFolders(pages, "page")}; ${describeFolders(staticFiles, "static file")}`);
  console.log(`See it with: specsite preview${isFound ? "" : ` ${quoted(folder)}`}`);
  const { target, auth, next } = deploy;
  const login = auth ? ["# Make an ENTRY for each user with: specsite passwd USER"] : [];
  const verify = auth
    ? [
        "specsite verify URL",
        "# An earlier deployment's own URL keeps the users that it had, or no gate at all. Delete old ones.",
      ]
    : [];
  const steps = target === "static" ? next : [`cd ${quoted(folder)}`, ...login, ...next, ...verify];
  console.log(`To deploy it:\n${steps.map((step) => `  ${step}`).join("\n")}`);
}

/** `specsite build` */
export default command({
  arguments: ["[SPEC...]", 0, Infinity],
  flags: {
    ...PROJECT_FLAGS,
    out: { value: "DIR", help: "The folder to write. Default: the config's out, else dist" },
    target: { value: "HOST", choices: TARGET_NAMES, help: `The host to build for: ${TARGET_NAMES.join(", ")}` },
    strict: { help: "Fail on warnings" },
    verbose: { help: "List every repair, not just their counts" },
    report: { value: "FILE", help: "Write the versions, operations and problems as JSON" },
  },
  async run(specs, values) {
    const progress = progressLine();
    const tendHeap = watchHeap();
    const onProgress: typeof progress.show = (state) => {
      tendHeap(state.step);
      progress.show(state);
    };
    const stopper = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => stopper.abort(signal));
    try {
      const result = await build({ ...values, specs, signal: stopper.signal, onProgress }).finally(progress.clear);
      printProblems(result.problems, values.verbose);
      printSummary(result, isFoundByPreview(specs, values, result.out));
      return 0;
    } catch (error) {
      if (!stopper.signal.aborted) {
        if (!(error instanceof BuildError)) throw error;
        printProblems(error.problems, values.verbose);
        return 1;
      }
      console.error("Stopped. The previous site is unchanged.");
      return 128 + constants.signals[stopper.signal.reason as "SIGINT" | "SIGTERM"];
    }
  },
});
