/** Laravel's validation rules in plain words. */
import { own } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import type { ValidationRule } from "./parse-rules.ts";

const join = (words: string[], last: string) =>
  words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}`;
const either = (values: string[]) => join(values.map(code), "or");
const all = (values: string[]) => join(values.map(code), "and");
const moment = ([date = ""]: string[]) => (/^(?:today|tomorrow|yesterday|now)$/.test(date) ? date : code(date));
const ascii = ([mode]: string[]) => (mode === "ascii" ? "ASCII " : "");

const ACCEPTED = either(["true", "1", "yes", "on"]);
const DECLINED = either(["false", "0", "no", "off"]);

function describeDimension(limit: string): string {
  const [, bound, side, value] = /^(?:(min|max)_)?(width|height|ratio)=([\d./]+)$/.exec(limit) ?? [];
  if (!side) return code(limit);
  const amount = `${bound === "min" ? "at least " : bound === "max" ? "at most " : ""}${value}`;
  return side === "ratio" ? `a width-to-height ratio of ${amount}` : `a ${side} of ${amount} pixels`;
}

const SENTENCES: Record<string, string | ((args: string[]) => string)> = {
  accepted: `Must be ${ACCEPTED}`,
  active_url: "Must be a URL whose host has a DNS record",
  after: (args) => `Must be a date after ${moment(args)}`,
  after_or_equal: (args) => `Must be a date no earlier than ${moment(args)}`,
  alpha: (args) => `May contain only ${ascii(args)}letters`,
  alpha_dash: (args) => `May contain only ${ascii(args)}letters, digits, dashes and underscores`,
  alpha_num: (args) => `May contain only ${ascii(args)}letters and digits`,
  array: (keys) => (keys.length > 0 ? `May have only the keys ${all(keys)}` : "Must be a list or an object"),
  ascii: "May contain only ASCII characters",
  before: (args) => `Must be a date before ${moment(args)}`,
  before_or_equal: (args) => `Must be a date no later than ${moment(args)}`,
  boolean: "Must be true or false",
  can: "You must have permission to use this value",
  class: "The server checks this value further",
  confirmed: "Must be repeated in a confirmation field",
  contains: (values) => `Must include ${all(values)}`,
  current_password: "Must be the signed-in user's password",
  date: "Must be a date",
  date_equals: (args) => `Must be the same date as ${moment(args)}`,
  decimal: (places) => `Must have ${places.join(" to ")} decimal ${places.join() === "1" ? "place" : "places"}`,
  declined: `Must be ${DECLINED}`,
  different: (fields) => `Must differ from ${all(fields)}`,
  digits: ([count]) => `Must have exactly ${count} ${count === "1" ? "digit" : "digits"}`,
  digits_between: (counts) => `Must have ${counts.join(" to ")} digits`,
  dimensions: (limits) => `The image must have ${join(limits.map(describeDimension), "and")}`,
  distinct: "Must not be repeated in the list",
  doesnt_contain: (values) => `Must not include ${either(values)}`,
  doesnt_end_with: (values) => `Must not end with ${either(values)}`,
  doesnt_start_with: (values) => `Must not start with ${either(values)}`,
  email: "Must be an email address",
  encoding: (names) => `Must be encoded as ${either(names)}`,
  ends_with: (values) => `Must end with ${either(values)}`,
  enum: "Must be one of a fixed set of values",
  exclude: "Ignored",
  exists: "Must refer to an existing record",
  extensions: (names) => `The file's extension must be ${either(names)}`,
  file: "Must be a file",
  filled: "Must not be empty when it is sent",
  gt: (other) => `Must be greater than ${either(other)}`,
  gte: (other) => `Must be at least ${either(other)}`,
  hex_color: "Must be a hexadecimal color, such as `#1a2b3c`",
  image: "Must be an image",
  in: (values) => `Must be ${either(values)}`,
  in_array: (fields) => `Must be one of the values in ${either(fields.map((field) => field.replace(/\.\*$/, "")))}`,
  in_array_keys: (keys) => `Must have the key ${either(keys)}`,
  integer: "Must be an integer",
  ip: "Must be an IP address",
  ipv4: "Must be an IPv4 address",
  ipv6: "Must be an IPv6 address",
  json: "Must be a string of JSON",
  list: "Must be a list",
  lowercase: "Must be lower case",
  lt: (other) => `Must be less than ${either(other)}`,
  lte: (other) => `Must be at most ${either(other)}`,
  mac_address: "Must be a MAC address",
  max_digits: ([count]) => `Must have at most ${count} digits`,
  mimes: (types) => `Must be a file of type ${either(types)}`,
  mimetypes: (types) => `Must be a file of type ${either(types)}`,
  min_digits: ([count]) => `Must have at least ${count} digits`,
  missing: "Must not be sent",
  multiple_of: ([step]) => `Must be a multiple of ${step}`,
  not_in: (values) => `Must not be ${either(values)}`,
  not_regex: (pattern) => `Must not match the PHP pattern ${either(pattern)}`,
  nullable: "May be null",
  numeric: "Must be a number",
  password: "Must pass the server's password check",
  present: "Must be sent, but may be empty",
  prohibited: "Must be left out or empty",
  prohibits: (fields) => `When it is sent, ${all(fields)} must be left out or empty`,
  regex: (pattern) => `Must match the PHP pattern ${either(pattern)}`,
  required: "Must not be empty",
  required_array_keys: (keys) => `Must have the ${keys.length > 1 ? "keys" : "key"} ${all(keys)}`,
  same: (field) => `Must be the same as ${either(field)}`,
  starts_with: (values) => `Must start with ${either(values)}`,
  string: "Must be a string",
  timezone: ([group = "all", country]) =>
    group === "all"
      ? "Must be a time zone, such as `Europe/Paris`"
      : `Must be a time zone in ${code(country ?? group)}`,
  ulid: "Must be a ULID",
  unique: "Must not be in use already",
  uppercase: "Must be upper case",
  url: (schemes) => (schemes.length > 0 ? `Must be a URL with the scheme ${either(schemes)}` : "Must be a URL"),
  uuid: ([version]) => (version ? `Must be a UUID of version ${code(version)}` : "Must be a UUID"),
};

/** The endings of rules that depend on other fields, such as `required_if` and `missing_with_all`. */
const CONDITIONS: Record<string, (args: string[]) => string> = {
  if: ([field = "", ...values]) => `when ${code(field)} is ${either(values)}`,
  unless: ([field = "", ...values]) => `unless ${code(field)} is ${either(values)}`,
  if_accepted: (fields) => `when ${either(fields)} is ${ACCEPTED}`,
  if_declined: (fields) => `when ${either(fields)} is ${DECLINED}`,
  with: (fields) => `when ${either(fields)} is sent`,
  with_all: (fields) => `when ${all(fields)} ${fields.length > 1 ? "are" : "is"} sent`,
  without: (fields) => `when ${either(fields)} is not sent`,
  without_all: (fields) => `when ${fields.length > 1 ? `none of ${all(fields)} is` : `${all(fields)} is not`} sent`,
};

/** A rule as a sentence, or nothing for one that does not concern a client, such as `bail`. */
export function describeRule({ name, args }: Pick<ValidationRule, "name" | "args">): string | undefined {
  const sentence = own(SENTENCES, name);
  if (sentence) return `${typeof sentence === "string" ? sentence : sentence(args)}.`;
  const [demand = "", ...ending] = name.split("_");
  const condition = own(CONDITIONS, ending.join("_"));
  const opening = demand === "required" ? "Required" : demand === "present" ? "Must be sent" : own(SENTENCES, demand);
  return condition && `${opening} ${condition(args)}.`;
}
