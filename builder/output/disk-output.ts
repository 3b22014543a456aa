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

/**
 * A large file's pieces are joined into runs of about this many characters. Much shorter ones would each cost a call to
 * encode, and V8 asks the system for fresh memory for every text of over 128 kB.
 */
const RUN = 8000;

interface LargeFile {
  paths: string[];
  make(): Iterable<string>;
}

function* joinInRuns(pieces: Iterable<string>): Generator<string> {
  let run = "";
  for (const piece of pieces) {
    run += piece;
    if (run.length < RUN) continue;
    yield run;
    run = "";
  }
  yield run;
}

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
  const pending = new Map<string, (() => Content) | LargeFile>();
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

  /** Hands the batch to the writer, and lets other work run. */
  async function sendBatch(): Promise<void> {
    const batch = packer.take();
    writer.postMessage(batch, [batch.bytes]);
    onWritten(sizes.size);
    if (++waiting > MOST_WAITING) await awaitOldest();
    await setImmediate();
    signal?.throwIfAborted();
  }

  function locate(path: string): string {
    const file = join(folder, path);
    if (path.includes("..") && !isInside(folder, file)) throw new Error(`${path} is outside the output folder.`);
    return file;
  }

  function recordSize(path: string, size: number): void {
    sizes.set(path, size);
    pending.delete(path);
  }

  async function packLarge(large: LargeFile): Promise<void> {
    // A file that was added later may have taken one of the paths.
    const paths = large.paths.filter((path) => pending.get(path) === large);
    const files = paths.map(locate);
    let size = 0;
    for (const run of joinInRuns(large.make())) {
      size += packer.add(files, run, size > 0);
      for (const path of paths) recordSize(path, size);
      if (packer.isFull()) await sendBatch();
    }
  }

  return {
    sizes,
    add: (path, make) => pending.set(path, make),
    addLarge(paths, make) {
      const large = { paths, make };
      for (const path of paths) pending.set(path, large);
    },
    has: (path) => pending.has(path) || sizes.has(path),
    close: () => writer.terminate(),
    async flush() {
      // Making a file may add others, which this loop then reaches.
      for (const [path, file] of pending) {
        if (typeof file === "function") recordSize(path, packer.add([locate(path)], file()));
        else await packLarge(file);
        if (packer.isFull() || pending.size === 0) await sendBatch();
      }
      while (waiting > 0) await awaitOldest();
    },
  };
}
