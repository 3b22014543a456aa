/** The browser's entry: takes over the prerendered page. */
import { hydrateRoot } from "react-dom/client";
import { defineSampleBox } from "./samples/sample-box.ts";
import { listenForWholeExamples } from "./samples/whole-example.ts";
import { App } from "./shell/app.tsx";
import { listenForCopy } from "./shell/copy.ts";
import { readPage } from "./shell/page-source.ts";
import "./styles/index.css";

const first = readPage(document);
const root = document.querySelector("[data-specsite=app]");
if (first && root) {
  hydrateRoot(root, <App first={first} />);
  listenForCopy();
  listenForWholeExamples();
  defineSampleBox();
}
