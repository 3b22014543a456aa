import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { repository } from "../../e2e/support/project.ts";
import { VALIDITY_RULES } from "../../scripts/validity-rules.ts";
import { bundle } from "../load/bundle.ts";
import { parseSpec } from "../load/recognize.ts";
import { describeOperation } from "../model/describe-operation.ts";
import { buildModel } from "../model/model.ts";
import { listOperations } from "../openapi/operations.ts";
import { valueAt } from "../openapi/pointer.ts";
import { lintSpec } from "../openapi/redocly.ts";
import { driverSpec } from "../render/driver-spec/driver-spec.ts";
import { forPages, repair, review } from "./repair.ts";
import { RULES } from "./rule-list.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
const read = (file) => readFileSync(file, "utf8");
const load = (path) =>
  bundle(parseSpec(read(repository + path), repository + path, []), repository + path, async (file) => read(file), []);
const fixtures = readdirSync(`${repository}e2e/fixtures/scanners`).map((name) => `e2e/fixtures/scanners/${name}`);
const samples = await Promise.all(["example/specs/v1.json", "example/specs/v2/openapi.yaml", ...fixtures].map(load));

const pathsIn = (value, path = []) =>
  typeof value === "object" && value
    ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
    : [];
const places = samples.map((sample) =>
  pathsIn(sample).filter(([key]) => key !== "openapi" && key !== "swagger" && !key.startsWith("x-")),
);

const JUNK = [
  null,
  [],
  {},
  "",
  "true",
  "255",
  "int",
  true,
  false,
  0,
  -1,
  1.5,
  ["a"],
  [[]],
  [{}],
  [null],
  { 0: "a" },
  { a: "b" },
  { $ref: "Nope" },
  { $ref: "#/paths" },
  { type: "x" },
];

/** One of the samples with a few values replaced, removed, wrapped or given an odd neighbour. */
const damaged = fc
  .tuple(
    fc.nat(samples.length - 1),
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(9), fc.constantFrom(...JUNK)), {
      minLength: 1,
      maxLength: 25,
      size: "max",
    }),
  )
  .map(([index, faults]) => {
    const spec = structuredClone(samples[index]);
    for (const [place, how, junk] of faults) {
      const path = places[index][place % places[index].length];
      const [parent, key] = [valueAt(spec, path.slice(0, -1)), path.at(-1)];
      if (typeof parent !== "object" || !parent || !(key in parent)) continue;
      if (how === 0 && !Array.isArray(parent)) delete parent[key];
      else if (how === 1) parent[key] = [parent[key]];
      else if (how === 2 && !Array.isArray(parent)) parent.constructor = structuredClone(junk);
      else parent[key] = structuredClone(junk);
    }
    return spec;
  });

test("a damaged spec becomes valid, keeps its operations, and a second repair changes nothing", async () => {
  await fc.assert(
    fc.asyncProperty(damaged, async (spec) => {
      const before = listOperations(spec).length;
      const once = repair(structuredClone(spec), "", []);
      expect(listOperations(once).length).toBeGreaterThanOrEqual(before);
      const findings = await lintSpec(structuredClone(once), "/spec.json", VALIDITY_RULES);
      // What is inside an extension or an example is not ours to mend.
      const ours = findings.filter(({ pointer }) => !/\/x-(?!codeSamples|tagGroups)|\/example$/.test(pointer));
      expect(ours.map(({ message, pointer }) => `${message} ${pointer}`)).toEqual([]);
      expect(repair(structuredClone(once), "", [])).toEqual(once);
    }),
    { seed: 3, numRuns: RUNS, endOnFailure: true },
  );
}, 600_000);

test("pages can be made of a damaged spec whichever rule is turned off", () => {
  fc.assert(
    fc.property(damaged, fc.constantFrom(...RULES), (spec, { id }) => {
      const options = { repair: { [id]: false } };
      const problems = [];
      review(repair(spec, "", problems, options), "", problems, options);
      expect(problems.filter(({ code }) => code === id && id !== "swagger-2")).toEqual([]);
      const model = buildModel(forPages(spec, options));
      for (const entry of model.operations) describeOperation(model, entry);
      expect(driverSpec(model).info.title).toBeTypeOf("string");
    }),
    { seed: 4, numRuns: RUNS, endOnFailure: true },
  );
}, 600_000);

test("a valid spec is left as it is, even where its data looks like a broken schema", () => {
  const data = fc.oneof(
    fc.jsonValue(),
    fc.constant({ type: "int", properties: [], nullable: "true", $ref: "nowhere", "a.*.b": null }),
  );
  const name = fc.constantFrom(
    "id",
    "type",
    "properties",
    "required",
    "items",
    "example",
    "$ref",
    "__proto__",
    "file.name",
    "odata.count",
  );
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.record(
        {
          type: fc.constant("string"),
          pattern: fc.constantFrom("/api/", "^/a/[a-z]+/$"),
          enum: fc.constant(["1", "true"]),
          "x-data": data,
        },
        { requiredKeys: ["type"] },
      ),
      fc.record({ type: fc.constant("array"), items: tie("schema"), example: fc.array(data) }),
      fc.record({
        type: fc.constant("object"),
        properties: fc.dictionary(name, tie("schema")),
        default: fc.record({ a: data }),
      }),
      fc.record({ oneOf: fc.array(tie("schema"), { minLength: 1, maxLength: 2 }) }),
    ),
  }));
  fc.assert(
    fc.property(schema, fc.constantFrom("3.0.3", "3.1.0"), (Thing, openapi) => {
      const text = JSON.stringify({
        openapi,
        info: { title: "A", version: "1" },
        paths: {},
        components: { schemas: { Thing } },
      });
      const problems = [];
      expect(JSON.stringify(repair(JSON.parse(text), "", problems))).toBe(text);
      expect(problems).toEqual([]);
    }),
    { seed: 5, numRuns: RUNS * 2 },
  );
});

test("the example needs no repair", () => {
  const problems = [];
  expect(repair(structuredClone(samples[1]), "", problems)).toEqual(samples[1]);
  repair(structuredClone(samples[0]), "", problems);
  expect(problems).toEqual([]);
});

test("each rule has its file and its line in the docs", () => {
  expect(RULES.map(({ id }) => `${id}.ts`).sort()).toEqual(readdirSync(`${repository}builder/repair/rules`).sort());
  for (const { id } of RULES) expect(read(`${repository}docs/repairs.md`)).toContain(`| \`${id}\` |`);
});
