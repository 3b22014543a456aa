/** The builder's entry: the same components, rendered to HTML. It is bundled with React's production build. */
import type { ComponentType } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { prerender } from "react-dom/static";
import type { Lookup } from "./components/lookup.ts";
import { Prose } from "./components/runtime.tsx";
import type { NavRow } from "./data/nav-rows.ts";
import { App } from "./shell/app.tsx";
import type { LoadedPage } from "./shell/page-source.ts";
import { SidebarRow } from "./shell/sidebar-row.tsx";

export { BUILT_IN_NAMES, shareModules } from "./components/runtime.tsx";
export { takeWordingFrom } from "./shell/translate.ts";

/** The body of a page. */
export const renderApp = (page: LoadedPage): string => renderToString(<App first={page} />);

/** One line of the sidebar, as it is on any page but its own. */
export const renderRow = ({ key, ...row }: NavRow, versionUrl: string): string =>
  renderToStaticMarkup(<SidebarRow id={key} {...row} current={false} versionUrl={versionUrl} />);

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
