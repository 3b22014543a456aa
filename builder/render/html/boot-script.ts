import { STORAGE_KEYS } from "../../../site/data/drivers.ts";
import { RECORD_EARLY_INPUT } from "../../../site/data/early-input.ts";
import type { SiteData } from "../../../site/data/page.ts";
import { ASSETS } from "../../base/assets.ts";
import { inScript } from "../../base/html.ts";
import type { AppFiles } from "../../base/site-app.ts";

/**
 * The one inline script, the same on every page so that a Content-Security-Policy can name its hash.
 * It sets the theme before the first paint, and starts fetching the reader's driver beside the shell.
 * A page opened as user:pass@host loads again without them, or the browser would keep two copies of each module.
 */
export function bootScript({ base, ui }: Pick<SiteData, "base" | "ui">, files: AppFiles): string {
  const json = (value: unknown) => inScript(JSON.stringify(value)).markup;
  const lists = ui.drivers.map((id) => [
    id,
    [...(files.drivers[id]?.scripts ?? []), ...(files.drivers[id]?.styles ?? [])],
  ]);
  return [
    "{const root=document.documentElement,stored=key=>{try{return localStorage.getItem(key)}catch{}},",
    `theme=stored("${STORAGE_KEYS.theme}")||(matchMedia("(prefers-color-scheme:dark)").matches?"dark":"light"),`,
    `drivers=new Map(${json(lists)}),`,
    `ui=[new URLSearchParams(location.search).get("ui"),stored("${STORAGE_KEYS.ui}"),"${ui.default}"].find(id=>drivers.has(id));`,
    "root.dataset.theme=theme;",
    `if(stored("${STORAGE_KEYS.sample}"))root.dataset.sample="";`,
    RECORD_EARLY_INPUT,
    "if(new URL(document.URL).username)location.replace(location.origin+location.pathname+location.search+location.hash);",
    'if("preload"in root.dataset)for(const file of drivers.get(ui)){',
    'const link=document.createElement("link"),style=file.endsWith("css");',
    'link.rel=style?"preload":"modulepreload";link.as=style?"style":"script";link.crossOrigin="";link.fetchPriority="low";',
    `link.href=${json(`${base}${ASSETS}/`)}+file;document.head.append(link)}}`,
  ].join("");
}
