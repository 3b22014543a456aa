import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { decodeHash } from "../data/hash.ts";
import { REFRESH_EVENT } from "../data/page.ts";
import { prefetchPacks } from "../drivers/spec-source.ts";
import { fetchPage, type LoadedPage } from "./page-source.ts";
import { loadStyles } from "./styles.ts";

/** The current page, and how the reader came to it. */
export interface Visit extends LoadedPage {
  /** Grows with each navigation. It is 0 for the page that the browser loaded. */
  serial: number;
  notice?: string | undefined;
}

interface Move {
  /** `push` follows a link; `replace` corrects an old address; `restore` answers the back button; `refresh` shows the same page anew. */
  how: "push" | "replace" | "restore" | "refresh";
  notice?: string | undefined;
}

let current: Visit;
/** The path and query of the current page. */
let currentPath: string;
let show: (visit: Visit) => void;
let latestMove = 0;
/** Where to scroll again once a driver has given the page its full height. */
let wantedScroll: number | undefined;
let following: AbortController | undefined;

const formatAddress = (url: URL | Location) => url.pathname + url.search + url.hash;

/** The element with an id or an `<a name>`. Those in a description have a prefix, so that they cannot clash with ours. */
export const findAnchor = (id: string): Element | undefined =>
  [id, `user-content-${id}`]
    .map((name) => document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`))
    .find((element) => element !== null);

function scrollToHash(): boolean {
  const target = location.hash ? findAnchor(decodeHash(location.hash.slice(1))) : undefined;
  target?.scrollIntoView();
  return target !== undefined;
}

/** Hands the page to the code for links to fields and other tools' links, which loads only where it may be needed. */
function followLinks(scroll?: number): void {
  following?.abort();
  following = new AbortController();
  const arrival = { hash: location.hash.slice(1), scroll, signal: following.signal };
  if (!current.page.view && !arrival.hash) return;
  import("../links/follow-hash.ts").then(
    ({ followHash }) => arrival.signal.aborted || followHash(current, arrival),
    // The page reads well without it, and the driver's slot recovers from a redeploy.
    () => undefined,
  );
}

/** Scrolls to the saved position again, now that the driver has given the page its full height. */
export function settleScroll(): void {
  if (wantedScroll !== undefined) scrollTo(0, wantedScroll);
  wantedScroll = undefined;
}

/** Fetches a page and starts on its packs. Gives nothing if the address is not a page. */
async function preparePage(path: string): Promise<LoadedPage | undefined> {
  const loaded = await fetchPage(path).catch(() => undefined);
  if (loaded) prefetchPacks(loaded.slice);
  return loaded;
}

async function move(url: URL, { how, notice }: Move): Promise<void> {
  const serial = ++latestMove;
  const loaded = await preparePage(url.pathname);
  const dropOldStyles = await loadStyles(loaded?.page.prose.flatMap((prose) => prose.styles) ?? []);
  if (serial !== latestMove) return;
  // The address is not a page, or is a page of a newer deployment, so let the browser load it in full.
  if (loaded?.site.stamp !== current.site.stamp) {
    history.replaceState(how === "restore" ? history.state : { scroll: scrollY }, "");
    if (how === "replace") return location.replace(formatAddress(url));
    return how === "push" ? location.assign(formatAddress(url)) : location.reload();
  }

  if (how === "push") {
    history.replaceState({ scroll: scrollY }, "");
    history.pushState(null, "", formatAddress(url));
  }
  if (how === "replace") history.replaceState(null, "", formatAddress(url));
  wantedScroll = how === "refresh" ? scrollY : history.state?.scroll;
  currentPath = url.pathname + url.search;
  current = { ...loaded, serial, notice };
  document.title = loaded.documentTitle;
  // While the driver draws a refreshed page again, the page must not get shorter under the reader.
  document.body.style.minHeight = how === "refresh" ? `${scrollY + innerHeight}px` : "";
  flushSync(() => show(current));
  dropOldStyles();
  if (wantedScroll !== undefined || !scrollToHash()) scrollTo(0, wantedScroll ?? 0);
  followLinks(wantedScroll);
  if (how === "push") document.querySelector<HTMLElement>("main")?.focus({ preventScroll: true });
}

/** Goes to a page of the site, keeping the UI that the address names. */
export function navigate(href: string, notice?: string): Promise<void> {
  const url = new URL(href, location.origin + location.pathname);
  const ui = new URLSearchParams(location.search).get("ui");
  if (ui && !url.searchParams.has("ui")) url.searchParams.set("ui", ui);
  if (formatAddress(url) === formatAddress(location)) {
    if (!scrollToHash()) scrollTo(0, 0);
    return Promise.resolve(followLinks());
  }
  return move(url, { how: "push", notice });
}

/** Goes to the page that the current address stands for, keeping its query, with no new entry in the history. */
export const redirect = (href: string): Promise<void> =>
  move(Object.assign(new URL(href, location.origin), { search: location.search }), { how: "replace" });

/** Changes one parameter of the address, with no new entry in the history. */
export function setParameter(name: string, value: string): void {
  const query = new URLSearchParams(location.search);
  query.set(name, value);
  currentPath = `${location.pathname}?${query}`;
  history.replaceState(history.state, "", currentPath + location.hash);
}

/** Shows the current page again from its source, without moving the reader. `dev` asks for this after an edit. */
function refresh(): Promise<void> {
  fetchPage.forget();
  return move(new URL(location.href), { how: "refresh" });
}

/** The link under an event, if it leads to another page of this site. */
function pageLink(event: Event): HTMLAnchorElement | undefined {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  if (!(link instanceof HTMLAnchorElement) || link.hasAttribute("download")) return undefined;
  // Swagger UI would open every link of a description in a new tab, even one to this site.
  if (link.target && !link.closest(".swagger-ui :is(.markdown, .renderedMarkdown)")) return undefined;
  const isPage =
    link.origin === location.origin && link.pathname.startsWith(current.site.base) && link.pathname.endsWith("/");
  return isPage && (link.target || !link.getAttribute("href")?.startsWith("#")) ? link : undefined;
}

function listen(signal: AbortSignal): void {
  const on = <K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K]) => void) =>
    addEventListener(type, handle, { signal, passive: type !== "click" });
  let timer = 0;
  let saving = 0;

  on("click", (event) => {
    const link = pageLink(event);
    if (
      !link ||
      event.defaultPrevented ||
      event.button ||
      event.metaKey ||
      event.ctrlKey ||
      event.shiftKey ||
      event.altKey
    )
      return;
    event.preventDefault();
    void navigate(link.pathname + link.search + link.hash);
  });
  const prefetch = (delay: number) => (event: Event) => {
    const path = pageLink(event)?.pathname;
    clearTimeout(timer);
    if (path) timer = window.setTimeout(() => preparePage(path), delay);
  };
  addEventListener(REFRESH_EVENT, refresh, { signal });
  on("pointerover", prefetch(60));
  on("focusin", prefetch(200));
  on("popstate", () => {
    clearTimeout(saving);
    if (location.pathname + location.search !== currentPath)
      return void move(new URL(location.href), { how: "restore" });
    if (history.state?.scroll !== undefined) scrollTo(0, history.state.scroll);
    else scrollToHash();
    followLinks(history.state?.scroll);
  });
  on("scroll", () => {
    clearTimeout(saving);
    const save = () =>
      location.pathname + location.search === currentPath && history.replaceState({ scroll: scrollY }, "");
    saving = window.setTimeout(save, 150);
  });
  for (const type of ["wheel", "touchmove", "keydown"] as const) {
    on(type, () => {
      wantedScroll = undefined;
    });
  }
}

/** The current visit. After the first render, links and the back button change it without a page load. */
export function useVisit(first: LoadedPage): Visit {
  const [visit, setVisit] = useState<Visit>({ ...first, serial: 0 });
  useEffect(() => {
    current = { ...first, serial: 0 };
    currentPath = location.pathname + location.search;
    show = setVisit;
    history.scrollRestoration = "manual";
    wantedScroll = history.state?.scroll;
    if (wantedScroll !== undefined) scrollTo(0, wantedScroll);
    else scrollToHash();
    followLinks(wantedScroll);
    const controller = new AbortController();
    listen(controller.signal);
    return () => controller.abort();
  }, [first]);
  return visit;
}
