import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { failToWrite } from "./output-folder.ts";

/** Writes a file so that a failure leaves the old one as it was. */
export function writeWhole(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
    if (existing && (!existing.isFile() || path.startsWith("/dev/"))) {
      writeFileSync(path, text);
      return;
    }
    const file = existing ? realpathSync(path) : path;
    const draft = `${file}.${process.pid}.tmp`;
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    failToWrite(error, path);
  }
}
