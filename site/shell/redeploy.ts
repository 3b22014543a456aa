import { downloadPage, type LoadedPage } from "./page-source.ts";
import { thisTab } from "./storage.ts";

const RELOADED = "specsite-reloaded";

const filesOf = ({ site, page, slice }: LoadedPage) => JSON.stringify([site.stamp, page.prose, slice]);

/**
 * For when a file that a page needs will not load. If the site has been deployed again since, the file is gone
 * for good, so the page reloads, and the promise never settles. Otherwise the failure stands.
 */
export async function recover(shown: LoadedPage, error: unknown): Promise<never> {
  const fresh = await downloadPage(location.pathname).catch(() => undefined);
  // Not again at once, in case a cache goes on serving the old page.
  const justReloaded = Date.now() - Number(thisTab.get(RELOADED)) < 5000;
  if (!fresh || filesOf(fresh) === filesOf(shown) || justReloaded) throw error;
  thisTab.set(RELOADED, String(Date.now()));
  location.reload();
  return new Promise(() => undefined);
}
