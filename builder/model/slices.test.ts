import fc from "fast-check";
import { expect, test } from "vitest";
import { json, operation, ref, spec } from "../../e2e/support/project.ts";
import { PACKS_KEY } from "../../site/data/page.ts";
import { unpack } from "../../site/data/unpack.ts";
import { lookUp } from "../openapi/pointer.ts";
import { refsIn } from "../openapi/refs.ts";
import { driverSpec } from "../render/driver-spec/driver-spec.ts";
import { buildModel } from "./model.ts";
import { createSlicer } from "./slices.ts";

function readSlice(document) {
  const model = buildModel(document);
  const packs = [];
  const slice = JSON.parse(
    createSlicer(driverSpec(model), (pack) => packs.push(pack) - 1).operation(model.operations[0]),
  );
  const inline = JSON.stringify(slice).length;
  return {
    ...slice,
    spec: unpack(
      slice,
      slice.packs.map((index) => packs[index]),
    ),
    inline,
  };
}

const returning = (name) => ({
  "/a": { get: operation("a", { responses: { 200: { description: "OK", ...json(ref(name)) } } }) },
});

test("a slice keeps what is named without a $ref, and nothing unused", () => {
  const kinded = { required: ["kind"], properties: { kind: { type: "string" } } };
  const schemas = {
    Pet: { ...kinded, discriminator: { propertyName: "kind", mapping: { cat: "Cat" } } },
    Cat: { allOf: [ref("Pet")] },
    Dog: { allOf: [ref("Pet")] },
    Unused: { type: "string" },
  };
  const securitySchemes = { key: { type: "http", scheme: "basic" }, other: { type: "http", scheme: "basic" } };
  const { components } = readSlice(
    spec({ paths: returning("Pet"), security: [{ key: [] }], components: { schemas, securitySchemes } }),
  ).spec;
  expect(Object.keys(components.schemas).sort()).toEqual(["Cat", "Dog", "Pet"]);
  expect(Object.keys(components.securitySchemes)).toEqual(["key"]);
});

test("the whole spec leaves to the packs what they hold, and is complete and in order with them", () => {
  const schemas = { A: { type: "string" }, Big: { description: "x".repeat(20_000), items: ref("Z") }, M: {}, Z: {} };
  const whole = driverSpec(buildModel(spec({ paths: returning("Big"), components: { schemas } })));
  const texts = [];
  const written = [...createSlicer(whole, (pack) => texts.push(pack) - 1).whole()].join("");
  const { [PACKS_KEY]: packs, ...rest } = JSON.parse(written);
  expect([packs, written.includes("xxx")]).toEqual([[0], false]);
  expect(JSON.stringify(unpack({ spec: rest, packs }, texts))).toBe(JSON.stringify(whole));
});

test("a driver is given only its page's part of a shared pack", () => {
  const heavy = (more) => ({ description: "x".repeat(20_000), ...more });
  const schemas = {
    Other: heavy({ items: ref("OtherPart") }),
    OtherPart: { type: "string" },
    Pet: heavy({ discriminator: { propertyName: "kind" }, required: ["kind"], properties: { kind: ref("Tag") } }),
    Dog: { allOf: [ref("Pet")] },
    Tag: { type: "string" },
  };
  const slice = readSlice(spec({ paths: returning("Pet"), components: { schemas } }));
  expect(slice.packs).toHaveLength(1);
  expect(Object.keys(slice.spec.components.schemas).sort()).toEqual(["Dog", "Pet", "Tag"]);
});

test("a page that needs very many packed schemas takes them all without listing them", () => {
  const schemas = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [`S${n}`, { description: "x".repeat(100), items: ref(`S${(n + 1) % 300}`) }]),
  );
  const slice = readSlice(spec({ paths: returning("S0"), components: { schemas } }));
  expect(Object.keys(slice.spec.components.schemas)).toHaveLength(300);
  expect(slice.inline).toBeLessThan(1000);
});

test("whatever the graph of schemas, every ref in a slice resolves and the page's share is small", () => {
  const node = fc.record({ size: fc.nat(9000), uses: fc.array(fc.nat(39), { maxLength: 3 }) });
  fc.assert(
    fc.property(fc.array(node, { minLength: 40, maxLength: 40 }), (nodes) => {
      const schemas = Object.fromEntries(
        nodes.map(({ size, uses }, n) => [
          `S${n}`,
          { description: "x".repeat(size), properties: { ...uses.map((to) => ref(`S${to}`)) } },
        ]),
      );
      const slice = readSlice(spec({ paths: returning("S0"), components: { schemas } }));
      expect(refsIn(slice.spec, "root").filter((target) => !lookUp(slice.spec, target))).toEqual([]);
      expect(slice.inline).toBeLessThan(18_000);
    }),
    { seed: 2 },
  );
});
