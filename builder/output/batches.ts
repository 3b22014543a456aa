/** Packs files into blocks of memory, which pass to the writing thread and back without being copied. */
import type { Batch } from "./file-writer.ts";
import type { Content } from "./output.ts";

/** A batch is sent once it holds 500 kB. Its block has room for one more large page. */
const BYTES = { full: 500_000, block: 2_000_000 };

/** The most bytes that one unit of a JavaScript string takes in UTF-8. */
const WIDEST = 3;

export interface Packer {
  /** Adds the content of some files to the batch, or more that `continues` them, and gives its size in bytes. */
  add(files: string[], content: Content, continues?: boolean): number;
  isFull(): boolean;
  /** Gives the batch so far, and starts the next. */
  take(): Batch;
  /** Takes back a block that has been written. */
  reuse(bytes: ArrayBuffer): void;
}

/** Starts with an empty batch. */
export function startPacking(): Packer {
  const spare: ArrayBuffer[] = [];
  let block: Buffer<ArrayBuffer> | undefined;
  let contents: Batch["contents"] = [];
  let used = 0;

  function makeRoom(content: Content): Buffer {
    block ??= Buffer.from(spare.pop() ?? new ArrayBuffer(BYTES.block));
    if (used + content.length * WIDEST <= block.length) return block;
    const needed = used + Buffer.byteLength(content);
    if (needed <= block.length) return block;
    const larger = Buffer.allocUnsafeSlow(needed);
    block.copy(larger, 0, 0, used);
    spare.push(block.buffer);
    block = larger;
    return block;
  }

  return {
    add(files, content, continues = false) {
      const room = makeRoom(content);
      if (typeof content !== "string") room.set(content, used);
      const size = typeof content === "string" ? room.write(content, used) : content.length;
      const last = contents.at(-1);
      if (continues && last?.[0] === files) last[1] += size;
      else contents.push([files, size, continues]);
      used += size;
      return size;
    },
    isFull: () => used >= BYTES.full,
    take() {
      const batch = { bytes: block?.buffer ?? new ArrayBuffer(0), contents };
      [block, contents, used] = [undefined, [], 0];
      return batch;
    },
    reuse(bytes) {
      if (bytes.byteLength === BYTES.block) spare.push(bytes);
    },
  };
}
