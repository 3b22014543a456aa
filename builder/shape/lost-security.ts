/** Hiding an operation's only security scheme makes its page read as if no login were needed. */
import { asList, type JsonObject } from "../base/json.ts";
import { counted, type Problem } from "../base/problem.ts";
import { listOperations } from "../openapi/operations.ts";

const listBySecurity = (spec: JsonObject, isSecured: boolean): string[] =>
  listOperations(spec)
    .filter(({ operation }) => asList(operation.security ?? spec.security).length > 0 === isSecured)
    .map(({ method, path }) => `${method.toUpperCase()} ${path}`);

/** Call this before hiding, and what it gives afterwards, for a warning about the operations that lost every scheme. */
export function watchSecurity(spec: JsonObject, file: string): () => Problem[] {
  const secured = new Set(listBySecurity(spec, true));
  return () => {
    const [first, ...others] = listBySecurity(spec, false).filter((name) => secured.has(name));
    if (first === undefined) return [];
    const subject = others.length > 0 ? `${first} and ${counted(others.length, "other operation")}` : first;
    const message = `Every security scheme of ${subject} is hidden, so the docs say that no credentials are needed.`;
    const hint = "Hide the operation too, or give it a scheme that readers may see.";
    return [{ code: "hidden-security", severity: "warning", message, hint, file }];
  };
}
