import { expect, test } from "vitest";
import { driverSpec } from "../../render/driver-spec/driver-spec.ts";
import { buildModel } from "../model.ts";

/** A model from `{ "GET /path": operation }`, all in one group. */
function toModel(routes, rules = {}, section = "paths") {
  const items = {};
  for (const [route, operation] of Object.entries(routes)) {
    const [method, path] = route.split(" ");
    items[path] = { ...items[path], [method.toLowerCase()]: { tags: ["Shop"], responses: {}, ...operation } };
  }
  const spec = { openapi: "3.1.0", info: { title: "Shop", version: "1" }, [section]: items };
  return buildModel(spec, { grouping: "none", rules });
}
const listLabels = (...given) => toModel(...given).operations.map(({ label }) => label);
const label = (route, operation = {}, rules = {}) => listLabels({ [route]: operation }, rules)[0];

test.each([
  ["GET /", "API root"],
  ["GET /api/v1/users", "List users"],
  ["GET /api/v1/users/{id}", "Get user"],
  ["GET /users/{id}/posts", "List user posts"],
  ["POST /categories", "Create category"],
  ["POST /posts/{post}", "Update post"],
  ["GET /data/{id}", "Get data"],
  ["GET /media/{id}", "Get media"],
  ["GET /statuses/{id}", "Get status"],
  ["GET /addresses/{id}", "Get address"],
  ["GET /menus", "List menus"],
  ["GET /faqs", "List FAQs"],
  ["GET /settings", "Get settings"],
  ["GET /admin/users", "List users"],
  ["GET /me", "Get current user"],
  ["GET /me/orders", "List current user orders"],
  ["POST /orders/{id}/cancel", "Cancel order"],
  ["POST /v1/orders/{id}:cancel", "Cancel order"],
  ["POST /orders/{id}/refund", "Refund order"],
  ["GET /orders/{id}/refund", "Get order refund"],
  ["POST /users/{id}/unblock", "Unblock user"],
  ["DELETE /users/{id}/follow", "Delete user follow"],
  ["DELETE /delete-my-account", "Delete my account"],
  ["POST /users/{id}/change-status", "Change user status"],
  ["POST /users/update/password", "Update user password"],
  ["POST /notifications/{id}/mark-as-read", "Mark notification as read"],
  ["POST /notifications/read-all", "Mark all notifications as read"],
  ["POST /products/bulk-delete", "Bulk delete products"],
  ["DELETE /posts/{id}/force", "Force delete post"],
  ["GET /products/search", "Search products"],
  ["GET /products/featured", "List featured products"],
  ["GET /products/slug/{slug}", "Get product by slug"],
  ["GET /products/category/{id}", "List products by category"],
  ["GET /photos/{id}/edit", "Get form to edit photo"],
  ["POST /refresh-tokens", "Create refresh token"],
  ["GET /sync-logs", "List sync logs"],
  ["GET /wish-list/{id}", "Get wish list"],
  ["GET /reports/sales", "Get sales report"],
  ["POST /webhooks/billing", "Handle billing webhook"],
  ["GET /products/{id}/related", "List related products"],
  ["GET /posts.{format}", "List posts"],
  ["POST /auth/logout/all", "Log out everywhere"],
  ["DELETE /auth/logout", "Log out"],
  ["POST /cart/add", "Add to cart"],
  ["POST /auth/login", "Log in"],
  ["POST /password/reset", "Reset password"],
  ["POST /verify-otp", "Verify OTP"],
  ["GET /email/verify/{id}/{hash}", "Verify email"],
  ["POST /pedidos/{id}/cancelar", "Cancelar pedido"],
])("%s is %s", (route, want) => expect(label(route)).toBe(want));

test.each([
  ["GET /a", "listProducts", "List products"],
  ["GET /a", "getHTTPStatus", "Get HTTP status"],
  ["GET /a", "repos/get-readme", "Get readme"],
  ["GET /pedidos", "listarPedidos", "Listar pedidos"],
  ["GET /users", "5d41402abc4b2a76b9719d911017c592", "List users"],
  ["GET /users", "UsersController_findAll", "List users"],
  ["GET /users/{id}", "UsersController_findOne_v1", "Get user"],
  ["GET /users/{email}", "UsersController_findByEmail", "Find user by email"],
  ["GET /users", "findAllUsingGET_1", "List users"],
  ["GET /users/{id}", "Users_GetById", "Get user"],
  ["GET /users/{id}", "UserService_GetUser", "Get user"],
  ["GET /api/users/{id}", "getApiUsersId", "Get user"],
  ["POST /v1/account_links", "PostAccountLinks", "Create account link"],
  ["PUT /admin/users/{user}", "admin.users.update", "Update user"],
  ["PATCH /api/v1/users/{id}/", "v1_users_partial_update", "Partially update user"],
  ["POST /users/{id}/set_password/", "users_set_password_create", "Set user password"],
  ["GET /items/", "read_items_items__get", "List items"],
])("%s with the id %s is %s", (route, operationId, want) => expect(label(route, { operationId })).toBe(want));

test.each([
  "products",
  "Products",
  "{id}",
  "v1",
  "unknown",
  "test",
  "TODO",
  "-",
  "show",
  "findOne",
  "products.show",
  "ProductController@show",
  "App\\Http\\Controllers\\ProductController@show",
  "GET /api/v1/products/{id}",
  "api/v1/products/{id}",
  "Display the specified resource.",
  "Display the specified product.",
  "Display the specified Product.\nGET|HEAD /products/{id}",
])("the summary %j counts as missing", (summary) => {
  const [entry] = toModel({ "GET /api/v1/products/{id}": { summary } }).operations;
  expect(entry).toMatchObject({
    label: "Get product",
    hasSummary: false,
    phrase: { action: "get", object: "product" },
  });
});

test.each(["Login", "Listar", "OAuth", "Sign-in", "登录", "log me in.", "Display the specified user's last visit."])(
  "the written summary %j is kept",
  (summary) =>
    expect(toModel({ "POST /login": { summary } }).operations[0]).toMatchObject({ label: summary, hasSummary: true }),
);

test("FastAPI's summary counts as missing only when it is the function's name", () => {
  const operationId = "read_item_items__item_id__get";
  expect(label("GET /items/{item_id}", { operationId, summary: "Read Item" })).toBe("Get item");
  expect(label("GET /items/{item_id}", { operationId, summary: "Look Up Item" })).toBe("Look Up Item");
});

test.each([
  ["Display a listing of the resource.", undefined],
  ["API endpoint that allows users to be viewed or edited.", undefined],
  ["Display a listing of the resource.\n\nNewest first.", "Newest first."],
  [
    "Display a listing of the resource\nthat the caller owns.",
    "Display a listing of the resource\nthat the caller owns.",
  ],
])("the description %j reads %j on pages and in the drivers", (description, want) => {
  const model = toModel({ "GET /users": { description } });
  expect(model.operations[0].description).toBe(want);
  expect(driverSpec(model).paths["/users"].get.description).toBe(want);
  expect(model.spec.paths["/users"].get.description).toBe(description);
});

const PARAGRAPH = "Close an [order](https://example.com/a). Stock goes back.\n\nThe buyer gets an email.";

test("a paragraph gives a short label and opens the description", () => {
  const model = toModel({ "POST /orders/{id}/close": { summary: PARAGRAPH, description: "Admins only." } });
  const description = `${PARAGRAPH}\n\nAdmins only.`;
  expect(model.operations[0]).toMatchObject({ label: "Close an order", description, hasSummary: true });
  expect(driverSpec(model).paths["/orders/{id}/close"].post).toMatchObject({ summary: "Close an order", description });
  expect(listLabels({ "POST order-closed": { summary: PARAGRAPH } }, {}, "webhooks")).toEqual(["Order closed"]);
});

test.each([
  [{ "PUT /users/{id}": {}, "PATCH /users/{id}": {} }, ["Update user", "Update user (PATCH)"]],
  [{ "GET /users": {}, "GET /admin/users": {} }, ["List users", "List users (admin)"]],
  [{ "GET /v1/users": {}, "GET /v2/users": {} }, ["List users (v1)", "List users (v2)"]],
  [{ "GET /user": {}, "GET /users/{user}": {} }, ["Get user", "Get user (by ID)"]],
  [{ "GET /a": { summary: "All of it" }, "GET /b": { summary: "All of it" } }, ["All of it (a)", "All of it (b)"]],
  [{ "GET /users": {}, "GET /people": { summary: "List users" } }, ["List users (users)", "List users"]],
  [{ "GET /users": {}, "GET /users/": {} }, ["List users (GET /users)", "List users (GET /users/)"]],
  [{ "GET /users": {}, "GET /admin/users": { tags: ["Admin"] } }, ["List users", "List users"]],
])("labels in a group differ: %j", (routes, want) => expect(listLabels(routes)).toEqual(want));

test.each([
  ["scanner-summaries", { summary: "users" }, "users"],
  ["stock-comments", { summary: "Display a listing of the resource." }, "Display a listing of the resource."],
  ["derived-labels", {}, "GET /users"],
  ["long-summaries", { summary: "One.\n\nTwo." }, "One. Two."],
])("%s can be turned off", (rule, operation, want) => {
  expect(label("GET /users", operation)).not.toBe(want);
  expect(label("GET /users", operation, { [rule]: false })).toBe(want);
});

test("distinct-labels can be turned off", () => {
  const routes = { "PUT /users/{id}": {}, "PATCH /users/{id}": {} };
  expect(listLabels(routes, { "distinct-labels": false })).toEqual(["Update user", "Update user"]);
});
