import { join } from "node:path";
import { readText } from "../base/files/read-text.ts";
import { asObject, type JsonObject } from "../base/json.ts";

/** An app's package.json or composer.json. One that is missing or damaged is the app's concern, and reads as empty. */
export function readPackageFile(root: string, name: "package.json" | "composer.json"): JsonObject {
  try {
    return asObject(JSON.parse(readText(join(root, name)).trim()));
  } catch {
    return {};
  }
}

/** The names of the npm packages that an app depends on. */
export function listPackages(root: string): string[] {
  const { dependencies, devDependencies } = readPackageFile(root, "package.json");
  return Object.keys({ ...asObject(dependencies), ...asObject(devDependencies) });
}
