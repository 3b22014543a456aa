import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isInside } from "../inside.ts";
import type { Content, Output } from "./output.ts";
import { failToWrite } from "./output-folder.ts";

export interface DiskOutput extends Output {
  /** The size in bytes of each file written so far. */
  sizes: Map<string, number>;
}

/** An output that writes into a folder, a file at a time, so that memory does not grow with the site. */
export function diskOutput(
  folder: string,
  signal: AbortSignal | undefined,
  onWritten: (files: number) => void,
): DiskOutput {
  const sizes = new Map<string, number>();
  const pending = new Map<string, () => Content>();
  const folders = new Set<string>();

  const write = (path: string, content: Content) => {
    const file = join(folder, path);
    if (!isInside(folder, file)) throw new Error(`${path} is outside the output folder.`);
    try {
      if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      writeFileSync(file, content);
    } catch (error) {
      failToWrite(error, file);
    }
    sizes.set(path, Buffer.byteLength(content));
  };

  return {
    sizes,
    add: (path, make) => void pending.set(path, make),
    has: (path) => pending.has(path) || sizes.has(path),
    async flush() {
      for (const [path, make] of pending) {
        write(path, make());
        pending.delete(path);
        if (sizes.size % 50 > 0) continue;
        onWritten(sizes.size);
        await setImmediate();
        signal?.throwIfAborted();
      }
    },
  };
}
