import { asObject, freeName, type JsonObject, own, put } from "../base/json.ts";
import type { Located } from "../openapi/operations.ts";
import { fromRef, toRef } from "../openapi/pointer.ts";
import { mapRefs } from "../openapi/refs.ts";

/** Repair may respell a path, as `/:id` becomes `/{id}`, so paths are compared by their letters and digits. */
const foldRoute = (path = "", method = "") => `${path.replace(/[^\p{L}\p{N}]/gu, "")} ${method.toLowerCase()}`;

/**
 * Repair names the copy of a ref's target after the place that it came from, such as `admin.costs.get.200`. Where that
 * place is hidden and a visible operation still uses the copy, it gets a name that tells nothing.
 */
export function renameCopies(spec: JsonObject, copies: { from: string; to: string }[], hidden: Located[]): void {
  const isGone = (path: string) => own(asObject(spec.paths), path) === undefined;
  const routes = new Set(
    hidden.flatMap(({ path, method }) => [
      foldRoute(path, method),
      ...(isGone(path) ? [foldRoute(path, "parameters")] : []),
    ]),
  );
  const renamed = new Map<string, string>();
  for (const { from, to } of copies) {
    const [top, path, method] = fromRef(from) ?? [];
    const [, section = "", name = ""] = fromRef(to) ?? [];
    const entries = asObject(asObject(spec.components)[section]);
    if (top === "components" || !routes.has(foldRoute(path, method)) || own(entries, name) === undefined) continue;
    const neutral = freeName("Shared", (candidate) => own(entries, candidate) !== undefined);
    put(entries, neutral, entries[name]);
    delete entries[name];
    renamed.set(to, toRef(["components", section, neutral]));
  }
  if (renamed.size > 0) mapRefs(spec, "root", (ref) => renamed.get(ref) ?? ref);
}
