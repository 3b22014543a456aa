/** The builder's entry: the same components, rendered to HTML. It is bundled with React's production build. */
import type { ComponentType } from "react";
import { renderToString } from "react-dom/server";
import { prerender } from "react-dom/static";
import type { Lookup } from "./components/lookup.ts";
import { Prose } from "./components/runtime.tsx";
import { App } from "./shell/app.tsx";
import type { LoadedPage } from "./shell/page-source.ts";

export { BUILT_IN_NAMES, shareModules } from "./components/runtime.tsx";
export { takeWordingFrom } from "./shell/translate.ts";

/** The body of a page. */
export const renderApp = (page: LoadedPage): string => renderToString(<App first={page} />);

/** An MDX page. A component that throws is left for the browser to render, and reported to `onError`. */
export async function renderProse(
  content: ComponentType,
  lookup: Lookup,
  prefix: string,
  onError: (error: unknown) => void,
): Promise<string> {
  const options = { identifierPrefix: prefix, progressiveChunkSize: Infinity, onError };
  const { prelude } = await prerender(<Prose content={content} lookup={lookup} />, options);
  return new Response(prelude).text();
}
