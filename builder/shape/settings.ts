/** The parts of a spec that config sets outright. */

import {
  asList,
  asObject,
  clone,
  type JsonObject,
  objectAt,
  objectsIn,
  own,
  put,
  replaceContents,
} from "../base/json.ts";
import type { Shaping } from "../config/shaping-schema.ts";
import { type Located, listOperations } from "../openapi/operations.ts";
import { deref } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";

const APPLIES = {
  all: () => true,
  secured({ operation }: Located, spec: JsonObject) {
    const alternatives = objectsIn(operation.security ?? spec.security);
    return alternatives.length > 0 && alternatives.every((schemes) => Object.keys(schemes).length > 0);
  },
  withBody: ({ operation }: Located) => operation.requestBody !== undefined,
  withPathParameters: ({ path }: Located) => path.includes("{"),
};

/** Adds standard responses and descriptions, only where the spec has none. */
export function addResponses(spec: JsonObject, standard: NonNullable<Shaping["responses"]>): void {
  for (const located of listOperations(spec).filter(({ webhook }) => !webhook)) {
    for (const [code, { description, addTo, content }] of Object.entries(standard)) {
      const response = own(located.operation.responses, code);
      if (response === undefined) {
        if (addTo && APPLIES[addTo](located, spec))
          put(objectAt(located.operation, "responses"), code, clone({ description, ...(content && { content }) }));
      } else if (!deref(spec, response).description?.trim())
        replaceContents(response, Object.entries({ ...clone(deref(spec, response)), description }));
    }
  }
}

/** Gives each schema with a custom format what config says that format means. */
export function mapFormats(spec: JsonObject, formats: Record<string, JsonObject>): void {
  walk(spec, "root", (schema, kind) => {
    const meaning = kind === "schema" ? own(formats, String(schema.format)) : undefined;
    if (!meaning) return true;
    const { format: _format, type: _type, description, ...rest } = schema;
    const type = meaning.$ref
      ? undefined
      : asList(schema.type).includes("null")
        ? [...new Set([meaning.type ?? schema.type, "null"].flat())]
        : (meaning.type ?? schema.type);
    replaceContents(
      schema,
      Object.entries({
        ...rest,
        ...clone(meaning),
        ...(type ? { type } : {}),
        ...(description ? { description } : {}),
      }),
    );
    // The meaning may use the same format again.
    return false;
  });
}

/** Sets `info`, servers and security. */
export function applySettings(spec: JsonObject, { info, servers, securitySchemes, security }: Shaping): void {
  if (info) spec.info = { ...asObject(spec.info), ...clone(info) };
  if (servers) spec.servers = servers.map((server) => (typeof server === "string" ? { url: server } : clone(server)));
  if (security) spec.security = clone(security);
  for (const [name, scheme] of Object.entries(securitySchemes ?? {}))
    put(objectAt(objectAt(spec, "components"), "securitySchemes"), name, clone(scheme));
}
