/** Bounds on one input file. Each is far above real use, and refuses a file before it exhausts memory. */
import { counted, fail } from "../problem.ts";

const MB = 1024 * 1024;

export const LIMITS = {
  bytes: 200 * MB,
  /** Separators and brackets, which bound the number of values before any is built. */
  jsonValues: 10_000_000,
  yamlValues: 4_000_000,
  depth: 200,
  /** YAML aliases may expand a file to this size, or to `aliasFactor` times its own if that is more. */
  aliasBytes: 16 * MB,
  aliasFactor: 10,
};

const hint = "Split the API into several smaller specs.";

/** Refuses a file that is too large to read. */
export function checkSize(bytes: number, file: string): void {
  if (bytes > LIMITS.bytes) fail("too-large", `The file is over the limit of ${LIMITS.bytes / MB} MB.`, { file, hint });
}

/** Refuses text that would parse into too many values. */
export function checkValueCount(text: string, format: "json" | "yaml", file: string): void {
  const limit = format === "json" ? LIMITS.jsonValues : LIMITS.yamlValues;
  if (text.length <= limit) return;
  let count = 0;
  for (const mark of format === "json" ? ",[{" : ",[{\n") {
    for (let at = text.indexOf(mark); at >= 0 && count <= limit; at = text.indexOf(mark, at + 1)) count++;
  }
  if (count > limit) fail("too-large", `The file is over the limit of ${counted(limit, "value")}.`, { file, hint });
}

/** Stops with the error for data that nests too deeply. */
export function failTooDeep(file: string): never {
  return fail("too-deep", `The file nests more than ${LIMITS.depth} levels deep, or contains itself.`, {
    file,
    hint: "Name the nested schemas under components and point at them with $ref.",
  });
}

/** Refuses data that nests too deeply. */
export function checkDepth(value: unknown, file: string, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth > LIMITS.depth) failTooDeep(file);
  if (Array.isArray(value)) for (const item of value) checkDepth(item, file, depth + 1);
  else for (const key in value) checkDepth((value as Record<string, unknown>)[key], file, depth + 1);
}

/** Refuses data whose shared parts would be too large once each use has its own copy. */
export function checkExpansion(root: unknown, sourceLength: number, file: string): void {
  const sizes = new Map<object, number>();
  const measure = (value: unknown, depth: number): number => {
    if (typeof value !== "object" || value === null) return typeof value === "string" ? value.length + 4 : 4;
    if (depth > LIMITS.depth) failTooDeep(file);
    let size = sizes.get(value);
    if (size === undefined) {
      size = 8;
      for (const [key, child] of Object.entries(value)) size += key.length + measure(child, depth + 1);
      sizes.set(value, size);
    }
    return size;
  };
  const limit = Math.min(LIMITS.bytes, Math.max(LIMITS.aliasBytes, sourceLength * LIMITS.aliasFactor));
  if (measure(root, 0) > limit) {
    fail("alias-growth", `The file's aliases expand it to more than ${Math.round(limit / MB)} MB.`, {
      file,
      hint: "Use $ref in place of YAML aliases for large shared parts.",
    });
  }
  checkDepth(root, file);
}
