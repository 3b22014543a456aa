/** Finds the operation, tag or schema that an author names. */
import { isVersionSegment, pathShape, unversionedShape } from "../../site/data/match.ts";
import { findTag } from "../model/find-tag.ts";
import type { Model, OperationEntry, SchemaEntry, TagEntry } from "../model/model.ts";
import { type Located, readWrittenPath, routeLabel } from "../openapi/operations.ts";

export type TargetKind = "operation" | "tag" | "schema";

/** An operation by id, or by method and path. */
export function operationNamed<T extends Located>(operations: T[], name: string): T | undefined {
  const byId = operations.find(({ operation }) => operation.operationId === name);
  const [, method, written] = /^([a-z]+)\s+(\S.*)$/i.exec(name.trim()) ?? [];
  if (byId || !method || !written) return byId;
  const alike = operations.filter((entry) => entry.method === method.toLowerCase());
  const path = written.replace(/^\/?/, "/");
  const exact =
    alike.find((entry) => [entry.path, readWrittenPath(entry)].includes(written)) ??
    alike.find((entry) => pathShape(entry.path) === pathShape(path));
  if (exact) return exact;
  // In a spec that has /v1/ and /v2/ side by side, a page about one is not about the other.
  const findVersionPrefix = (other: string) => other.split("/").find(isVersionSegment);
  if (findVersionPrefix(path) && operations.some((entry) => findVersionPrefix(entry.path) === findVersionPrefix(path)))
    return undefined;
  return alike.find((entry) => unversionedShape(entry.path) === unversionedShape(path));
}

/** A schema by its name on the site, or by the scanner's. */
export const findSchema = ({ schemas }: Model, name: string): SchemaEntry | undefined =>
  schemas.get(name) ?? [...schemas.values()].find(({ scannedName }) => scannedName === name);

/** An operation by id or by `METHOD /path`, a tag by name, or a schema by name. */
export function findTarget(model: Model, kind: "operation", name: string): OperationEntry | undefined;
export function findTarget(
  model: Model,
  kind: TargetKind,
  name: string,
): OperationEntry | TagEntry | SchemaEntry | undefined;
export function findTarget(model: Model, kind: TargetKind, name: string) {
  if (kind === "operation") return operationNamed(model.operations, name);
  return kind === "schema" ? findSchema(model, name) : findTag(model, name);
}

/** Every name by which a kind of target can be found, for suggestions. */
export function targetNames(model: Model, kind: TargetKind): string[] {
  if (kind !== "operation") return [...(kind === "tag" ? model.tags : model.schemas).keys()];
  return model.operations.flatMap((entry) => [routeLabel(entry), ...(entry.id ? [entry.id] : [])]);
}
