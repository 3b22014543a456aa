import { expect, test } from "vitest";
import { toXml } from "./xml.ts";

const Boat = { type: "object", properties: { id: { type: "integer", xml: { attribute: true } }, name: {} } };
const spec = { components: { schemas: { Boat } } };
const boat = { $ref: "#/components/schemas/Boat" };
const holding = (a) => ({ xml: { name: "r" }, properties: { a } });

test.each([
  [boat, { id: 7, name: "Tern" }, '<Boat id="7"><name>Tern</name></Boat>'],
  [boat, { id: '"<\n', name: "a&<b>\0" }, '<Boat id="&quot;&lt;&#10;"><name>a&amp;&lt;b&gt;</name></Boat>'],
  [boat, "<Boat/>", "<Boat/>"],
  [{ items: boat, xml: { name: "fleet" } }, [{ id: 1 }, { id: 2 }], '<fleet><Boat id="1"/><Boat id="2"/></fleet>'],
  [undefined, { "2 masts>": true }, "<root><_2_masts_>true</_2_masts_></root>"],
  [holding(boat), { a: { id: 1 } }, '<r><a id="1"/></r>'],
  [holding({ items: {}, xml: { name: "unused" } }), { a: [1, 2] }, "<r><a>1</a><a>2</a></r>"],
  [holding({ items: { xml: { name: "i" } }, xml: { wrapped: true } }), { a: [1] }, "<r><a><i>1</i></a></r>"],
  [holding({ items: {}, xml: { nodeType: "element", name: "w" } }), { a: [1] }, "<r><w><w>1</w></w></r>"],
  [holding({ xml: { prefix: "p", namespace: "urn:p" } }), { a: 1 }, '<r><p:a xmlns:p="urn:p">1</p:a></r>'],
  [holding({ xml: { nodeType: "attribute", prefix: "p", namespace: "u" } }), { a: 1 }, '<r xmlns:p="u" p:a="1"/>'],
  [holding({ xml: { nodeType: "text" } }), { a: "<" }, "<r>&lt;</r>"],
  [holding({ xml: { nodeType: "cdata" } }), { a: "<]]>" }, "<r><![CDATA[<]]]]><![CDATA[>]]></r>"],
  [holding({ ...boat, xml: { nodeType: "none" } }), { a: { id: 1, name: "x" } }, '<r id="1"><name>x</name></r>'],
  [holding({ oneOf: [{ type: "string" }, boat] }), { a: { id: 1 } }, '<r><a id="1"/></r>'],
  [holding({}), { a: null }, '<r><a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></r>'],
])("%j writes %j as %s", (schema, value, want) => {
  expect(toXml(spec, schema, value)).toBe(want);
});
