/** Compares the names that a value has in XML. */

import type { Schema } from "../../../../site/data/openapi.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { namedBy } from "../../../openapi/schema/flatten.ts";
import type { Side } from "./side.ts";

/** `fallback` is the name that the value has when it states none. The prefix is left out, as it only stands for the namespace. */
function describeXml({ meaning, written }: Side, fallback: string | undefined): string {
  const { name, namespace, attribute, wrapped, nodeType }: NonNullable<Schema["xml"]> = meaning.keywords.xml ?? {};
  const isList = meaning.types.includes("array");
  const kind = nodeType ?? (attribute ? "attribute" : isList && !wrapped ? "none" : "element");
  if (kind === "none") return t("change.unwrapped");
  const used = name ?? fallback ?? namedBy(written);
  const node = t("change.xmlNode", { node: used ? `${kind} ${code(used)}` : kind });
  return namespace ? t("change.xmlNamespace", { node, namespace: code(namespace) }) : node;
}

/** How a value is written differently in XML, if it is. `path` is its dotted path, empty for the root. */
export function compareXml(before: Side, after: Side, path: string): string | undefined {
  if (before.written === undefined || after.written === undefined) return undefined;
  const field =
    path
      .replace(/(?:\[\d*\])+$/, "")
      .split(".")
      .at(-1) || undefined;
  if (path !== "" && !before.meaning.keywords.xml && !after.meaning.keywords.xml) return undefined;
  const [old, now] = [describeXml(before, field), describeXml(after, field)];
  // An inline root with no name of its own says nothing about its element.
  if (old === now || [old, now].includes(t("change.xmlNode", { node: "element" }))) return undefined;
  return t("change.xml", { now, old });
}
