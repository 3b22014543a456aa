/** The site's own words, in its language. */
import { createElement, Fragment, type ReactNode } from "react";
import { type BrowserKey, WORDING_GLOBAL, type Wording } from "../../languages/catalogue.ts";
import { fillText } from "../data/fill-text.ts";

let readWording = (): Wording => Reflect.get(globalThis, WORDING_GLOBAL) ?? { locale: "en", texts: {} };

/** Has prerendering use the builder's texts, since the start script does not run there. */
export function takeWordingFrom(source: () => Wording): void {
  readWording = source;
}

/** A text, with its placeholders filled. Call it while rendering, not when a module loads. */
export const t = (key: BrowserKey, values: Record<string, string | number> = {}): string =>
  fillText(readWording(), key, values).join("");

/** A text whose placeholders hold elements. */
export const tNodes = (key: BrowserKey, values: Record<string, ReactNode>): ReactNode =>
  createElement(Fragment, null, ...fillText(readWording(), key, values));
