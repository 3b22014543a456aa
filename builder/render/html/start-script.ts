import { BROWSER_PREFIXES, WORDING_GLOBAL } from "../../../languages/catalogue.ts";
import { STORAGE_KEYS } from "../../../site/data/drivers.ts";
import { RECORD_EARLY_INPUT } from "../../../site/data/early-input.ts";
import { SETTINGS_GLOBAL, type SharedSettings, type SiteData } from "../../../site/data/page.ts";
import type { AppFiles } from "../../base/site-app.ts";
import { currentLanguage } from "../../base/translate.ts";

/** How long the shell waits for a first paint that is never reported, as in a frame that is out of view. */
const LONGEST_WAIT_MS = 500;

/** The texts that the browser needs, in the site's language only. */
function browserWording() {
  const { locale, texts } = currentLanguage();
  const sent = Object.entries(texts).filter(([key]) => BROWSER_PREFIXES.some((prefix) => key.startsWith(prefix)));
  return { locale, texts: Object.fromEntries(sent) };
}

/**
 * The small script that every page names. It gives the browser its texts and settings, and loads the shell, with the
 * reader's driver beside it on pages that have `data-preload`. Even fetching code would delay the first paint, so:
 *
 * 1. Once the first frame is laid out, it asks for the two large scripts. The frame is on screen before they arrive.
 * 2. Once the paint is reported, it sets `data-painted`, asks for the rest and runs the shell. A background tab has no
 *    paint, and does not wait.
 *
 * A page opened as user:pass@host loads again without them, or the browser would keep two copies of each module.
 */
export function startScript(
  { ui, apis, links, tryIt }: SharedSettings & Pick<SiteData, "ui">,
  { shell, drivers }: AppFiles,
): string {
  const json = JSON.stringify;
  const lists = ui.drivers.map((id) => [id, [...(drivers[id]?.scripts ?? []), ...(drivers[id]?.styles ?? [])]]);
  return `globalThis.${WORDING_GLOBAL} = ${json(browserWording())};
globalThis.${SETTINGS_GLOBAL} = ${json({ apis, links, tryIt })};
const shell = ${json(shell.scripts)};
const drivers = new Map(${json(lists)});

// A page with an author's text has this inline. Any other needs it only once the reader moves on to such a page.
if (!document.querySelector("[data-prose]")) ${RECORD_EARLY_INPUT}

const asked = new Set();

function preload(file) {
  if (asked.has(file)) return;
  asked.add(file);
  const kind = file.endsWith(".css") ? { rel: "preload", as: "style" } : { rel: "modulepreload" };
  const href = new URL(file, import.meta.url);
  document.head.append(Object.assign(document.createElement("link"), kind, { crossOrigin: "", href }));
}

function listDriverFiles() {
  if (!("preload" in document.documentElement.dataset)) return [];
  const wishes = [new URLSearchParams(location.search).get("ui")];
  try {
    wishes.push(localStorage.getItem(${json(STORAGE_KEYS.ui)}));
  } catch {}
  return drivers.get(wishes.find((id) => drivers.has(id)) ?? ${json(ui.default)});
}

if (new URL(document.URL).username) {
  location.replace(location.origin + location.pathname + location.search + location.hash);
} else {
  const driver = listDriverFiles();
  requestAnimationFrame(() => setTimeout(() => [shell[0], ...driver.slice(0, 1)].forEach(preload)));
  new Promise((start) => {
    if (document.hidden) return start();
    setTimeout(start, ${LONGEST_WAIT_MS});
    new PerformanceObserver(start).observe({ type: "paint", buffered: true });
  }).then(() => {
    document.documentElement.dataset.painted = "";
    [...shell, ...driver].forEach(preload);
    return import(${json(`./${shell.scripts[0]}`)});
  });
}
`;
}
