/** Both drivers show a description wherever a badge can be, so badges go at the start of it. */
import type { Spec } from "../../../site/data/openapi.ts";
import { escapeHtml } from "../../base/html.ts";
import { asObject, type JsonObject } from "../../base/json.ts";
import { readBadges } from "../../model/badges.ts";
import type { Kind } from "../../openapi/grammar.ts";
import { type Path, valueAt } from "../../openapi/pointer.ts";
import { flatten } from "../../openapi/schema/flatten.ts";
import { renderForDriver } from "./driver-text.ts";

const BADGED = new Set<Kind>(["operation", "tag", "parameter", "header", "schema"]);

/** Writes a node's badges into its description, which is in the drivers' form already. */
export function showBadges(node: JsonObject, kind: Kind, path: Path, source: Spec): void {
  if (!BADGED.has(kind)) return;
  const badges = readBadges(kind === "operation" && asObject(valueAt(source, path.slice(0, -1))), node);
  // Redoc would show an operation's a second time, and throws on any that is not a list.
  if ("x-badges" in node) delete node["x-badges"];
  if (badges.length === 0) return;
  // A description here hides the one that the drivers would take from the schema behind it.
  const inherited = flatten(source, kind === "schema" ? node : asObject(node.schema)).description;
  // The style sheet selects the role and the element, since Swagger UI removes classes.
  const row = badges
    .map(({ label, tone }) => {
      const tag = tone === "warning" ? "mark" : "span";
      return `<${tag} role="note">${escapeHtml(label)}</${tag}>`;
    })
    .join(" ");
  // Later steps take a description that starts with a div to be HTML throughout.
  const text = String(node.description ?? inherited ?? "");
  const isRendered = node.description !== undefined && text.startsWith("<div>");
  node.description = `<div>${row}</div>${isRendered ? text : renderForDriver(text)}`;
}
