import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { BuildError, didYouMean, errorCode, errorMessage, fail, type Problem } from "../problem.ts";
import { decode } from "./decode.ts";
import { describeGuess } from "./encoding-problem.ts";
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

/** The text of some bytes, with a note or a warning if their encoding had to be guessed. */
export function decodeText(bytes: Uint8Array, file: string, problems: Problem[] = [], charset?: string): string {
  const { text, guess } = decode(bytes, charset);
  if (guess) problems.push(describeGuess(guess, bytes, file));
  return text;
}

/** A file's text, however it was saved. Leave out `problems` only where another read of the file reports them. */
export const readText = (file: string, problems?: Problem[]): string => decodeText(readBytes(file), file, problems);
