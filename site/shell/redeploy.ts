import { downloadPage, type LoadedPage } from "./page-source.ts";
import { thisTab } from "./storage.ts";

const RELOADED = "specsite-reloaded";

const fingerprintFiles = ({ site, page, slice }: LoadedPage) => JSON.stringify([site.stamp, page.prose, slice]);

/**
 * Handles a script or data file that failed to load. If the site was deployed again after this page loaded, the file
 * has a new name, so this reloads the page and never settles. Otherwise it throws the error again.
 */
export async function recover(shown: LoadedPage, error: unknown): Promise<never> {
  const fresh = await downloadPage(location.pathname).catch(() => undefined);
  // Reload at most once in 5 seconds: a cache that still serves the old page would cause a loop.
  const justReloaded = Date.now() - Number(thisTab.get(RELOADED)) < 5000;
  if (!fresh || fingerprintFiles(fresh) === fingerprintFiles(shown) || justReloaded) throw error;
  thisTab.set(RELOADED, String(Date.now()));
  location.reload();
  return new Promise(() => undefined);
}
