import { expect, test } from "vitest";
import { buildModel } from "../../model/model.ts";
import { dryOutput } from "../../output/dry-output.ts";
import { lookupFor } from "./embeds.ts";

test.each([
  ["/schemas/old/#name", "/docs/v1/schemas/pet/#name"],
  ["/schemas/old", "/docs/v1/schemas/pet/"],
  ["/guides/café", "/docs/v1/guides/caf%C3%A9/"],
  ["/guides/other/", "/docs/guides/other/"],
])("a link to %s, where some pages have moved, goes to %s", (given, want) => {
  const spec = { openapi: "3.1.0", info: { title: "Pets", version: "1" }, components: { schemas: { pet: {} } } };
  const lookup = lookupFor([], {
    base: "/docs/",
    url: "/docs/v1/",
    origin: undefined,
    model: { ...buildModel(spec), moved: new Map([["schemas/old/", "schemas/pet/"]]) },
    nav: [],
    placements: [],
    redirected: new Set(["guides/café"]),
    schemaUrl: () => undefined,
    output: dryOutput(),
  });
  expect(lookup(`link ${given}`)?.href).toBe(want);
});
