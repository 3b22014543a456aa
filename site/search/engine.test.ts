import { expect, test } from "vitest";
import { createSearch } from "./engine.ts";

const operation = (method, path, title, rest) => ({ kind: "operation", method, path, title, route: title, ...rest });
const search = createSearch([
  operation("get", "/api/v1/users", "List users", {
    fields: "query(per_page createdAfter users) body(address(zip%20code))",
  }),
  operation("get", "/api/v1/users/{id}", "Get a user", { id: "showUser" }),
  operation("get", "/api/v1/users/me", "Get yourself"),
  operation("post", "/api/v1/users", "Invite a colleague"),
  operation("get", "/api/v1/users/{id}/list", "List users that a user follows"),
  operation("get", "/zakazy", "Список заказов"),
  operation("get", "/dingdan", "获取用户订单列表"),
  operation("get", "/jumun", "주문을 취소합니다"),
  { kind: "guide", title: "Café hours", route: "cafe", text: "Throttling applies." },
  { kind: "schema", title: "Invoice", route: "invoice", fields: "field(due_date)" },
]);

test.each([
  ["list users", "List users"],
  ["GET /users", "List users"],
  ["post /api/v1/users", "Invite a colleague"],
  ["GET /api/v1/users/42", "Get a user"],
  ["GET /api/v1/users/me", "Get yourself"],
  ["showUser", "Get a user"],
  ["per_page", "List users"],
  ["createdafter", "List users"],
  ["due_date", "Invoice"],
  ["collea", "Invite a colleague"],
  ["colleauge", "Invite a colleague"],
  ["invoise", "Invoice"],
  ["заказ", "Список заказов"],
  ["订单", "获取用户订单列表"],
  ["취소", "주문을 취소합니다"],
  ["cafe", "Café hours"],
  ["throttling", "Café hours"],
  ["zzzzzz", undefined],
  [" ", undefined],
])("%j finds %j first", (query, title) => {
  expect(search(query)[0]?.title).toBe(title);
});

test.each([
  ["per_page", "List users#query.per_page"],
  ["created", "List users#query.createdAfter"],
  ["list users zip", "List users#body.address.zip%20code"],
  ["address", "List users#body.address"],
  ["due_date", "invoice#field.due_date"],
])("%j leads to %j", (query, route) => {
  expect(search(query)[0]?.route).toBe(route);
});

test("a word of the title leads to the page's top, though a field has that name too", () => {
  expect(search("users").map(({ route }) => route)).toContain("List users");
});
