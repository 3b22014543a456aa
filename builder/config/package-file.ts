import { readFileSync } from "node:fs";
import { join } from "node:path";
import { asObject, type JsonObject } from "../base/json.ts";

/** An app's package.json or composer.json. One that is missing or damaged is the app's concern, and reads as empty. */
export function readPackageFile(root: string, name: "package.json" | "composer.json"): JsonObject {
  try {
    return asObject(JSON.parse(readFileSync(join(root, name), "utf8").trim()));
  } catch {
    return {};
  }
}

/** The names of the npm packages that an app depends on. */
export function listPackages(root: string): string[] {
  const { dependencies, devDependencies } = readPackageFile(root, "package.json");
  return Object.keys({ ...asObject(dependencies), ...asObject(devDependencies) });
}
