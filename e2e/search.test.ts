/** What the search index says of each page. The search box itself is tested in a browser. */
import { expect, test } from "vitest";
import { project, ref, spec } from "./support/project.ts";

test("a subtype is found by its own fields and its parent's, and not by another subtype's", async () => {
  const object = (properties) => ({ type: "object", properties });
  const text = { type: "string" };
  const schemas = {
    Pet: { ...object({ kind: text }), required: ["kind"], discriminator: { propertyName: "kind" } },
    Cat: { allOf: [ref("Pet"), object({ whiskers: text, toy: ref("Toy") })] },
    Dog: { allOf: [ref("Pet"), object({ bark: text })] },
    Toy: object({ colour: text }),
  };
  const site = project({ "api.json": spec({ components: { schemas } }) });
  const { status, stderr } = await site.run(["build", "api.json"]);
  expect(status, stderr).toBe(0);
  const findFields = (name) => site.json("dist/1.0/search.json").find(({ id }) => id === name).fields;
  expect(findFields("Cat")).toBe("field(kind whiskers toy(colour))");
  expect(findFields("Dog")).toBe("field(kind bark)");
  expect(findFields("Pet")).toBe("field(kind whiskers toy bark)");
});
