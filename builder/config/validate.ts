/** Checks user-written data against a zod schema, and words what is wrong for the person who wrote it. */
import type { z } from "zod";
import { asList, asObject } from "../base/json.ts";
import { didYouMean, type Problem } from "../base/problem.ts";
import { type Path, toPointer, valueAt } from "../openapi/pointer.ts";

type Issue = z.core.$ZodIssue;
type Finding = { path: Path; message: string; hint?: string | undefined };

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a set of keys",
  record: "a set of keys",
};

const keyName = (path: Path) =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key)).join("");

function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** The keys that the schema allows at a path, looking through optionals, defaults, unions and lists. */
function allowedKeys(schema: unknown, path: Path): string[] {
  const def = asObject(asObject(schema).def);
  const wrapped = [def.innerType, def.in, ...asList(def.options)].filter(Boolean);
  if (wrapped.length > 0) return wrapped.flatMap((inner) => allowedKeys(inner, path));
  const [key, ...rest] = path;
  if (key === undefined) return Object.keys(asObject(def.shape));
  const child = def.element ?? def.valueType ?? asObject(def.shape)[key];
  return child ? allowedKeys(child, rest) : [];
}

const isWrongKind = (issues: Issue[]) =>
  issues.some((issue) => issue.path.length === 0 && ["invalid_type", "invalid_value"].includes(issue.code));

function expectation(issue: Issue): string {
  if (issue.code === "invalid_type") return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === "invalid_value")
    return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(issue.values.map(String));
  if (issue.code === "invalid_union") return [...new Set(issue.errors.flat().map(expectation))].join(" or ");
  return "something else";
}

function explain(issue: Issue, above: Path, schema: z.ZodType, data: unknown): Finding[] {
  const path = [...above, ...(issue.path as Path)];
  const value = valueAt(data, path);
  const subject = path.length > 0 ? `"${keyName(path)}"` : "The file";

  if (issue.code === "unrecognized_keys") {
    const allowed = allowedKeys(schema, path).filter((key) => key !== "$schema");
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `Unknown key "${keyName([...path, key])}".`,
      hint: didYouMean(key, allowed) ?? `The keys here are: ${allowed.join(", ")}.`,
    }));
  }
  if (value === undefined) return [{ path, message: `${subject} is missing.`, hint: "It has no default, so add it." }];
  if (issue.code === "invalid_union") {
    const meant = issue.errors.find((issues) => !isWrongKind(issues));
    if (meant) return meant.flatMap((inner) => explain(inner, path, schema, data));
  }
  if (issue.code === "invalid_type" || issue.code === "invalid_value" || issue.code === "invalid_union") {
    const choices = issue.code === "invalid_value" ? issue.values.map(String) : [];
    const hint =
      value === null
        ? "The key has no value. In YAML, put quotes around a value that starts with #."
        : (didYouMean(String(value), choices) ?? `Change it to ${expectation(issue)}.`);
    return [{ path, message: `${subject} must be ${expectation(issue)}, not ${quote(value)}.`, hint }];
  }
  if (issue.code === "too_small" && issue.origin !== "number") {
    return [{ path, message: `${subject} is empty.`, hint: "Fill it in, or remove the key." }];
  }
  const rule = issue.message.startsWith("must") ? issue.message : `is not valid (${issue.message.toLowerCase()})`;
  return [{ path, message: `${subject} ${rule}.`, hint: `It is ${quote(value)} now.` }];
}

/** The checked data with its defaults, or every problem with it. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  code: string,
  file: string | undefined,
): { value: z.output<Schema>; problems?: undefined } | { problems: Problem[] } {
  const result = schema.safeParse(data);
  if (result.success) return { value: result.data };
  const findings = result.error.issues.flatMap((issue) => explain(issue, [], schema, data));
  return {
    problems: findings.map(({ path, ...words }) => ({
      code,
      severity: "error",
      ...words,
      file,
      pointer: toPointer(path),
    })),
  };
}
