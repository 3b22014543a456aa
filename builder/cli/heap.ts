/**
 * V8 lets its heap grow to four times what is in use before it collects again. That is quickest for most builds, but a
 * very large spec, or a site of many versions, would take gigabytes that hold only garbage.
 */
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { once } from "../base/once.ts";

/** A heap of up to 150 MB is left to V8. */
const LARGE_HEAP = 150_000_000;

/**
 * Gives a function to call with a build's step, now and then. Once the heap has been large, it may grow by only 30%
 * between collections. It is also collected at each new step, since a version that is done leaves most of it as garbage.
 */
export function watchHeap(): (step: string) => void {
  const limitGrowth = once(() => {
    setFlagsFromString("--heap-growing-percent=30");
    setFlagsFromString("--expose-gc");
    // Only a context that is made after the flag has the function.
    return runInNewContext("globalThis.gc") as (() => void) | undefined;
  });
  let collect: (() => void) | undefined;
  let last = "";
  return (step) => {
    if (getHeapStatistics().used_heap_size > LARGE_HEAP) collect = limitGrowth();
    if (step !== last) collect?.();
    last = step;
  };
}
