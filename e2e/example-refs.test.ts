import { expect, test } from "vitest";
import { json, operation, project, spec } from "./support/project.ts";

const toExample = (name) => ({ $ref: `#/components/examples/${name}` });
const answering = (id, media) => ({
  get: operation(id, { responses: { 200: { description: "OK", ...json({ type: "object" }, media) } } }),
});

test.each(["3.0.3", "3.1.0"])("in %s, an example whose value is a ref shows the one that it names", async (openapi) => {
  const site = project({
    "openapi.json": spec({
      openapi,
      paths: {
        "/named": answering("named", { examples: { one: { summary: "A cat", value: toExample("cat") } } }),
        "/lone": answering("lone", { example: toExample("cat") }),
        "/data": answering("data", { example: { $ref: "#/definitions/cat" } }),
        "/hidden": answering("hidden", {
          examples: {
            one: { value: toExample("staff") },
            two: { "x-internal": true, value: toExample("draft") },
            three: { value: { name: "Rex" } },
          },
        }),
      },
      components: {
        examples: {
          cat: { value: { name: "Felix" } },
          staff: { "x-internal": true, value: { name: "MARKER" } },
          draft: { value: { name: "MARKER" } },
        },
      },
    }),
  });
  const { status, stderr } = await site.run(["build"]);
  expect(status, stderr).toBe(0);
  const twin = (slug) => site.read(`dist/1.0/operations/${slug}/index.md`);
  expect(twin("named")).toMatch(/Example: A cat\s+```json\s+{\s+"name": "Felix"/);
  expect(twin("lone")).toContain('"name": "Felix"');
  expect(twin("data")).toContain('"$ref": "#/definitions/cat"');
  expect(twin("hidden")).toContain("Rex");
  expect(twin("hidden") + site.read("dist/1.0/openapi.json")).not.toContain("MARKER");
});
