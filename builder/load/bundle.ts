import { checkExpansion } from "../base/files/limits.ts";
import { parseData } from "../base/files/parse.ts";
import { clone, isObject, type JsonObject } from "../base/json.ts";
import { BuildError, errorMessage, fail, type Problem } from "../base/problem.ts";
import { bundleRefs } from "../openapi/redocly.ts";

/** Gives the text of a file or URL that a ref names, or nothing if it is absent or off limits. */
export type ReadRefText = (location: string, from: string) => Promise<string | undefined>;

/** A ref that starts with a file name or URL, as opposed to `#/…` or a scanner's bare schema name. */
const namesFile = (ref: unknown) => typeof ref === "string" && /^[^#]*(?:\/|\.(?:json|ya?ml|md|txt)(?:#|$))/i.test(ref);

function refersToFiles(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(refersToFiles);
  if (!isObject(value)) return false;
  if (namesFile(value.$ref)) return true;
  if (value.propertyName && isObject(value.mapping) && Object.values(value.mapping).some(namesFile)) return true;
  for (const key in value) if (refersToFiles(value[key])) return true;
  return false;
}

/** Drops each of the given keys that holds PHP's empty `[]`, since the bundler needs a map there to add to. */
function dropEmptyLists(holder: JsonObject, keys: string[]): void {
  for (const key of keys) if (Array.isArray(holder[key]) && holder[key].length === 0) delete holder[key];
}

/** The spec with every file that it refers to pulled in. A spec in one file is returned untouched. */
export async function bundle(
  spec: JsonObject,
  file: string,
  read: ReadRefText,
  problems: Problem[],
  nameFile = (location: string) => location,
): Promise<JsonObject> {
  if (!refersToFiles(spec)) return spec;
  dropEmptyLists(spec, ["components", "definitions", "parameters", "responses"]);
  if (isObject(spec.components)) dropEmptyLists(spec.components, Object.keys(spec.components));

  const errors: Problem[] = [];
  let length = JSON.stringify(spec).length;
  const bundled = await bundleRefs(spec, file, async (location, from) => {
    try {
      const text = await read(location, from);
      if (text === undefined) throw new Error("Not read.");
      length += text.length;
      const isData = /\.(?:json|ya?ml)(?:\?|$)|\/[^./]*$/i.test(location);
      return isData ? parseData(text, nameFile(location), problems) : text;
    } catch (error) {
      if (error instanceof BuildError) errors.push(...error.problems);
      throw error;
    }
  }).catch((error) =>
    fail("bundle", `The spec's files cannot be joined: ${errorMessage(error)}`, {
      file: nameFile(file),
      hint: "Look for a $ref that leads back to itself.",
    }),
  );
  if (errors.length > 0) throw new BuildError(errors);
  // The bundler can put one object in several places, and later steps change objects in place.
  checkExpansion(bundled, length, nameFile(file));
  return clone(bundled);
}
