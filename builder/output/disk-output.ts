import { on } from "node:events";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { inPackage } from "../base/package-root.ts";
import { isInside } from "../base/paths.ts";
import { startPacking } from "./batches.ts";
import type { Written } from "./file-writer.ts";
import type { Content, Output } from "./output.ts";
import { failToWrite } from "./output-folder.ts";

/** Only this many batches of files wait for the writer at once, which bounds their memory. */
const MOST_WAITING = 24;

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
  const packer = startPacking();
  let waiting = 0;

  async function awaitOldest(): Promise<void> {
    const [answer]: [Written] = (await answers.next()).value;
    if ("file" in answer) failToWrite(Object.assign(new Error(answer.message), answer), answer.file);
    packer.reuse(answer.bytes);
    waiting--;
  }

  /** Makes pending files until there are enough to send. Making one may add others. */
  function sendBatch(): void {
    for (const [path, make] of pending) {
      if (packer.isFull()) break;
      const [file, content] = [join(folder, path), make()];
      if (path.includes("..") && !isInside(folder, file)) throw new Error(`${path} is outside the output folder.`);
      pending.delete(path);
      sizes.set(path, packer.add(file, content));
    }
    const batch = packer.take();
    writer.postMessage(batch, [batch.bytes]);
    waiting++;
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
        if (waiting > MOST_WAITING) await awaitOldest();
        await setImmediate();
        signal?.throwIfAborted();
      }
      while (waiting > 0) await awaitOldest();
    },
  };
}
