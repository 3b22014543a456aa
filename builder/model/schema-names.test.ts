import { expect, test } from "vitest";
import { operation, spec } from "../../e2e/support/project.ts";
import { changesBetween } from "./changes/changes.ts";
import { buildModel } from "./model.ts";

const toBody = (name) => ({ content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } } });

/** A model whose one operation takes the first schema. */
function build(schemas, reading = {}, body = Object.keys(schemas)[0]) {
  const post = operation("addPet", { summary: "Add a pet", requestBody: toBody(body) });
  const scanned = spec({ paths: { "/api/pets": { post } }, components: { schemas } });
  return buildModel(scanned, { grouping: "all", rules: {}, ...reading });
}

const listNames = ({ schemas }) => [...schemas.values()].map(({ name, isWrapper }) => (isWrapper ? `(${name})` : name));

test.each([
  [{ "def-0": { title: "Pet" } }, ["Pet"]],
  [{ "def-0": { title: "https://example.com/pet-owner.json" } }, ["PetOwner"]],
  [{ "def-0": { title: "Pet" }, "def-0.name": {} }, ["Pet", "(PetName)"]],
  [{ "def-0": { title: "Pet" }, Pet: {} }, ["Pet", "Pet_2"]],
  [{ "9f86d081884c7d65": { title: "Pet" } }, ["Pet"]],
  [{ Body_add_pets_post: { title: "Body_add_pets_post" } }, ["(AddPetRequest)"]],
  [{ inline_object_1: {} }, ["(AddPetRequest)"]],
  [{ apipetsObject: {} }, ["(AddPetRequest)"]],
  [{ inline_object: {}, Box: { items: { $ref: "#/components/schemas/inline_object" } } }, ["inline_object", "Box"]],
  [{ Page_Pet_: { title: "Page[Pet]" } }, ["PageOfPet"]],
  [{ "App.Data.PetData": {} }, ["PetData"]],
  [{ "App.V1.Pet": {}, "App.V2.Pet": {} }, ["App.V1.Pet", "App.V2.Pet"]],
  [{ "simple-user": { title: "Simple User" }, "issuing.card": {} }, ["simple-user", "issuing.card"]],
])("%j is listed as %j", (given, wanted) => {
  expect(listNames(build(given))).toEqual(wanted);
});

test("refs follow, the old address leads on, and the scanned spec is left as it is", () => {
  const model = build({ "def-0": { title: "Pet" } });
  expect(model.operations[0]?.operation.requestBody).toEqual(toBody("Pet"));
  expect(Object.fromEntries(model.moved)).toEqual({ "schemas/def-0/": "schemas/pet/" });
  expect(Object.keys(model.scanned.components?.schemas ?? {})).toEqual(["def-0"]);
});

test("numbers that shift between scans change no address and no operation", () => {
  const [pet, toy] = [
    { title: "Pet", type: "object" },
    { title: "Toy", type: "string" },
  ];
  const [older, newer] = [build({ "def-0": pet, "def-1": toy }), build({ "def-0": toy, "def-1": pet }, {}, "def-1")];
  expect(newer.schemas.get("Pet")?.route).toBe(older.schemas.get("Pet")?.route);
  expect(changesBetween(older, newer)).toEqual([]);
});

test("the rules can be turned off, and a name from config stays", () => {
  const rules = { "schema-titles": false, "wrapper-schemas": false };
  expect(listNames(build({ inline_object: {}, "def-0": { title: "Pet" } }, { rules }))).toEqual([
    "inline_object",
    "def-0",
  ]);
  expect(listNames(build({ "Models.Pet": {} }, { schemaPrefixes: ["Models."] }))).toEqual(["Models.Pet"]);
});
