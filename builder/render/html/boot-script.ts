import { STORAGE_KEYS } from "../../../site/data/drivers.ts";

/** `--font-text` and `--font-code` of site/styles/tokens.css, which has not arrived when the script runs. */
export const FONTS = [
  '-apple-system,BlinkMacSystemFont,"Segoe UI",Roboto,Inter,"Noto Sans","Liberation Sans",sans-serif',
  'ui-monospace,SFMono-Regular,Menlo,Consolas,"Liberation Mono",monospace',
];

/**
 * The inline script of every page, always the same so that a Content-Security-Policy can name its hash. Every page pays
 * for its bytes, so it does only what must come before the first paint. It applies the theme, and notes whether a
 * sample's language is remembered. While the style sheet is on its way it measures a letter in each font, which makes
 * the browser open the fonts then and not during the first layout. The rest is in `start-script.ts`.
 */
export const BOOT_SCRIPT = [
  "{const data=document.documentElement.dataset,stored=key=>{try{return localStorage.getItem(key)}catch{}};",
  `data.theme=stored("${STORAGE_KEYS.theme}")||(matchMedia("(prefers-color-scheme:dark)").matches?"dark":"light");`,
  `if(stored("${STORAGE_KEYS.sample}"))data.sample="";`,
  'setTimeout(()=>{const pen=document.createElement("canvas").getContext("2d");',
  `if(pen)for(const font of['${FONTS.join("','")}'])`,
  'for(const weight of[400,600,700]){pen.font=weight+" 1rem "+font;pen.measureText("a")}})',
  "}",
].join("");
