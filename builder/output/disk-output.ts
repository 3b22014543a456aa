import { on } from "node:events";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { inPackage } from "../base/package-root.ts";
import { isInside } from "../base/paths.ts";
import type { Batch, Written } from "./file-writer.ts";
import type { Content, Output } from "./output.ts";
import { failToWrite } from "./output-folder.ts";

/** Files go to the writer in batches of about this many characters, and only a few batches wait at once. */
const BATCH = { size: 500_000, waiting: 12 };

export interface DiskOutput extends Output {
  /** The size in bytes of each file, once it is flushed. */
  sizes: Map<string, number>;
  /** Stops writing. */
  close(): Promise<unknown>;
}

/** An output that writes into a folder as it goes, so that memory does not grow with the site. */
export function diskOutput(
  folder: string,
  signal: AbortSignal | undefined,
  onWritten: (files: number) => void,
): DiskOutput {
  const sizes = new Map<string, number>();
  const pending = new Map<string, () => Content>();
  const writer = new Worker(inPackage("lib/builder/output/file-writer.js"), { execArgv: [] });
  const answers = on(writer, "message");
  const sent: string[][] = [];

  async function awaitOldest(): Promise<void> {
    const [answer]: [Written] = (await answers.next()).value;
    if ("file" in answer) failToWrite(Object.assign(new Error(answer.message), answer), answer.file);
    for (const [index, path] of (sent.shift() ?? []).entries()) sizes.set(path, answer.sizes[index] ?? 0);
  }

  /** Makes pending files until there are enough to send. Making one may add others. */
  function sendBatch(): void {
    const [paths, batch]: [string[], Batch] = [[], []];
    let size = 0;
    for (const [path, make] of pending) {
      if (size >= BATCH.size) break;
      const [file, content] = [join(folder, path), make()];
      if (path.includes("..") && !isInside(folder, file)) throw new Error(`${path} is outside the output folder.`);
      pending.delete(path);
      sizes.set(path, 0);
      paths.push(path);
      batch.push([file, content]);
      size += content.length;
    }
    sent.push(paths);
    writer.postMessage(batch);
  }

  return {
    sizes,
    add: (path, make) => pending.set(path, make),
    has: (path) => pending.has(path) || sizes.has(path),
    close: () => writer.terminate(),
    async flush() {
      while (pending.size > 0) {
        sendBatch();
        onWritten(sizes.size);
        if (sent.length > BATCH.waiting) await awaitOldest();
        await setImmediate();
        signal?.throwIfAborted();
      }
      while (sent.length > 0) await awaitOldest();
    },
  };
}
