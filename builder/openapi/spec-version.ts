import type { JsonObject } from "../base/json.ts";

/** The minor version of an OpenAPI 3 spec: 0, 1 or 2. Swagger 2.0 counts as 0. */
export const readMinorVersion = (root: JsonObject): number => Number(String(root.openapi ?? "3.0").charAt(2));
