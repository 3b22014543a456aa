/** Keeps `--report` from replacing a file that the user needs. */
import { followLinks, identifyFile, isStream } from "../base/files/identity.ts";
import { isInside } from "../base/paths.ts";
import { fail } from "../base/problem.ts";
import { AUTHORED_NAME, guessFileKind, readAscii } from "../load/file-kind.ts";

/** How to go on when the report's path is refused. */
export const REPORT_HINT = "Give --report another file, such as report.json.";

const isReport = (text: string) => /^\{\s*"versions":\s*\[/.test(text) && text.includes('"problems":');

/** Whether a file holds JSON or YAML other than a report, as one that a `$ref` leads to would. */
export function holdsOtherData(file: string): boolean {
  const text = identifyFile(file) && !isStream(file) ? readAscii(file) : "";
  return /[\w"']:/.test(text) && !isReport(text);
}

/**
 * Refuses a path before the build starts. A build that fails early still writes its report, and has not yet learnt
 * which files are its inputs, so this goes by what the file looks like.
 */
export function checkReportPath(file: string, out: string): void {
  const real = followLinks(file);
  if (isInside(out, file) || isInside(followLinks(out), real)) {
    fail("output-folder", "The report cannot go inside the output folder, where it would be published.", {
      file,
      hint: "Write it elsewhere.",
    });
  }
  if (!identifyFile(file) || isStream(file)) return;
  const text = readAscii(real);
  if (isReport(text)) return;
  if (guessFileKind(real, text) ?? AUTHORED_NAME.test(real))
    fail("report", "This looks like one of the project's own sources, so it was not replaced.", {
      file,
      hint: REPORT_HINT,
    });
}
