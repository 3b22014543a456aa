import { STORAGE_KEYS } from "../../../site/data/drivers.ts";
import { RECORD_EARLY_INPUT } from "../../../site/data/early-input.ts";

/**
 * The one inline script, the same on every page so that a Content-Security-Policy can name its hash. Every page pays
 * for its bytes, so it does only what must come before the first paint: it applies the theme, notes whether a sample's
 * language is remembered, and starts recording input. The rest is in `start-script.ts`.
 */
export const BOOT_SCRIPT = [
  "{const data=document.documentElement.dataset,stored=key=>{try{return localStorage.getItem(key)}catch{}};",
  `data.theme=stored("${STORAGE_KEYS.theme}")||(matchMedia("(prefers-color-scheme:dark)").matches?"dark":"light");`,
  `if(stored("${STORAGE_KEYS.sample}"))data.sample="";`,
  RECORD_EARLY_INPUT,
  "}",
].join("");
