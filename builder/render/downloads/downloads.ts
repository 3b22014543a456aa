import { downloadPieces } from "../../base/json-pieces.ts";
import { t } from "../../base/translate.ts";
import type { Version } from "../../model/version.ts";
import { postmanCollection } from "./postman.ts";
import { yamlPieces } from "./yaml.ts";

/** What a reader can download from each version, by file name. Each is made in pieces. */
export const DOWNLOADS = {
  "openapi.json": { label: () => "OpenAPI JSON", make: (version: Version) => downloadPieces(version.download()) },
  "openapi.yaml": { label: () => "OpenAPI YAML", make: (version: Version) => yamlPieces(version.download()) },
  "postman.json": { label: () => t("overview.postman"), make: postmanCollection },
};
