/** Generated specs with a mark at a random place. What the mark must hide has "zzq" in it, and nothing else has. */
import fc from "fast-check";
import { json, operation, ref, spec } from "./project.ts";

const text = () => ({ type: "string" });
const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const secret = (mark) => ({ ...text(), description: "zzq words", ...mark });
const query = (name, rest = {}) => ({ name, in: "query", schema: text(), ...rest });
const callback = (post, item = {}) => ({ "{$request.body#/zzq}": { post, ...item } });

/** Each gives a schema with a hidden field `zzq` and a visible one, `kept`, and may add to the named schemas. */
const FIELDS = {
  plain: (mark) => object({ kept: text(), zzq: secret(mark) }),
  "beside a ref": (mark) => object({ kept: text(), zzq: { ...ref("Filler0"), ...mark } }),
  "in a part": (mark) => object({ kept: text(), zzq: { allOf: [ref("Filler0"), mark] } }),
  "in a part's target": (mark, schemas) => {
    schemas.ZzqRisk = object({ score: text() }, mark);
    return object({ kept: text(), zzq: { allOf: [ref("ZzqRisk"), { description: "zzq" }] } });
  },
  "in a map's values": (mark) => object({ kept: text(), zzq: { type: "object", additionalProperties: secret(mark) } }),
  "in a nullable list": (mark) =>
    object({ kept: text(), zzq: { anyOf: [{ type: "array", items: secret(mark) }, { type: "null" }] } }),
  "on a mixin": (mark) => ({ allOf: [object({ kept: text() }), object({ zzq: text() }, mark)] }),
  "on an override": (mark, schemas) => {
    schemas.Root = object({ kept: text(), zzq: secret({}) }, { required: ["zzq"], example: { zzq: "zzq" } });
    schemas.Middle = { allOf: [ref("Root"), object({ other: text() })] };
    return { allOf: [ref("Middle"), { properties: { zzq: mark } }] };
  },
  "on an override beside a ref": (mark, schemas) => {
    schemas.Root = object({ kept: text(), zzq: secret({}) });
    return { ...ref("Root"), properties: { zzq: mark } };
  },
  "under an override": (mark, schemas) => {
    schemas.Root = object({ kept: text(), zzq: secret(mark) });
    return { allOf: [ref("Root"), object({ zzq: secret({}) })] };
  },
  "by a ref into a hidden schema": (mark, schemas) => {
    schemas.ZzqAdmin = object({ id: text() }, mark);
    return object({ kept: text(), zzq: { $ref: "#/components/schemas/ZzqAdmin/properties/id" } });
  },
};

const value = () => ({ kept: "a", zzq: "zzq" });
const TRACES = [
  () => ({ required: ["kept", "zzq"] }),
  () => ({ example: value() }),
  () => ({ examples: [value()], default: value() }),
  () => ({ enum: [value()] }),
  () => ({ const: value() }),
  () => ({ dependentRequired: { kept: ["zzq"], zzq: ["kept"] } }),
  () => ({ dependentSchemas: { zzq: { required: ["kept"] } } }),
  () => ({ if: { required: ["zzq"] }, else: { required: ["kept"] } }),
  () => ({ "x-order": ["kept", "zzq"] }),
];

/** Each wraps a schema and its example. */
const WRAPPERS = [
  ([schema, example]) => [{ type: "array", items: schema }, [example]],
  ([schema, example]) => [object({ data: schema }), { data: example }],
  ([schema, example]) => [{ type: "object", additionalProperties: schema }, { key: example }],
  ([schema, example]) => [{ oneOf: [schema, { type: "integer" }] }, example],
  ([schema, example]) => [{ allOf: [schema, { description: "Wrapped" }] }, example],
  ([schema, example], schemas, depth) => {
    schemas[`Named${depth}`] = schema;
    return [ref(`Named${depth}`), example];
  },
];

/** Each changes the spec, its path item or its operation. */
const PLACES = {
  operation: (mark, { item }) => Object.assign(item, { delete: operation("zzq", mark) }),
  path: (mark, { root }) => Object.assign(root.paths, { "/zzq": { get: operation("zzq"), ...mark } }),
  "shared path item": (mark, { root }) => {
    root.components.pathItems = { Shared: { get: operation("zzq") } };
    root.paths["/zzq"] = { $ref: "#/components/pathItems/Shared", ...mark };
  },
  webhook: (mark, { root }) => Object.assign(root, { webhooks: { zzq: { post: operation("zzq", mark) } } }),
  tag: (mark, { root, item }) => {
    root.tags = [{ name: "zzq", description: "zzq", ...mark }];
    item.put = operation("zzq", { tags: ["zzq"] });
  },
  callback: (mark, { post }) => Object.assign(post, { callbacks: { zzq: { ...callback(operation("zzq")), ...mark } } }),
  "callback's path": (mark, { post }) => Object.assign(post, { callbacks: { zzq: callback(operation("zzq"), mark) } }),
  "callback's operation": (mark, { post }) =>
    Object.assign(post, { callbacks: { zzq: callback(operation("zzq", mark)) } }),
  parameter: (mark, { post, ok }) => {
    post.parameters = [query("zzq", mark)];
    post["x-codeSamples"] = [{ lang: "sh", source: "curl /things?zzq=1" }];
    ok.links = { again: { operationId: "add", parameters: { "query.zzq": "1" } } };
  },
  "repeated parameter": (mark, { post }) =>
    Object.assign(post, { parameters: [query("zzq", mark), query("zzq", { "x-internal": false })] }),
  "parameter's override": (mark, { item, post }) => {
    item.parameters = [query("zzq")];
    post.parameters = [query("zzq", mark)];
  },
  "overridden parameter": (mark, { item, post }) => {
    item.parameters = [query("zzq", mark)];
    post.parameters = [query("zzq")];
  },
  "parameter's content": (mark, { post }) =>
    Object.assign(post, { parameters: [{ name: "zzq", in: "query", ...json(secret(mark)) }] }),
  body: (mark, { post }) => Object.assign(post, { requestBody: { description: "zzq", ...json(secret(mark)) } }),
  "form field": (mark, { post }) => {
    const media = { schema: FIELDS.plain(mark), encoding: { zzq: { contentType: "text/plain" } } };
    post.requestBody = { content: { "multipart/form-data": media } };
  },
  response: (mark, { post }) => Object.assign(post.responses, { 418: { description: "zzq", ...mark } }),
  "only response": (mark, { item }) =>
    Object.assign(item, { put: { responses: { 200: { description: "zzq", ...mark } } } }),
  header: (mark, { ok }) => Object.assign(ok, { headers: { zzq: { schema: text(), ...mark } } }),
  "media type": (mark, { ok }) => Object.assign(ok.content, { "text/zzq": { schema: text(), ...mark } }),
  example: (mark, { ok }) =>
    Object.assign(ok.content["application/json"], { examples: { zzq: { value: {}, ...mark } } }),
  link: (mark, { ok }) => Object.assign(ok, { links: { zzq: { operationId: "add", ...mark } } }),
  server: (mark, { root }) => root.servers.push({ url: "https://zzq.example", ...mark }),
  "security scheme": (mark, { root, post }) => {
    root.components.securitySchemes = { zzq: { type: "http", scheme: "basic", ...mark } };
    post.security = [{ zzq: [] }];
  },
  subtype: (mark, { root, post }) => {
    const discriminator = { propertyName: "kind", mapping: { cat: "Cat", zzq: "ZzqCat" } };
    Object.assign(root.components.schemas, {
      Pet: object({ kind: { ...text(), enum: ["cat", "zzq"] } }, { discriminator }),
      Cat: { allOf: [ref("Pet")] },
      ZzqCat: { allOf: [ref("Pet"), mark] },
    });
    post.requestBody = json(ref("Pet"), { example: { kind: "zzq" } });
  },
  "listed value": (mark, { post }) =>
    Object.assign(post, { requestBody: json({ oneOf: [{ const: "a" }, { const: "zzq", ...mark }], default: "zzq" }) }),
  "unused schema": (mark, { root }) =>
    Object.assign(root.components.schemas, { Zzq: object({ a: ref("ZzqPart") }, mark), ZzqPart: text() }),
  "operation that a ref leads into": (mark, { root, post }) => {
    root.paths["/zzq"] = { get: operation("zzq", { parameters: [query("page")], ...mark }) };
    post.parameters = [{ $ref: "#/paths/~1zzq/get/parameters/0" }];
  },
  "nested override": (mark, { root, post }) => {
    root.components.schemas.Home = object({ kept: text(), zzq: text() });
    root.components.schemas.Owner = object({ home: ref("Home") });
    post.requestBody = json({ allOf: [ref("Owner"), object({ home: object({ zzq: mark }) })] });
  },
};

export const PLACE_NAMES = [...Object.keys(FIELDS), ...Object.keys(PLACES)];

/** Where a mark stands and how it is spelled. */
export const plantings = fc.record({
  place: fc.constantFrom(...PLACE_NAMES),
  key: fc.constantFrom("x-internal", "X-Internal", "x_internal", "x-excluded", "x-scalar-ignore", "x-fern-ignore"),
  flag: fc.constantFrom(true, "True", "yes", "on", 1, "1"),
  traces: fc.subarray(TRACES, { maxLength: 3 }),
  wrappers: fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }),
});

/** The spec of a planting. With `padding`, its schemas are large enough to go into packs. */
export function plant({ place, key, flag, traces, wrappers }, padding = 0) {
  const description = "Some words. ".repeat(padding);
  const schemas = { Filler0: object({ name: { ...text(), description } }) };
  const ok = { description: "OK", ...json(object({ kept: ref("Filler0") })) };
  const post = operation("add", { responses: { 200: ok } });
  const item = { post };
  const servers = [{ url: "https://api.example.com" }];
  const root = spec({ openapi: "3.1.0", servers, paths: { "/things": item }, components: { schemas } });
  const mark = { [key]: flag };
  if (place in PLACES) PLACES[place](mark, { root, item, post, ok });
  else {
    schemas.Thing = Object.assign(FIELDS[place](mark, schemas), { description }, ...traces.map((make) => make()));
    const [schema, example] = wrappers.reduce(
      (inner, wrap, depth) => wrap(inner, schemas, depth),
      [ref("Thing"), value()],
    );
    Object.assign(ok, json(schema, { example }));
    post.requestBody = json(schema, { examples: { one: { value: example } } });
  }
  return root;
}
