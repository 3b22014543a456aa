/** A worker thread that writes files, so that the disk's time overlaps the rendering's. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parentPort } from "node:worker_threads";

/** Contents that lie one after another in `bytes`. Each has the absolute paths of its files and its length, and says if it continues them. */
export interface Batch {
  bytes: ArrayBuffer;
  contents: [files: string[], size: number, continues: boolean][];
}

/** The batch's memory, to be filled again, or what stopped the batch. */
export type Written = { bytes: ArrayBuffer } | { file: string; code: string; message: string };

const folders = new Set<string>();

function writeAll({ bytes, contents }: Batch): Written {
  let start = 0;
  for (const [files, size, continues] of contents) {
    for (const file of files) {
      try {
        const folder = dirname(file);
        if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
        folders.add(folder);
        writeFileSync(file, new Uint8Array(bytes, start, size), { flag: continues ? "a" : "w" });
      } catch (error) {
        const { code = "EIO", message } = error as NodeJS.ErrnoException;
        return { file, code, message };
      }
    }
    start += size;
  }
  return { bytes };
}

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(writeAll(batch), [batch.bytes]));
