import { fail } from "../base/problem.ts";
import { decodeLeniently } from "../base/urls.ts";

/** A base path as every address uses it: percent-encoded, with a slash at each end. */
export function normalizeBase(written: string): string {
  const segments = written.split("/").filter(Boolean).map(decodeLeniently);
  const bad = segments.find((segment) => !/^[\p{L}\p{N}._~@+ -]+$/u.test(segment) || /^\.+$/.test(segment));
  if (bad !== undefined) {
    fail("base", `The base path "${written}" cannot contain "${bad}".`, {
      hint: "Give only the path that the site is served under, such as /docs/.",
    });
  }
  return `/${segments.map((segment) => `${encodeURI(segment)}/`).join("")}`;
}
