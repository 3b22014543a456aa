import type { OperationKey } from "./page.ts";

const VERSION_SEGMENT = /^v\d+(?:[._]\d+)*(?:-?(?:alpha|beta|rc)\d*)?$/i;
const NUMBERED_SEGMENT = /^(?:\d+\.\d+(?:\.\d+)?|\d{4}-\d\d-\d\d)$/;

/** Whether a path segment names an API version, as `v2`, `v1beta1` and `2024-06-01` do. */
export const isVersionSegment = (segment: string): boolean =>
  VERSION_SEGMENT.test(segment) || NUMBERED_SEGMENT.test(segment);

/** A path without its parameters' names, so that `/pets/{id}` and `/pets/{petId}` compare equal. */
export const pathShape = (path: string): string => path.replace(/\{[^{}]*\}/g, "{}").replace(/(.)\/$/, "$1");

/** A path's shape without its version segments. */
export const unversionedShape = (path: string): string =>
  pathShape(path)
    .split("/")
    .filter((segment) => !isVersionSegment(segment))
    .join("/");

/** The tests for whether operations in two versions are the same operation, most reliable first. */
const IDENTITIES: ((key: OperationKey) => string | undefined)[] = [
  ({ id, method, path }) => id && `${id} ${method} ${path}`,
  ({ id }) => id,
  ({ method, path }) => `${method} ${pathShape(path)}`,
  ({ method, path }) => `${method} ${unversionedShape(path)}`,
];

/** Finds an operation among those of another version. */
export function findOperation<T extends OperationKey>(wanted: OperationKey, candidates: T[]): T | undefined {
  for (const identity of IDENTITIES) {
    const key = identity(wanted);
    const found = key ? candidates.find((candidate) => identity(candidate) === key) : undefined;
    if (found) return found;
  }
  return undefined;
}
