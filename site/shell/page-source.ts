/** Reads a page out of its HTML. The same file serves a full page load and the router's navigations. */
import { type PageData, type Regions, SETTINGS_GLOBAL, type SharedSettings, type SiteData } from "../data/page.ts";

export interface LoadedPage {
  site: SiteData;
  page: PageData;
  regions: Regions;
  /** The page's `Slice` as JSON, parsed only by a driver. */
  slice: string;
  documentTitle: string;
}

/** The page in a document, if specsite wrote it. */
export function readPage(source: Document): LoadedPage | undefined {
  const script = (name: string) => source.querySelector(`script[data-specsite="${name}"]`)?.textContent ?? "";
  const region = (name: keyof Regions) => source.querySelector(`[data-region="${name}"]`)?.innerHTML ?? "";
  const data = script("page");
  if (!data) return undefined;
  const { site, page }: { site: Omit<SiteData, keyof SharedSettings>; page: PageData } = JSON.parse(data);
  // A page that was built with other settings has another stamp, and so is never shown with these.
  const shared: SharedSettings = Reflect.get(globalThis, SETTINGS_GLOBAL);
  return {
    site: { ...shared, ...site },
    page,
    regions: {
      article: region("article"),
      aside: region("aside"),
      plain: region("plain"),
      pager: region("pager"),
      sidebar: region("sidebar"),
    },
    slice: script("slice"),
    documentTitle: source.title,
  };
}

/** Fetches one of the site's own files. */
export async function fetchOwn(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response;
}

/** The text of one of the site's own files. */
export const fetchText = async (path: string): Promise<string> => (await fetchOwn(path)).text();

/** Caches a loader's `limit` most recently used results. A failure is not cached, so it is tried again. */
export function cacheRecent<T>(limit: number, load: (path: string) => Promise<T>) {
  const cache = new Map<string, Promise<T>>();
  const get = (path: string): Promise<T> => {
    const answer = cache.get(path) ?? load(path);
    cache.delete(path);
    cache.set(path, answer);
    answer.catch(() => cache.delete(path));
    for (const oldest of cache.keys()) if (cache.size > limit) cache.delete(oldest);
    return answer;
  };
  return Object.assign(get, { forget: () => cache.clear() });
}

/** Fetches a page afresh. */
export async function downloadPage(path: string, redirect: RequestRedirect = "follow"): Promise<LoadedPage> {
  const html = await (await fetchOwn(path, { cache: "no-cache", redirect })).text();
  const loaded = readPage(new DOMParser().parseFromString(html, "text/html"));
  if (!loaded) throw new Error(`${path} is not a page of this site.`);
  return loaded;
}

/**
 * Fetches a page, unless it is among the 12 most recently used. A redirect counts as a failure, so that the browser
 * follows it itself and shows the new address, with its fragment.
 */
export const fetchPage = cacheRecent(12, (path) => downloadPage(path, "manual"));
