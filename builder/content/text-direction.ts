import { currentLanguage } from "../base/translate.ts";

/** The Unicode blocks of Hebrew, Arabic and the other scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/**
 * Has each list, quote and table take the direction of its own text, so that its bullets or columns turn with it. CSS
 * can do that only for paragraphs. Where everything runs from left to right, nothing is added.
 */
export const markDirections = (html: string): string =>
  currentLanguage().direction === "rtl" || RIGHT_TO_LEFT.test(html)
    ? html.replace(/<(ul|ol|blockquote|table)(?=>| start="\d+">)/g, '<$1 dir="auto"')
    : html;
