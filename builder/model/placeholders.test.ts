import { expect, test } from "vitest";
import { spec } from "../../e2e/support/project.ts";
import { findPlaceholders } from "./placeholders.ts";

const listKeys = (info, configured = undefined) =>
  findPlaceholders(spec({ info: { title: "Shop", version: "1.0.0", ...info } }), configured, "api.json").map(
    ({ hint }) => hint?.match(/info\.(\w+)/)?.[1],
  );

test.each([
  [{}, []],
  [{ title: "Laravel" }, ["title"]],
  [{ title: "Laravel Shop", version: "0.1.0" }, []],
  [{ title: "Api Documentation" }, ["title"]],
  [{ title: "FastAPI", version: "0.1.0" }, ["title", "version"]],
  [{ version: "3.0.7" }, []],
  [{ version: "3.0.7", license: { name: "Github" } }, ["version", "license"]],
  [{ contact: { email: "your@email.com" }, termsOfService: "http://swagger.io/terms/" }, ["contact", "termsOfService"]],
  [{ description: "This is automatically collected documentation" }, ["description"]],
])("%j has the placeholders %j", (info, wanted) => {
  expect(listKeys(info)).toEqual(wanted);
});

test("a value that config sets is no placeholder", () => {
  expect(listKeys({ title: "Laravel" }, { title: "Laravel" })).toEqual([]);
});
