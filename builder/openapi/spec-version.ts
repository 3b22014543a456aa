import type { JsonObject } from "../base/json.ts";
import { latestOnly } from "../base/once.ts";

const parseMinor = latestOnly((version: unknown) => Number(String(version ?? "3.0").charAt(2)));

/** The minor version of an OpenAPI 3 spec: 0, 1 or 2. Swagger 2.0 counts as 0. */
export const readMinorVersion = (root: JsonObject): number => parseMinor(root.openapi);
