import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { SidebarRow } from "../../../site/shell/sidebar-row.tsx";
import { takeWordingFrom } from "../../../site/shell/translate.ts";
import { currentLanguage } from "../../base/translate.ts";
import { sidebarRowHtml } from "./sidebar-row-html.ts";

takeWordingFrom(currentLanguage);
const label = '<i> & "x"';

test.each([
  { label, heading: true, children: [] },
  { label, children: [] },
  { label, route: "" },
  { label, route: "tags/a/", children: [] },
  { label, route: "operations/a/", method: "delete", isNew: true, deprecated: true },
])("the builder writes a row as the browser draws it: %j", (node) => {
  for (const [depth, isOn] of [
    [0, false],
    [6, true],
  ]) {
    const props = { id: "key", node, depth, open: isOn, current: isOn, versionUrl: "/v1/" };
    const { markup } = sidebarRowHtml({ key: "key", node, depth, open: isOn }, "/v1/", isOn);
    expect(markup).toBe(renderToStaticMarkup(createElement(SidebarRow, props)));
  }
});
