import { asList, asObject, clone, type JsonObject, own, put } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { schemaRef } from "../../openapi/pointer.ts";
import { type Context, type Rule, sayInPlace } from "../rule.ts";

const STANDARD = new Set<unknown>(["string", "integer", "number", "boolean", "array", "object", "null"]);

const KNOWN: [RegExp, JsonObject][] = [
  [/^(?:bigint(?:eger)?|int8|u?int64|long|bigserial|bigincrements)$/, { type: "integer", format: "int64" }],
  [/^(?:(?:tiny|small|medium|u)?int(?:eger|\d+)?|(?:small)?serial|short|year)$/, { type: "integer" }],
  [/^(?:double(?: precision)?|float8|float64)$/, { type: "number", format: "double" }],
  [/^(?:number|float(?:4|32)?|real|decimal|numeric)$/, { type: "number" }],
  [/^(?:bool(?:ean)?|true|false)$/, { type: "boolean" }],
  [/^date$/, { type: "string", format: "date" }],
  [
    /^(?:date[-_ ]?time(?:tz|interface|immutable)?|timestamp(?:tz| with(?:out)? time zone)?|carbon(?:immutable)?)$/,
    { type: "string", format: "date-time" },
  ],
  [/^time(?:tz| with(?:out)? time zone)?$/, { type: "string", format: "time" }],
  [/^(?:uuid|guid)$/, { type: "string", format: "uuid" }],
  [/^email$/, { type: "string", format: "email" }],
  [/^ur[li]$/, { type: "string", format: "uri" }],
  [/^password$/, { type: "string", format: "password" }],
  [
    /^(?:file|image|binary|varbinary|bytea|(?:tiny|medium|long)?blob|uploadedfile)$/,
    { type: "string", format: "binary" },
  ],
  [
    /^(?:str(?:ing)?|(?:tiny|medium|long|ci)?text|n?(?:var|bp)?char|character(?: varying)?|ulid|inet)$/,
    { type: "string" },
  ],
  [/^(?:array|list)$/, { type: "array" }],
  [/^(?:object|stdclass|dict|map|hash)$/, { type: "object" }],
  [/^null$/, { type: "null" }],
  [/^(?:void|mixed|any|jsonb?|unknown|undefined|enum)$/, {}],
];

/** The schema for one type name, if it is PHP's, SQL's, the config's or a named schema's. */
function schemaFor(written: string, context: Context): JsonObject | undefined {
  const name = written.trim();
  const configured = own(context.types, name);
  if (configured) return clone(configured);
  const element = /^(?:(.+)\[\]|(?:array|list)<([^,]+)>)$/i.exec(name);
  if (element) return { type: "array", items: { type: element[1] ?? element[2] } };

  const short = name.split("\\").at(-1) ?? "";
  const schemas = asObject(asObject(context.root.components).schemas);
  const named = STANDARD.has(name.toLowerCase())
    ? undefined
    : [name, name.replace(/^\\/, "").replaceAll("\\", "."), short].find(
        (key) => /[A-Z]/.test(key) && Object.hasOwn(schemas, key),
      );
  if (named !== undefined) return { allOf: [{ $ref: schemaRef(named) }] };

  const plain = short.toLowerCase().replace(/\s{0,9}\(.{0,1000}\)|\s{0,9}unsigned\s*/g, "");
  const known = KNOWN.find(([pattern]) => pattern.test(plain))?.[1];
  const length = /^(?:n?(?:var)?char|character(?: varying)?)\s*\((\d+)\)$/i.exec(name)?.[1];
  return known && { ...known, ...(length && { maxLength: Number(length) }) };
}

/** Turns PHP's and SQL's type names into OpenAPI's, and says so in place when a name is unknown. */
export const typeNames: Rule = {
  id: "type-names",
  summary: "type names translated",
  stage: "meaning",
  visit: {
    schema(schema, context) {
      const { type } = schema;
      if (
        type === undefined ||
        STANDARD.has(type) ||
        (Array.isArray(type) && type.length > 0 && type.every((name) => STANDARD.has(name)))
      )
        return;
      const written = [type].flat().map((name) => (typeof name === "string" ? name : JSON.stringify(name)));
      const names = written.flatMap((name) => name.replace(/^\?/, "null|").split(/\|(?![^<(]*[>)])/));
      const options = names.map((name) => schemaFor(name, context));
      delete schema.type;
      context.again();
      if (options.includes(undefined)) {
        const shown = written.join().includes("\\") ? "a PHP class" : code(written.join("|"));
        sayInPlace(schema, `The spec gives the type as ${shown}, and does not define it.`);
        context.warn(
          `"${written.join("|")}" is not an OpenAPI type or the name of a schema.`,
          "Say what it is with the config key types.",
          "type",
        );
        return;
      }
      const real = options.map(asObject).filter((option) => option.type !== "null" || options.length === 1);
      if (real.length < options.length) schema.nullable = true;
      const { allOf, ...meant } = real.length > 1 ? { allOf: undefined, anyOf: real } : (real[0] ?? {});
      for (const [key, value] of Object.entries(meant)) if (!Object.hasOwn(schema, key)) put(schema, key, value);
      if (allOf) schema.allOf = [...asList(allOf), ...asList(schema.allOf)];
      context.note(`The type "${written.join("|")}" was translated.`, "type");
    },
  },
};
