/** What a spec shows about a route beyond its words: `GET /user` lists users when there is a `/user/{id}`. */
import type { Spec } from "../../../site/data/openapi.ts";
import { asObject } from "../../base/json.ts";
import type { Located } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";

export interface RouteFacts {
  /** Whether the path holds many things, though its name may be singular. */
  isCollection: boolean;
  /** Whether it answers 201 Created. */
  creates: boolean;
  takesFile: boolean;
}

/** Gives a function that reads the facts of any of a spec's operations. */
export function createFactReader(spec: Spec): (located: Located) => RouteFacts {
  const trim = (path: string) => path.replace(/\/$/, "");
  const collections = new Set(Object.keys(spec.paths ?? {}).map((path) => trim(path).replace(/\/\{[^{}/]*\}$/, "/")));
  const readContent = (holder: object | undefined) => asObject(holder && asObject(deref(spec, holder)).content);
  return ({ path, method, operation: { responses, requestBody } }) => ({
    isCollection:
      collections.has(`${trim(path)}/`) ||
      (method === "get" &&
        Object.values(readContent(responses?.["200"])).some(
          (media) => readSchema(spec, asObject(asObject(media).schema)).keywords.items !== undefined,
        )),
    creates: responses?.["201"] !== undefined,
    takesFile: /^(?:multipart\/|image\/|application\/(?:octet-stream|pdf))/m.test(
      Object.keys(readContent(requestBody)).join("\n"),
    ),
  });
}
