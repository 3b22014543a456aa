/** Converts between a spec's server with its variables, which the console holds, and the address that samples show. */
import type { Server } from "../data/openapi.ts";

const SECRET_NAME = /token|secret|passw|credential|key$|^auth$/i;
const VARIABLE = /\{([^{}]*)\}/g;

/** A server's address for the samples. What the reader typed for a variable such as `{apiKey}`, or as a login, stays out. */
export function writeAddress({ url, variables }: Server, readValue: (name: string) => string | undefined): string {
  const fill = (whole: string, name: string) =>
    String((SECRET_NAME.test(name) ? undefined : readValue(name)) ?? variables?.[name]?.default ?? whole);
  return url.replace(VARIABLE, fill).replace(/^((?:\w+:)?\/\/)[^/]*@/, "$1");
}

/** The values that make a server's URL into `address`, or undefined if none do. */
export function matchAddress({ url }: Server, address: string): [string, string][] | undefined {
  const [head = "", ...parts] = url.replace(/\/$/, "").split(VARIABLE);
  // The samples put the docs' origin before a relative server, such as `/api`.
  const origin = /^\/(?!\/)/.test(url) ? /^\w+:\/\/[^/]*/ : url.startsWith("//") ? /^\w+:/ : "";
  const whole = address.replace(origin, "").replace(/\/$/, "");
  if (!whole.startsWith(head)) return undefined;
  let rest = whole.slice(head.length);
  const values: [string, string][] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const [name = "", after = ""] = parts.slice(index);
    const end = index + 2 === parts.length ? rest.lastIndexOf(after) : rest.indexOf(after);
    if (end < 0) return undefined;
    if (!SECRET_NAME.test(name)) values.push([name, rest.slice(0, end)]);
    rest = rest.slice(end + after.length);
  }
  return rest === "" ? values : undefined;
}
