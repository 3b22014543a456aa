import { readWholeCode } from "../samples/whole-example.ts";
import { fetchText } from "./page-source.ts";
import { t } from "./translate.ts";

async function writeClipboard(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Only secure origins have the clipboard API, and docs are often served over plain HTTP inside a company.
  const area = Object.assign(document.createElement("textarea"), { value: text, className: "visually-hidden" });
  document.body.append(area);
  area.select();
  document.execCommand("copy");
  area.remove();
}

/** The code in a button's box. Of a box with tabs, that is the code that shows. */
async function readCodeBeside(button: HTMLElement): Promise<string> {
  const blocks = [...(button.parentElement?.querySelectorAll("pre code") ?? [])];
  const shown = blocks.find((block) => block.getClientRects().length > 0);
  return shown ? readWholeCode(shown) : "";
}

/** Some hosts serve a page without its last slash, where a relative address would miss the page's own folder. */
const findPageFolder = () => location.pathname.replace(/(?:\/|\/index\.html)?$/, "/");

/** Makes every `data-copy` button work: it copies the file of the page that it names, or else the code beside it. */
export function listenForCopy(): void {
  addEventListener("click", async ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>("button[data-copy]") : null;
    if (!button) return;
    const { copy: file } = button.dataset;
    const read = async () => (file ? fetchText(findPageFolder() + file) : readCodeBeside(button));
    button.dataset.result = await read()
      .then(writeClipboard)
      .then(
        () => t("shell.copied"),
        () => t("shell.copyFailed"),
      );
    setTimeout(() => delete button.dataset.result, 1500);
  });
}
