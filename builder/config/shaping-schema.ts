/** The config keys that say what is published. Each works for the whole site and for one version. */
import { z } from "zod";
import type { Spec } from "../../site/data/openapi.ts";

type Changed = Spec | Promise<Spec> | Promise<void>;
type Taking<Result> = (spec: Spec, context: { version: string; audience: string | undefined }) => Result;

/** A function from spec to spec. It may change the spec in place and return nothing. */
export type Transform = Taking<Changed> | Taking<void>;

const text = z.string().min(1);
const texts = z.union([text, z.array(text)]).transform((value) => [value].flat());
const object = z.record(z.string(), z.unknown());

const filter = z.strictObject({
  paths: texts.optional().describe("Path globs, such as /api/v1/**."),
  methods: texts.optional().describe("HTTP methods."),
  tags: texts.optional().describe("Tag names."),
  operationIds: texts.optional().describe("Operation ids, or globs of them."),
  groups: texts
    .optional()
    .describe("Values of x-routebook-group or x-audience. An operation with neither is in default."),
});

export type Filter = z.output<typeof filter>;

const filters = {
  include: filter.optional().describe("Publish only operations that match every key given here."),
  exclude: filter.optional().describe("Hide operations that match any key given here."),
};

const standardResponse = z.union([
  text.transform((description) => ({ description, addTo: undefined, content: undefined })),
  z.strictObject({
    description: text,
    addTo: z
      .enum(["all", "secured", "withBody", "withPathParameters"])
      .optional()
      .describe("The operations that get this response when they lack it."),
    content: object.optional().describe("The added response's content."),
  }),
]);

/** The keys, to spread into an object schema. */
export const shapingKeys = {
  overlays: texts.optional().describe("OpenAPI Overlay documents, and partial specs that only add."),
  info: object.optional().describe("Keys to set in the spec's info."),
  servers: z
    .array(z.union([text, z.looseObject({ url: text, description: text.optional() })]))
    .min(1)
    .optional()
    .describe("The API's addresses, in place of the spec's."),
  securitySchemes: z.record(z.string(), object).optional().describe("Security schemes to define or replace, by name."),
  security: z
    .array(z.record(z.string(), z.array(z.string())))
    .optional()
    .describe("The security of operations that state none."),
  responses: z
    .record(z.string().regex(/^(?:[1-5](?:\d\d|XX)|default)$/), standardResponse)
    .optional()
    .describe("By status code: a description for responses that have none, and where to add the response."),
  recordings: texts.optional().describe("HAR files, or globs of them, to take examples from."),
  types: z.record(z.string(), object).optional().describe("The schema that each of a scanner's own type names means."),
  formats: z.record(z.string(), object).optional().describe("The schema that each custom format means."),
  transforms: z
    .array(z.custom<Transform>((value) => typeof value === "function", "must be a function, which needs a .ts config"))
    .optional()
    .describe("Functions from spec to spec, in a .ts config."),
  ...filters,
  rename: z
    .strictObject({
      schemas: z.record(z.string(), z.string()).optional().describe("New prefixes for schema names, by old prefix."),
      tags: z.record(z.string(), text).optional().describe("New tag names, by old name."),
    })
    .optional()
    .describe("New names."),
  tagOrder: z.array(text).optional().describe("The tags that come first, in this order."),
};

export type Shaping = z.output<z.ZodObject<typeof shapingKeys>>;

/** One audience. */
export const audienceSchema = z.strictObject({
  ...filters,
  internal: z.boolean().default(false).describe("Show what is marked x-internal."),
});

export type Audience = z.output<typeof audienceSchema>;
