/**
 * V8 lets its heap grow to four times what is in use before it collects again. That is quickest for most builds, but a
 * very large spec, or a site of many versions, would take gigabytes that hold only garbage.
 */
import { getHeapStatistics, setFlagsFromString } from "node:v8";

const LARGE_HEAP = 150_000_000;

let isLimited = false;

/** Once the heap is over 150 MB, lets it grow by only 30% between collections. Call it now and then. */
export function limitHeapGrowth(): void {
  if (isLimited || getHeapStatistics().used_heap_size <= LARGE_HEAP) return;
  setFlagsFromString("--heap-growing-percent=30");
  isLimited = true;
}
