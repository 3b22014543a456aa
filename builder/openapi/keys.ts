/** The keys of each OpenAPI object that hold plain values, and which version of OpenAPI brought each key. */
import { type Kind, slotKeys } from "./grammar.ts";

export type ValueType = "text" | "flag" | "number" | "count" | "texts" | "list" | "object" | "any";

type Keys = Partial<Record<ValueType, string>>;

const valued: Keys = {
  text: "description style",
  flag: "required deprecated allowEmptyValue explode allowReserved",
  any: "example",
};

const KEYS: Partial<Record<Kind, Keys>> = {
  root: { text: "openapi jsonSchemaDialect $self", any: "security", texts: "x-ignoredHeaderParameters" },
  info: { text: "title version summary description termsOfService", object: "x-logo" },
  contact: { text: "name url email" },
  license: { text: "name url identifier" },
  server: { text: "url description name" },
  serverVariable: { text: "default description", texts: "enum" },
  tag: { text: "name description summary parent kind x-displayName", flag: "x-traitTag" },
  externalDocs: { text: "url description" },
  pathItem: { text: "summary description" },
  operation: { text: "summary description operationId", flag: "deprecated", texts: "tags", any: "security" },
  parameter: { ...valued, text: `${valued.text} name in` },
  header: valued,
  requestBody: { text: "description", flag: "required" },
  mediaType: { any: "example prefixEncoding itemEncoding" },
  encoding: { text: "contentType style", flag: "explode allowReserved", any: "encoding prefixEncoding itemEncoding" },
  response: { text: "description summary x-summary" },
  example: { text: "summary description externalValue serializedValue", any: "value dataValue" },
  codeSample: { text: "lang label source" },
  tagGroup: { text: "name", texts: "tags" },
  link: { text: "operationRef operationId description", any: "parameters requestBody" },
  schema: {
    text: "title description summary format pattern contentEncoding contentMediaType $id $anchor $schema $comment $dynamicAnchor $dynamicRef",
    flag: "uniqueItems nullable readOnly writeOnly deprecated",
    number: "minimum maximum",
    count: "multipleOf minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains",
    texts: "required x-tags",
    list: "enum examples",
    object: "dependentRequired",
    any: "type default example const exclusiveMinimum exclusiveMaximum",
  },
  discriminator: { text: "propertyName defaultMapping", object: "mapping" },
  xml: { text: "name namespace prefix nodeType", flag: "attribute wrapped" },
  securityScheme: {
    text: "type description name in scheme bearerFormat openIdConnectUrl oauth2MetadataUrl",
    flag: "deprecated",
  },
  oauthFlow: { text: "authorizationUrl tokenUrl refreshUrl deviceAuthorizationUrl", object: "scopes" },
};

/** Keys that came with 3.1 and with 3.2. A `!` marks one that holds operations or schemas, not just a remark. */
const SINCE: Partial<Record<Kind, [string, string]>> = {
  root: ["webhooks! jsonSchemaDialect", "$self"],
  info: ["summary", ""],
  license: ["identifier", ""],
  server: ["", "name"],
  tag: ["", "summary parent kind"],
  components: ["pathItems!", "mediaTypes!"],
  pathItem: ["", "query! additionalOperations!"],
  mediaType: ["", "itemSchema! prefixEncoding itemEncoding"],
  encoding: ["", "encoding prefixEncoding itemEncoding"],
  response: ["", "summary"],
  example: ["", "dataValue! serializedValue"],
  schema: [
    "patternProperties! dependentSchemas! prefixItems! if! then! else! contains! propertyNames! unevaluatedItems! " +
      "unevaluatedProperties! contentSchema! $defs definitions summary contentEncoding contentMediaType $id $anchor " +
      "$schema $comment $dynamicAnchor $dynamicRef minContains maxContains dependentRequired const examples",
    "",
  ],
  discriminator: ["", "defaultMapping"],
  xml: ["", "nodeType"],
  securityScheme: ["", "oauth2MetadataUrl deprecated"],
};

export interface KeyInfo {
  /** Absent for a key that holds other OpenAPI objects. */
  type: ValueType | undefined;
  /** The first minor version of OpenAPI 3 that has it. */
  since: number;
  /** Whether it says enough that a spec which uses it must be of that version. */
  weighty: boolean;
}

const tables = new Map<Kind, Map<string, KeyInfo>>();

function buildKeyTable(kind: Kind): Map<string, KeyInfo> {
  const table = new Map<string, KeyInfo>(
    slotKeys(kind).map((key) => [key, { type: undefined, since: 0, weighty: false }]),
  );
  for (const [type, keys] of Object.entries(KEYS[kind] ?? {})) {
    for (const key of keys.split(" ")) table.set(key, { type: type as ValueType, since: 0, weighty: false });
  }
  SINCE[kind]?.forEach((keys, index) => {
    for (const key of keys.split(" "))
      Object.assign(table.get(key.replace("!", "")) ?? {}, { since: index + 1, weighty: key.endsWith("!") });
  });
  tables.set(kind, table);
  return table;
}

/** Every key that OpenAPI gives a kind of object. */
export const listKeys = (kind: Kind): Map<string, KeyInfo> => tables.get(kind) ?? buildKeyTable(kind);
