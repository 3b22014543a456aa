/** A response's links: the operations that a client can call next, and with what. */

import type { Response } from "../../site/data/openapi.ts";
import { asObject, type JsonObject, stringsIn } from "../base/json.ts";
import { t } from "../base/translate.ts";
import { deref, fromRef, toPointer } from "../openapi/pointer.ts";
import type { Model, OperationEntry } from "./model.ts";
import { type Fact, showValue } from "./value-facts.ts";

export interface LinkFacts {
  name: string;
  /** Absent when this version has no such operation. */
  target: OperationEntry | undefined;
  /** The target as the spec names it. */
  written: string;
  description: string | undefined;
  facts: Fact[];
}

function findTarget(operations: OperationEntry[], { operationId, operationRef }: JsonObject) {
  if (typeof operationId === "string") return operations.find(({ operation }) => operation.operationId === operationId);
  const path = typeof operationRef === "string" ? fromRef(operationRef) : undefined;
  return path && operations.find(({ at }) => at[1] === path[1] && toPointer(at) === toPointer(path));
}

/** The links of a response. */
export function describeLinks({ spec, operations }: Model, response: Response): LinkFacts[] {
  const { links }: JsonObject = response;
  return Object.entries(asObject(links)).map(([name, written]) => {
    const link = deref(spec, asObject(written));
    const facts = Object.entries(asObject(link.parameters)).map(
      ([parameter, value]): Fact => [t("fact.parameter", { name: parameter }), showValue(value)],
    );
    if (link.requestBody !== undefined) facts.push([t("operation.requestBody"), showValue(link.requestBody)]);
    for (const url of stringsIn([asObject(link.server).url])) facts.push([t("fact.server"), url]);
    return {
      name,
      target: findTarget(operations, link),
      written: stringsIn([link.operationId, link.operationRef])[0] ?? "",
      description: stringsIn([link.description])[0],
      facts,
    };
  });
}
