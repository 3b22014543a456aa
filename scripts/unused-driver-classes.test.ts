import { expect, test } from "vitest";
import { findUnusedClasses, listUnusedDriverClasses } from "./unused-driver-classes.ts";

test.each([
  [".ui .pa3{padding:.5rem}.ui .btn{margin:0}", 'h("a",{className:"ui btn"})', ["pa3"]],
  [".btn,.btn-red{margin:0}", '"btn"', ["btn-red"]],
  [".op-get,.op-put,.top-0{margin:0}", '"op-"+method', ["top-0"]],
  [".col_status{margin:0}", '"col_"+name', []],
  [".-x,.pa3{margin:0}", "a-b - --c", ["pa3"]],
])("%s beside %s leaves %j unused", (styles, code, want) => {
  expect(findUnusedClasses(styles, code)).toEqual(want);
});

test("Swagger UI's utility classes go, and those that it or the site sets stay", () => {
  const unused = listUnusedDriverClasses();
  expect(unused).toEqual(expect.arrayContaining(["pa3", "bg-washed-blue"]));
  for (const kept of ["opblock-get", "json-schema-2020-12__constraint--string", "dark-mode", "model-box"])
    expect(unused).not.toContain(kept);
});
