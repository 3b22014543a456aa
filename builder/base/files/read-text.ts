import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { BuildError, didYouMean, errorCode, errorMessage, fail, type Problem } from "../problem.ts";
import { decode } from "./decode.ts";
import { checkSize } from "./limits.ts";

function similarFile(file: string): string | undefined {
  try {
    return didYouMean(basename(file), readdirSync(dirname(file)));
  } catch {
    return undefined;
  }
}

/** A file's bytes, or an error that says why they cannot be had. */
export function readBytes(file: string): Buffer {
  try {
    const stats = statSync(file);
    if (stats.isDirectory())
      fail("unreadable", "This is a folder, not a file.", { file, hint: "Name a file inside it." });
    if (!stats.isFile() && !stats.isFIFO()) fail("unreadable", "This is not a regular file.", { file });
    checkSize(stats.size, file);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof BuildError) throw error;
    if (errorCode(error) !== "ENOENT") fail("unreadable", `The file cannot be read: ${errorMessage(error)}`, { file });
    const hint = similarFile(file) ?? "Check the path. Paths in a config are relative to the config file.";
    return fail("not-found", "The file does not exist.", { file, hint });
  }
}

/** The text of some bytes, with a note if their encoding had to be guessed. */
export function decodeText(bytes: Uint8Array, file: string, problems: Problem[] = []): string {
  const { text, guessed } = decode(bytes);
  if (guessed) {
    // Western text seldom has three accented letters in a row. Another code page read this way always does.
    const message = "The file is not UTF-8, so it was read as Windows-1252.";
    problems.push({
      code: "encoding",
      severity: /[\u00a1-\u00ff]{3}/.test(text) ? "warning" : "note",
      message,
      hint: "If letters look wrong, save it as UTF-8.",
      file,
    });
  }
  return text;
}

/** A file's text, however it was saved. */
export const readText = (file: string, problems?: Problem[]): string => decodeText(readBytes(file), file, problems);
