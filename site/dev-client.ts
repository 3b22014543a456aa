/** Runs in the browser under `specsite dev` only: shows errors, and refreshes the page after a change. */
import { type DevState, REFRESH_EVENT } from "./data/page.ts";

const STYLE = `position: fixed; inset: auto 1rem 1rem; z-index: 1000; max-height: 60vh; margin: 0; padding: 1rem 1.25rem;
  overflow: auto; border-left: 4px solid #ff6b6b; border-radius: 0.5rem; background: #1e2532; color: #f2f4f8;
  font: 0.85rem / 1.6 ui-monospace, monospace; white-space: pre-wrap; box-shadow: 0 0.5rem 2rem #0006`;

const panel = Object.assign(document.createElement("pre"), { role: "alert", tabIndex: 0, style: STYLE });
let shownBuild = document.querySelector("meta[name=specsite-build]")?.getAttribute("content");

function update({ errors, build }: DevState): void {
  panel.textContent = errors.join("\n\n");
  if (errors.length > 0) document.body.append(panel);
  else panel.remove();
  if (build === shownBuild) return;
  shownBuild = build;
  if (document.querySelector("[data-specsite=app]")) dispatchEvent(new Event(REFRESH_EVENT));
  else location.reload();
}

import.meta.hot?.on("specsite:state", update);
import.meta.hot?.send("specsite:hello");
