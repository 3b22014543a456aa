import { expect, test } from "vitest";
import { declareVariables } from "./postman-auth.ts";

const key = (scheme) => ({ kind: "token", scheme, place: "header", name: "X-Key", prefix: "" });
const basic = { kind: "basic", scheme: "basic" };

test.each([
  [[], { token: "" }],
  [[[key("a")], [key("a")]], { token: "" }],
  [[[basic]], { username: "", token: "" }],
  [[[key("a"), key("b")], [key("c")]], { token: "", a: "{{token}}", b: "", c: "{{token}}" }],
  [
    [[basic, key("a")]],
    { username: "", token: "", basic_username: "{{username}}", basic_password: "{{token}}", a: "" },
  ],
  [[[key("token"), key("base_url"), key("}}$x")]], { token: "", token_2: "{{token}}", base_url_2: "", ___x: "" }],
])("requests with %j get the variables %j", (requests, want) => {
  expect(Object.fromEntries(declareVariables(requests).declared)).toEqual(want);
});
