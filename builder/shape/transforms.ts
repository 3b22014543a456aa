import type { Spec } from "../../site/data/openapi.ts";
import { isBigInteger, readInteger, scalarText } from "../base/big-integer.ts";
import { isObject, type JsonObject } from "../base/json.ts";
import { errorMessage, fail } from "../base/problem.ts";
import type { Transform } from "../config/shaping-schema.ts";

/** The spec after the author's functions. They see an integer beyond 2^53 as a bigint. */
export async function transformed(
  start: JsonObject,
  transforms: Transform[],
  context: Parameters<Transform>[1],
  file: string | undefined,
): Promise<JsonObject> {
  let spec: Spec = JSON.parse(JSON.stringify(start), (_, value) =>
    isBigInteger(value) ? BigInt(scalarText(value)) : value,
  );
  const hint = "A transform returns the spec, or changes it in place and returns nothing.";
  for (const [index, transform] of transforms.entries()) {
    const name = `Transform ${index + 1}${transform.name && ` (${transform.name})`}`;
    const result = await Promise.resolve()
      .then((): unknown => transform(spec, context))
      .catch((error) => fail("transform", `${name} threw: ${errorMessage(error)}`, { file, hint }));
    if (result !== undefined && !(isObject(result) && typeof result.openapi === "string"))
      fail("transform", `${name} returned something that is not a spec.`, { file, hint });
    spec = (result as Spec | undefined) ?? spec;
  }
  try {
    return JSON.parse(
      JSON.stringify(spec, (_, value) => (typeof value === "bigint" ? readInteger(String(value)) : value)),
    );
  } catch (error) {
    return fail("transform", `The transformed spec is not JSON: ${errorMessage(error).split("\n")[0]}`, {
      file,
      hint: "Use $ref where a schema contains itself.",
    });
  }
}
