/** A worker thread that writes files, so that the disk's time overlaps the rendering's. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parentPort } from "node:worker_threads";

/** Files whose contents lie one after another in `bytes`. Each has its absolute path and its length, and says if it continues a file. */
export interface Batch {
  bytes: ArrayBuffer;
  files: [file: string, size: number, continues: boolean][];
}

/** The batch's memory, to be filled again, or what stopped the batch. */
export type Written = { bytes: ArrayBuffer } | { file: string; code: string; message: string };

const folders = new Set<string>();

function writeAll({ bytes, files }: Batch): Written {
  let start = 0;
  for (const [file, size, continues] of files) {
    try {
      const folder = dirname(file);
      if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
      folders.add(folder);
      writeFileSync(file, new Uint8Array(bytes, start, size), { flag: continues ? "a" : "w" });
      start += size;
    } catch (error) {
      const { code = "EIO", message } = error as NodeJS.ErrnoException;
      return { file, code, message };
    }
  }
  return { bytes };
}

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(writeAll(batch), [batch.bytes]));
