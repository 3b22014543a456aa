import type { RenderedProse } from "../model/version.ts";

/** The spec's description and the author's pages, in reading order. */
export function inReadingOrder<T>(scanned: T, prose: RenderedProse[], render: (page: RenderedProse) => T): T[] {
  const of = (mode: RenderedProse["mode"]) => prose.filter((page) => page.mode === mode).map(render);
  const replacing = of("replace");
  return [...of("prepend"), ...(replacing.length > 0 ? replacing : [scanned]), ...of("append")];
}
