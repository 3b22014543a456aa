import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { followLinks, isStream } from "../base/files/identity.ts";
import { keepAccess } from "./keep-access.ts";
import { failToWrite } from "./output-folder.ts";

/** Writes a file so that a failure leaves the old one as it was. The new one has the old one's mode. */
export function writeWhole(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
    if (existing && (!existing.isFile() || isStream(path))) {
      writeFileSync(path, text);
      return;
    }
    const file = followLinks(resolve(path));
    const draft = `${file}.${process.pid}.tmp`;
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text, { mode: existing ? 0o600 : 0o666 });
      if (existing) keepAccess(draft, existing);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    failToWrite(error, path, "file");
  }
}
