import { BuildError, type Problem } from "../problem.ts";
import type { Decoded } from "./decode.ts";

/** What to tell the user about a guessed encoding: a note where the evidence is clear, and otherwise a warning. */
export function describeGuess(
  { encoding, evidence, offset }: NonNullable<Decoded["guess"]>,
  bytes: Uint8Array,
  file: string,
): Problem {
  if (evidence === "clear") {
    const message = `The file is not UTF-8, so it was read as ${encoding}.`;
    return { code: "encoding", severity: "note", message, hint: "If letters look wrong, save it as UTF-8.", file };
  }
  const messages = {
    unclear: `The file is not UTF-8, and its text does not show for certain which encoding it is in. It was read as ${encoding}, so letters may be wrong.`,
    mixed: `The file is partly UTF-8 and partly in another encoding, which was read as ${encoding}. Letters may be wrong.`,
    damaged: `The file is not UTF-8. It was read as ${encoding}, but has bytes that are not valid in that encoding.`,
  };
  const hint =
    evidence === "mixed"
      ? "Open it as UTF-8, type the broken letters again, and save it."
      : `Save it as UTF-8, or have the tool that writes it do so. If ${encoding} is right: iconv -f ${encoding} -t UTF-8`;
  const line = bytes.subarray(0, offset).reduce((count, byte) => (byte === 0x0a ? count + 1 : count), 1);
  return { code: "encoding", severity: "warning", message: messages[evidence], hint, file, line };
}

/** Runs `parse`. If it fails, what `problems` says of the file's encoding goes with the error, as the likely cause. */
export function blameEncoding<T>(file: string, problems: Problem[], parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const guesses = problems.filter((problem) => problem.code === "encoding" && problem.file === file);
    throw new BuildError([...error.problems, ...guesses]);
  }
}
