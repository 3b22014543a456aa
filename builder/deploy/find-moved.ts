import { decodeLeniently } from "../base/urls.ts";
import type { Deployment } from "./deployment.ts";

const normalize = (path: string) => decodeLeniently(path).replace(/\/$/, "");

/** Where a request for an old address is sent, with its query (`?a=1` or empty) kept. Nothing, for any other address. */
export function findMoved(moved: Deployment["moved"], pathname: string, search: string): string | undefined {
  const wanted = normalize(pathname);
  const to = moved.find(({ from }) => normalize(from) === wanted)?.to;
  if (to === undefined || search === "") return to;
  return to.replace(/^[^#]*/, (start) => start + (start.includes("?") ? `&${search.slice(1)}` : search));
}
