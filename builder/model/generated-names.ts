/** Tells the schema names that a tool made up from those that a person chose. */

/** Names that are only a number or a digest: `def-0`, `__schema3`, `Model12`, `9f86d081884c7d65`. */
const OPAQUE = [
  /^_*(?:def|schema|anonymous[_-]?schema)[_-]?\d+$/i,
  /^Model_?\d+$/,
  /^(?:[a-z]+[_-])?(?=[a-f-]*\d)[\da-f]{8}[\da-f-]{4,}$/i,
];

/** Names that are put together from an operation's route, or from a generic type's arguments. */
const WRAPPER = [
  // FastAPI
  /^Body_\w+_(?:get|post|put|patch|delete)$/,
  // Swagger Codegen, OpenAPI Generator and SwaggerHub
  /^inline_?(?:response|object|request|model|body)(?:_?default)?[\d_]*$/i,
  /_(?:[1-5]\d\d|default)_response$/,
  /^body_\d+$/,
  // RonasIT
  /^(?:get|post|put|patch|delete).*\d{3}ResponseObject$/,
  // swag
  /^[a-z]\w*\.[A-Z][A-Za-z\d]*-[\w-]+$/,
];

/** Whether a name says nothing at all. */
export const isOpaqueName = (name: string): boolean => OPAQUE.some((pattern) => pattern.test(name));

/** Whether a tool made a name up. `path` is that of the operation whose body the schema is, if there is one. */
export function isGeneratedName(name: string, path?: string): boolean {
  const toLetters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "");
  // RonasIT names a request body after its path: `apibookingsObject`.
  const isPathName = path !== undefined && /^\p{Ll}/u.test(name) && toLetters(name) === `${toLetters(path)}Object`;
  return isPathName || isOpaqueName(name) || WRAPPER.some((pattern) => pattern.test(name));
}

/** A class's name without its namespace or package: `App.Data.PostData` gives `PostData`. Others give nothing. */
export function dropNamespace(name: string): string | undefined {
  const parts = name.split(".");
  const last = parts.pop() ?? "";
  const isNamespace =
    /^(?:App|com|org|github_com\w*)$/.test(parts[0] ?? "") ||
    /^(?:api|web|main|types|schemas?|handlers?|controllers?|requests?|responses?)$/.test(parts.join(".")) ||
    parts.some((part) => /^(?:models?|dtos?|entity|entities|viewmodels|contracts|domain)$/i.test(part));
  return isNamespace && /^[A-Z][A-Za-z\d]*$/.test(last) ? last : undefined;
}
