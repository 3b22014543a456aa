/** A page holds only the start of a long example, followed by a link to all of it. */
import { splitCode } from "../data/code-tokens.ts";
import { fetchText } from "../shell/page-source.ts";

/** Fills an element with code, in colour. `language` is as `splitCode` takes it. */
export function showColoured(code: Element, source: string, language: string): void {
  const coloured = document.createDocumentFragment();
  for (const [text, tag] of splitCode(source, language))
    coloured.append(tag ? Object.assign(document.createElement(tag), { textContent: text }) : text);
  code.replaceChildren(coloured);
}

/** All the text of a code block, fetched if the page has only its start. */
export async function readWholeCode(code: Element): Promise<string> {
  const url = code.parentElement?.nextElementSibling?.querySelector("a[data-whole]")?.getAttribute("href");
  return url ? fetchText(url) : (code.textContent ?? "");
}

/** Makes each such link show the example in place. If that fails, the browser follows the link. */
export function listenForWholeExamples(): void {
  const show = async (event: MouseEvent) => {
    const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>("a[data-whole]") : null;
    const block = link?.parentElement?.previousElementSibling;
    if (!link || !(block instanceof HTMLElement) || !block.firstElementChild || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const text = await readWholeCode(block.firstElementChild).catch(() => location.assign(link.href));
    if (text === undefined) return;
    showColoured(block.firstElementChild, text, link.dataset.whole ?? "");
    link.parentElement?.remove();
    block.focus({ preventScroll: true });
  };
  // In the capturing phase, so that the router sees a click that is already handled.
  addEventListener("click", show, true);
}
