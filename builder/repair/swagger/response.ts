import { asObject, clone, type JsonObject, objectAt, take } from "../../base/json.ts";

/** Moves a response's `schema` and `examples` into `content`. Says whether there was anything to move. */
export function convertResponse(response: JsonObject, produces: string[]): boolean {
  const moved = take(response, ["schema", "examples"]);
  const examples = Object.entries(asObject(moved.examples));
  const byType = examples.filter(([type]) => type.includes("/"));
  const media = (type: string) => objectAt(objectAt(response, "content"), type);

  const types = produces.length > 0 ? produces : ["application/json"];
  if (moved.schema !== undefined) {
    for (const type of [...types, ...byType.map(([type]) => type)]) media(type).schema ??= clone(moved.schema);
  }
  for (const [type, example] of byType) media(type).example ??= example;
  if (byType.length === 0 && examples.length > 0)
    for (const type of types) media(type).example ??= clone(moved.examples);
  return Object.keys(moved).length > 0;
}
