/** A version as a Postman collection, format 2.1. */

import { groupBy } from "../../base/json.ts";
import { downloadPieces } from "../../base/json-pieces.ts";
import { readDescription } from "../../model/labels/written-text.ts";
import type { OperationEntry } from "../../model/model.ts";
import { listCredentials } from "../../model/requests/credentials.ts";
import { chooseServer, sampleRequest } from "../../model/requests/sample-request.ts";
import type { Version } from "../../model/version.ts";
import { valueAt } from "../../openapi/pointer.ts";
import { declareVariables } from "./postman-auth.ts";
import { listPostmanLimits, toPostmanRequest } from "./postman-request.ts";
import { toEntry } from "./postman-text.ts";

/** A collection is nested so deeply that indenting makes 400 kB of it about 1 MB. */
const MOST_INDENTED = 400_000;

/** The collection: a folder for each tag, and variables for the server's address and the credentials. */
export function postmanCollection({ model, label, origin, whole }: Version): Iterable<string> {
  const { spec, tags } = model;
  const operations = model.operations.filter(({ webhook }) => !webhook);
  const baseUrl = chooseServer(spec, undefined, origin);
  const variables = declareVariables(operations.map((operation) => listCredentials(spec, operation).credentials));
  const toItem = (operation: OperationEntry) => {
    const request = sampleRequest(spec, operation, origin);
    const paragraphs = [
      readDescription(operation, valueAt(whole(), [...operation.at, "description"]), model.reading.rules),
      ...request.notes,
      ...listPostmanLimits(request),
    ].filter(Boolean);
    return {
      name: operation.label,
      // Postman drops the body of a GET unless it is told not to.
      ...(request.method === "GET" && request.body && { protocolProfileBehavior: { disableBodyPruning: true } }),
      request: { ...toPostmanRequest(request, baseUrl, variables), description: paragraphs.join("\n\n") || undefined },
    };
  };
  const byTag = groupBy(operations, (operation) => operation.tags[0]);
  const collection = {
    info: {
      name: `${spec.info.title} ${label}`,
      description: whole().info.description,
      schema: "https://schema.getpostman.com/json/collection/v2.1.0/collection.json",
    },
    variable: [toEntry(["base_url", baseUrl]), ...variables.declared.map(([key, value]) => ({ key, value }))],
    item: [...tags.values()]
      .filter(({ name }) => byTag.has(name))
      .map((tag) => ({ name: tag.label, description: tag.description, item: byTag.get(tag.name)?.map(toItem) })),
  };
  return downloadPieces(collection, MOST_INDENTED);
}
