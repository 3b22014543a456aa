import { downloadJson } from "../../base/big-integer.ts";
import { t } from "../../base/translate.ts";
import type { Version } from "../../model/version.ts";
import { postmanCollection } from "./postman.ts";
import { toYaml } from "./yaml.ts";

/** What a reader can download from each version, by file name. */
export const DOWNLOADS = {
  "openapi.json": { label: () => "OpenAPI JSON", make: (version: Version) => downloadJson(version.download()) },
  "openapi.yaml": { label: () => "OpenAPI YAML", make: (version: Version) => toYaml(version.download()) },
  "postman.json": { label: () => t("overview.postman"), make: postmanCollection },
};
