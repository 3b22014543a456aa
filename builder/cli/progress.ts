import { counted } from "../base/problem.ts";
import { inert, isInteractive } from "./print.ts";

/** Shows a build's steps: one changing line on a terminal, a plain line for each step anywhere else. */
export function progressLine(interactive = isInteractive(), write = (text: string) => void process.stderr.write(text)) {
  let last = "";
  const clear = () => interactive && write("\r\x1b[2K");
  return {
    clear,
    show({ step, files }: { step: string; files: number }): void {
      clear();
      if (interactive) write(`${inert(step)}…${files > 0 ? ` ${counted(files, "file")}` : ""}`);
      else if (step !== last) write(`${inert(step)}\n`);
      last = step;
    },
  };
}
