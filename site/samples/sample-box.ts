/** Brings a page's sample box to life. The builder wrote its tabs, its selectors and its first sample. */

import { STORAGE_KEYS } from "../data/drivers.ts";
import { acrossVisits } from "../shell/storage.ts";
import { t } from "../shell/translate.ts";
import { applyChoice, type CarriedRequest } from "./carried-request.ts";
import { chooseExample, chooseServer, readChoice, subscribeToChoice } from "./choice.ts";
import type { LanguageId } from "./languages.ts";
import { LOAD_WRITER, type Writer } from "./load-writer.ts";
import { showColoured } from "./whole-example.ts";

/** The writers that have loaded. With one of these, the next page has its sample before it is painted. */
const writers = new Map<LanguageId, Writer>();

function showCode(box: HTMLElement, tab: HTMLInputElement, source: string): void {
  const label = tab.parentElement;
  const model = box.querySelector(".code-block");
  if (model && !label?.nextElementSibling?.matches(".code-block")) label?.after(model.cloneNode(true));
  const code = label?.nextElementSibling?.querySelector("code");
  if (code && code.textContent !== source) showColoured(code, source, "request");
}

/** Starts a box. Returns the function that stops it. */
function startBox(box: HTMLElement): () => void {
  const tabs = [...box.querySelectorAll<HTMLInputElement>("input[name=sample]")];
  const serverSelect = box.querySelector<HTMLSelectElement>("select[name=server]");
  const exampleSelect = box.querySelector<HTMLSelectElement>("select[name=example]");
  const request: CarriedRequest | null = JSON.parse(box.querySelector("script")?.textContent ?? "null");
  const remembered = tabs.find(({ value }) => value === acrossVisits.get(STORAGE_KEYS.sample)) ?? tabs[0];
  if (remembered) remembered.checked = true;

  async function draw(): Promise<void> {
    const tab = tabs.find(({ checked }) => checked);
    if (request && tab) {
      const { wire, server, example } = applyChoice(request, readChoice(), location.origin);
      if (serverSelect) serverSelect.selectedIndex = server;
      if (exampleSelect) exampleSelect.selectedIndex = example;
      const id = tab.value as LanguageId;
      const write = writers.get(id);
      // The first sample is in the page already, so a reader who changes nothing loads no writer.
      const isPrerendered = "prerendered" in tab.dataset && JSON.stringify(wire) === JSON.stringify(request.wire);
      const isGenerated = !("written" in tab.dataset);
      if (isGenerated && write) showCode(box, tab, write(wire));
      else if (isGenerated && !isPrerendered) {
        try {
          writers.set(id, await LOAD_WRITER[id]());
          return draw();
        } catch {
          delete tab.dataset.prerendered;
          showCode(box, tab, t("shell.sampleFailed"));
        }
      }
    }
    box.dataset.ready = "";
  }

  box.onchange = ({ target }) => {
    if (target === serverSelect) return chooseServer(request?.servers?.[serverSelect?.selectedIndex ?? 0]?.url);
    if (target === exampleSelect) return chooseExample(request?.examples?.[exampleSelect?.selectedIndex ?? 0]?.name);
    if (!(target instanceof HTMLInputElement)) return;
    acrossVisits.set(STORAGE_KEYS.sample, target.value);
    void draw();
  };
  void draw();
  return subscribeToChoice(draw);
}

/** Makes each `<sample-box>` work for as long as it is in the document, on this page and on later ones. */
export function defineSampleBox(): void {
  customElements.define(
    "sample-box",
    class extends HTMLElement {
      stop?: () => void;
      connectedCallback() {
        this.stop = startBox(this);
      }
      disconnectedCallback() {
        this.stop?.();
      }
    },
  );
}
