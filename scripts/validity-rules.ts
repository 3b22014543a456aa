/** The Redocly rules that every published `openapi.json` must pass. */
export const VALIDITY_RULES = [
  "struct",
  "no-unresolved-refs",
  "path-parameters-defined",
  "operation-operationId-unique",
];
