import { expect, test } from "vitest";
import { ARGUMENT_COUNTS } from "./laravel/rule-arguments.ts";
import { repair, review } from "./repair.ts";

/** The schema of a body with one field, after repairs. */
function run(field, { title = "Laravel", options = {} } = {}) {
  const schema = { type: "object", properties: { a: field } };
  const post = { requestBody: { content: { "text/plain": { schema } } }, responses: { 200: { description: "OK" } } };
  const spec = { openapi: "3.0.3", info: { title, version: "1" }, paths: { "/a": { post } } };
  review(repair(spec, "", [], options), "", [], options);
  return schema;
}
const says = (description, rest = {}) => ({ description, ...rest });

test.each([
  ["string", "string, max:100, in:a,b", { maxLength: 100, enum: ["a", "b"] }],
  ["string", "in:email,url,max:5", { enum: ["email", "url"], maxLength: 5 }],
  ["string", 'in:"a, b","c""d"|nullable', { enum: ["a, b", 'c"d', null], nullable: true }],
  ["string", "in:new york,paris, email", { enum: ["new york", "paris"], format: "email" }],
  ["string", "in:a, b, c", { enum: ["a", "b", "c"] }],
  ["string", "integer|between:1,5|in:1,2", { type: "integer", minimum: 1, maximum: 5, enum: [1, 2] }],
  ["number", "gt:0, lte:total", says("Must be at most `total`.", { minimum: 0, exclusiveMinimum: true })],
  ["array", "size:2", { items: {}, minItems: 2, maxItems: 2 }],
  ["string", "regex:/^(a|b){1,2}, c$/|max:9", { pattern: "^(a|b){1,2}, c$", maxLength: 9 }],
  ["string", "regex:/\\A\\pL+\\z/u", says("Must match the PHP pattern `/\\A\\pL+\\z/u`.")],
  ["string", "date_format:Y-m-d", { format: "date" }],
  [
    "string",
    "date_format:H:i, nullable",
    says("Must be in the format `HH:mm`.", { "x-php-date-format": "H:i", nullable: true }),
  ],
  [
    "string",
    "mimes:jpg,png, max:2048",
    says("Must be a file of type `jpg` or `png`. Must be at most 2048 kilobytes.", { format: "binary" }),
  ],
  ["string", "required_if:type,a,b", says("Required when `type` is `a` or `b`.")],
  ["string", "max:5, phone:US", says("Other rule: `phone:US`.", { maxLength: 5 })],
  ["string", "The name. string|max:5", says("The name.", { maxLength: 5 })],
  ["string", "The name (nullable, max:5) of a pet", says("The name of a pet", { nullable: true, maxLength: 5 })],
  ["string", "The name.\n\n**Rules:** `email`, `max:5`", says("The name.", { format: "email", maxLength: 5 })],
  ["string", "Nullable|max:5|Closure", says("The server checks this value further.", { nullable: true, maxLength: 5 })],
  ["string", "The name, max:5", says("The name", { maxLength: 5 })],
  ["string", "max:5, shown on invoices", says("shown on invoices", { maxLength: 5 })],
  ["string", "Owner. Rules: `exists:users,id`", says("Owner. Must refer to an existing record.")],
])("a %s described as %s", (type, description, want) => {
  expect(run({ type, description }).properties.a).toEqual({ type, ...want });
});

test.each([
  "exists:App\\Models\\Secret,id",
  'unique:secrets,email,"5",id,deleted_at,"NULL"',
  "required|App\\Rules\\Secret",
  "nullable, new Enum(Secret::class)",
  "required, Rule::exists('secrets', 'id')->where('a', 1)",
  "enum:App\\Enums\\Secret",
  "string, max:5, morph:App\\Models\\Secret",
  "Checked by exists:secrets,id on save",
  "The <code>id</code> of an existing record in the secrets table.",
])("%s is published with no class or table", (description) => {
  expect(JSON.stringify(run({ type: "string", description }))).not.toMatch(/secret/i);
});

test.each([
  "email",
  "The size, date, or url",
  "Sort by: date, size",
  "One of image|file",
  "email, phone",
  "A query such as `in:inbox`",
  "test_rule_of_our_own",
])("%s stays as it is", (description) => {
  expect(run({ type: "string", description }).properties.a).toEqual({ type: "string", description });
});

test("required, sometimes and confirmed change the object", () => {
  expect(run(says("required|confirmed")).required).toEqual(["a", "a_confirmation"]);
  expect(run(says("sometimes|required", { required: true })).required).toBeUndefined();
});

test("the rule can be turned off, and reads no prose of other servers", () => {
  expect(run(says("max:5"), { options: { repair: { "laravel-rules": false } } }).properties.a).toEqual(says("max:5"));
  expect(run(says("Name, max:5"), { title: "Pets" }).properties.a).toEqual(says("Name, max:5"));
});

test.each([...ARGUMENT_COUNTS].filter(([name]) => !/^(?:bail|sometimes)$/.test(name)))(
  "%s has a meaning",
  (name, [least]) => {
    const rule = least === 0 ? name : `${name}:${["1", "2"].slice(0, least)}`;
    const schema = run(says(`bail|${rule}`));
    expect(JSON.stringify(schema)).not.toMatch(/bail|undefined|Other rule/);
    expect(schema).not.toEqual({ type: "object", properties: { a: {} } });
  },
);
