/** A worker thread that writes files, so that the disk's time overlaps the rendering's. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parentPort } from "node:worker_threads";

/** Absolute paths and their contents. */
export type Batch = [file: string, content: string | Uint8Array][];

/** Each file's size in bytes, or what stopped the batch. */
export type Written = { sizes: number[] } | { file: string; code: string; message: string };

const folders = new Set<string>();

function writeAll(batch: Batch): Written {
  const sizes: number[] = [];
  for (const [file, content] of batch) {
    try {
      if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      writeFileSync(file, bytes);
      sizes.push(bytes.length);
    } catch (error) {
      const { code = "EIO", message } = error as NodeJS.ErrnoException;
      return { file, code, message };
    }
  }
  return { sizes };
}

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(writeAll(batch)));
