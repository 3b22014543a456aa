/** A value as XML, laid out by the `xml` objects of its schema. */
import type { Schema, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { valueText } from "../../base/big-integer.ts";
import { isObject, own } from "../../base/json.ts";
import { namedBy } from "../../openapi/schema/flatten.ts";
import { readSchemaFor } from "./schema-for-value.ts";

/** What a value adds to the element around it. */
interface Nodes {
  attributes: string[];
  content: string;
}

/** The characters that XML 1.0 cannot hold, even escaped. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const toText = (value: unknown) => valueText(value).replace(FORBIDDEN, "");
const escapeText = (text: string, special: RegExp) =>
  text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
const writeAttribute = (name: string, value: unknown) => ` ${name}="${escapeText(toText(value), /[&<>"\t\n\r]/g)}"`;
/** A name as XML allows it: `2 masts` is `_2_masts`. */
const toName = (name: unknown) =>
  String(name)
    .replace(/[^\p{L}\p{Nd}_.:-]/gu, "_")
    .replace(/^(?![\p{L}_])/u, "_");

const joinNodes = (all: Nodes[]): Nodes => ({
  attributes: all.flatMap(({ attributes }) => attributes),
  content: all.map(({ content }) => content).join(""),
});

/** OpenAPI 3.2's `nodeType`, or what `attribute` and `wrapped` amount to. */
function readNodeType({ nodeType, attribute, wrapped }: NonNullable<Schema["xml"]>, value: unknown): string {
  if (nodeType !== undefined) return nodeType;
  if (Array.isArray(value)) return wrapped ? "element" : "none";
  return attribute && !isObject(value) ? "attribute" : "element";
}

function writeNodes(
  spec: Spec,
  schema: SchemaOrBoolean | undefined,
  value: unknown,
  fallbackName: string,
  isRoot = false,
): Nodes {
  const {
    xml = {},
    properties,
    additionalProperties,
    items,
    prefixItems,
  } = readSchemaFor(spec, schema, value).keywords;
  // A document has exactly one root element, so a list at the top is wrapped whatever its schema says.
  const nodeType = isRoot ? "element" : readNodeType(xml, value);
  const localName = (nodeType !== "none" && xml.name) || fallbackName;
  const name = toName(xml.prefix ? `${xml.prefix}:${localName}` : localName);
  const namespace = xml.namespace
    ? [writeAttribute(xml.prefix ? `xmlns:${toName(xml.prefix)}` : "xmlns", xml.namespace)]
    : [];

  if (nodeType === "attribute")
    return {
      attributes: value === null ? [] : [...(xml.prefix ? namespace : []), writeAttribute(name, value)],
      content: "",
    };
  if (nodeType === "cdata")
    return { attributes: [], content: `<![CDATA[${toText(value ?? "").replaceAll("]]>", "]]]]><![CDATA[>")}]]>` };

  let inner: Nodes;
  if (Array.isArray(value)) {
    const itemName = (isRoot && namedBy(items)) || localName;
    inner = joinNodes(value.map((item, index) => writeNodes(spec, prefixItems?.[index] ?? items, item, itemName)));
  } else if (isObject(value))
    inner = joinNodes(
      Object.entries(value).map(([key, field]) =>
        writeNodes(spec, own(properties, key) ?? additionalProperties, field, key),
      ),
    );
  else inner = { attributes: [], content: escapeText(toText(value ?? ""), /[&<>\r]/g) };
  if (nodeType === "none" || nodeType === "text") return inner;

  const nil = value === null ? [' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"'] : [];
  const start = name + [...new Set([...namespace, ...inner.attributes, ...nil])].join("");
  return { attributes: [], content: inner.content === "" ? `<${start}/>` : `<${start}>${inner.content}</${name}>` };
}

/**
 * A value as an XML document on one line. The root is named by `xml.name`, else after the schema, else `rootName`.
 * A text that is XML already, as authors write their examples, is returned as it is.
 */
export function toXml(spec: Spec, schema: SchemaOrBoolean | undefined, value: unknown, rootName = "root"): string {
  if (typeof value === "string" && value.trimStart().startsWith("<")) return value;
  return writeNodes(spec, schema, value, namedBy(schema) ?? rootName, true).content;
}
