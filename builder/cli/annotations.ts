import { displayPath } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";

const LEVELS = { error: "error", warning: "warning", note: "notice" };

const escapeData = (text: string) => text.replace(/[%\p{Cc}]/gu, encodeURIComponent);
const escapeProperty = (text: string) => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** A problem as a GitHub Actions workflow command, which shows it on the line in a pull request. */
export function annotation({ severity, code, message, hint, file, line, column }: Problem): string {
  const properties = Object.entries({
    file: file && displayPath(file, process.env.GITHUB_WORKSPACE ?? process.cwd()),
    line,
    col: column,
    title: code,
  });
  const given = properties
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${LEVELS[severity]} ${given.join(",")}::${escapeData(hint ? `${message}\n${hint}` : message)}`;
}
