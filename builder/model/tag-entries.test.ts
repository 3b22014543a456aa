import { expect, test } from "vitest";
import { operation, spec } from "../../e2e/support/project.ts";
import { buildModel } from "./model.ts";
import { buildNav } from "./nav.ts";

function build(tagsByPath, root = {}, reading = {}) {
  const paths = Object.entries(tagsByPath).map(([path, tags]) => [
    path,
    { get: operation(undefined, { tags: [tags].flat() }) },
  ]);
  return buildModel(spec({ paths: Object.fromEntries(paths), ...root }), { grouping: "all", rules: {}, ...reading });
}

const listGroups = ({ tags }) => [...tags.values()].map(({ label, operations }) => `${label}: ${operations.length}`);

test.each([
  ["UsersController", "Users"],
  ["user-controller", "User"],
  ["order-item-rest-controller", "Order item"],
  ["User Controller", "User"],
  ["App\\Http\\Controllers\\Api\\V1\\UserController", "User"],
  ["InvoiceViewSet", "Invoice"],
  ["OAuthClients", "OAuth clients"],
  ["api_keys", "API keys"],
  ["PayPal", "PayPal"],
  ["Billing and Plans", "Billing and Plans"],
  ["주문", "주문"],
  ...["v1", "api", "API v2", "api/v1", "default", "Endpoints", "{id}", "unknown", "AppController", "Shop.Api"].map(
    (tag) => [tag, "Things"],
  ),
])("the tag %s is shown as %s", (tag, label) => {
  expect(listGroups(build({ "/api/v1/things": tag, "/pets": "Pets" }))).toEqual([`${label}: 1`, "Pets: 1"]);
});

test.each([
  [{ "/apps": "App", "/pets": "Pets" }, ["App: 1", "Pets: 1"]],
  [{ "/game-controllers": "GameControllers", "/pets": "Pets" }, ["Game controllers: 1", "Pets: 1"]],
  [{ "/sendgrid": "SendGrid", "/pets": "Pets" }, ["SendGrid: 1", "Pets: 1"]],
  [{ "/a": "App\\V1\\UserController", "/b": "App\\V2\\UserController" }, ["User (v1): 1", "User (v2): 1"]],
  [{ "/a": "App\\Admin\\UserController", "/b": "App\\UserController" }, ["Admin user: 1", "User: 1"]],
  [{ "/users": "UsersController", "/users/{id}": "v1", "/user": [] }, ["Users: 3"]],
  [{ "/a": ["api", "Pets"], "/b": ["api", "Toys"] }, ["Pets: 1", "Toys: 1"]],
  [{ "/login": "login", "/logout": "logout", "/pets": "pets" }, ["Authentication: 2", "Pets: 1"]],
  [{ "/pets": "pets", "/toys": "toys" }, ["pets: 1", "toys: 1"]],
  [{ "/oauth/token": [], "/pets": [] }, ["OAuth: 1", "Pets: 1"]],
])("%j is grouped as %j", (given, wanted) => {
  expect(listGroups(build(given))).toEqual(wanted);
});

const RAW = { "/v1/pets": "v1", "/v1/toys": "v1", "/users": "UsersController", "/ping": "default" };

test("each old address leads to the group's page, or to the overview when there are several", () => {
  expect(Object.fromEntries(build(RAW).moved)).toEqual({
    "tags/v1/": "",
    "tags/users-controller/": "tags/users/",
    "tags/default/": "tags/ping/",
  });
});

test("what a person named or described stays", () => {
  const tags = [
    { name: "v1", description: "The first version." },
    { name: "UsersController", "x-displayName": "People" },
  ];
  const model = build(RAW, { tags }, { tagNames: { misc: "default" } });
  expect(listGroups(model)).toEqual(["v1: 2", "People: 1", "default: 1"]);
  expect(model.moved.size).toBe(0);
});

test("a described tag is not split into groups of one", () => {
  const model = build({ "/a": "Echo", "/b": "Echo" }, { tags: [{ name: "Echo", description: "Answers." }] });
  expect(listGroups(model)).toEqual(["Echo: 2"]);
  expect(model.moved.get("tags/a/")).toBe("tags/echo/");
});

test("the rules can be turned off", () => {
  const rules = { "empty-tags": false, "tag-names": false };
  expect(listGroups(build(RAW, {}, { rules }))).toEqual(["v1: 2", "UsersController: 1", "default: 1"]);
});

test("x-tagGroups may use old names and new", () => {
  const model = build(RAW, { "x-tagGroups": [{ name: "Shop", tags: ["Users", "v1"] }] });
  const shop = buildNav(model, [], [], () => false).find(({ label }) => label === "Shop");
  expect(shop?.children?.map(({ label }) => label)).toEqual(["Users", "Pets", "Toys"]);
});
