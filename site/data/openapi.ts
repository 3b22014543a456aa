/** The parts of OpenAPI 3.x that specsite reads. They hold for a spec once it is repaired. */

/** A JSON object whose contents are not known yet. */
export type JsonObject = Record<string, unknown>;

type Extensions = { [extension: `x-${string}`]: unknown };
type Described = Extensions & { $ref?: string; description?: string };

export type Schema = Described & {
  type?: string | string[];
  title?: string;
  format?: string;
  nullable?: boolean;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  properties?: Record<string, SchemaOrBoolean>;
  patternProperties?: Record<string, SchemaOrBoolean>;
  additionalProperties?: SchemaOrBoolean;
  required?: string[];
  items?: SchemaOrBoolean;
  prefixItems?: SchemaOrBoolean[];
  allOf?: SchemaOrBoolean[];
  oneOf?: SchemaOrBoolean[];
  anyOf?: SchemaOrBoolean[];
  not?: SchemaOrBoolean;
  if?: SchemaOrBoolean;
  then?: SchemaOrBoolean;
  else?: SchemaOrBoolean;
  contains?: SchemaOrBoolean;
  propertyNames?: SchemaOrBoolean;
  contentSchema?: SchemaOrBoolean;
  unevaluatedProperties?: SchemaOrBoolean;
  unevaluatedItems?: SchemaOrBoolean;
  dependentSchemas?: Record<string, SchemaOrBoolean>;
  dependentRequired?: Record<string, string[]>;
  xml?: {
    name?: string;
    namespace?: string;
    prefix?: string;
    attribute?: boolean;
    wrapped?: boolean;
    nodeType?: string;
  };
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  example?: unknown;
  examples?: unknown[];
  pattern?: string;
  [keyword: string]: unknown;
};
export type SchemaOrBoolean = Schema | boolean;

export type Example = Described & { summary?: string; value?: unknown; dataValue?: unknown; externalValue?: string };
type WithExamples = { example?: unknown; examples?: Record<string, Example> };
export type Encoding = Pick<Header, "style" | "explode" | "allowReserved"> & {
  contentType?: string;
  headers?: Record<string, Header>;
};
export type MediaType = Described &
  WithExamples & {
    schema?: SchemaOrBoolean;
    itemSchema?: SchemaOrBoolean;
    encoding?: Record<string, Encoding>;
    prefixEncoding?: Encoding[];
    itemEncoding?: Encoding;
  };
export type Content = Record<string, MediaType>;

export type Header = Described &
  WithExamples & {
    required?: boolean;
    deprecated?: boolean;
    schema?: SchemaOrBoolean;
    content?: Content;
    style?: string;
    explode?: boolean;
    allowReserved?: boolean;
  };
export type Parameter = Header & { name: string; in: string };
export type RequestBody = Described & { required?: boolean; content?: Content };
export type Response = Described & { summary?: string; headers?: Record<string, Header>; content?: Content };

export type Server = Described & { url: string; variables?: Record<string, { default: string; enum?: string[] }> };
export type SecurityRequirement = Record<string, string[]>;
export type OAuthFlow = { authorizationUrl?: string; tokenUrl?: string; scopes?: Record<string, string> };
export type SecurityScheme = Described & {
  type: string;
  name?: string;
  in?: string;
  scheme?: string;
  bearerFormat?: string;
  openIdConnectUrl?: string;
  flows?: Record<string, OAuthFlow>;
};
export type ExternalDocs = { url: string; description?: string };

export type Operation = Described & {
  operationId?: string;
  summary?: string;
  tags?: string[];
  deprecated?: boolean;
  externalDocs?: ExternalDocs;
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses?: Record<string, Response>;
  callbacks?: Record<string, Record<string, PathItem>>;
  security?: SecurityRequirement[];
  servers?: Server[];
};

/** The methods that a path item holds as keys of its own. */
export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"] as const;
export type Method = (typeof METHODS)[number];

export type PathItem = Described & { [method in Method]?: Operation } & {
  summary?: string;
  parameters?: Parameter[];
  servers?: Server[];
  additionalOperations?: Record<string, Operation>;
};

export type Tag = Described & { name: string; summary?: string; parent?: string; externalDocs?: ExternalDocs };

export type Components = {
  schemas?: Record<string, SchemaOrBoolean>;
  securitySchemes?: Record<string, SecurityScheme>;
  [section: string]: Record<string, unknown> | undefined;
};

export type Spec = Extensions & {
  openapi: string;
  info: Described & {
    title: string;
    version: string;
    summary?: string;
    termsOfService?: string;
    contact?: { name?: string; url?: string; email?: string };
    license?: { name?: string; url?: string };
  };
  servers?: Server[];
  paths?: Record<string, PathItem>;
  webhooks?: Record<string, PathItem>;
  "x-webhooks"?: Record<string, PathItem>;
  components?: Components;
  security?: SecurityRequirement[];
  tags?: Tag[];
  externalDocs?: ExternalDocs;
};

/** Whether a value is a JSON object, not null or an array. */
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Orders response codes as readers expect: success first, ranges after their codes, `default` last. */
export function compareStatus(a: string, b: string): number {
  const key = (code: string) => (code.startsWith("2") ? `0${code}` : /^\d/.test(code) ? code : `9${code}`);
  return key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0;
}
