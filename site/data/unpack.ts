import type { Components, Spec } from "./openapi.ts";
import type { Slice } from "./page.ts";

/** Completes a slice's spec, in place, from the JSON of its packs. */
export function unpack({ spec, only }: Slice, packs: string[]): Spec {
  const components = spec.components ?? {};
  for (const pack of packs) {
    for (const [section, entries] of Object.entries(JSON.parse(pack) as Components)) {
      const taken = Object.entries(entries ?? {}).filter(([name]) => only?.includes(`${section}/${name}`) ?? true);
      if (taken.length > 0) components[section] = { ...components[section], ...Object.fromEntries(taken) };
    }
  }
  return spec;
}
