import { STORAGE_KEYS } from "../../../site/data/drivers.ts";

/**
 * The inline script of every page, always the same so that a Content-Security-Policy can name its hash. Every page pays
 * for its bytes, so it does only what must come before the first paint: it applies the theme, and notes whether a
 * sample's language is remembered. The rest is in `start-script.ts`.
 */
export const BOOT_SCRIPT = [
  "{const data=document.documentElement.dataset,stored=key=>{try{return localStorage.getItem(key)}catch{}};",
  `data.theme=stored("${STORAGE_KEYS.theme}")||(matchMedia("(prefers-color-scheme:dark)").matches?"dark":"light");`,
  `if(stored("${STORAGE_KEYS.sample}"))data.sample="";`,
  "}",
].join("");
