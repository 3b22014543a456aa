import { expect, test } from "vitest";
import { project } from "../../e2e/support/project.ts";
import { findAppName } from "./app-name.ts";

test.each([
  [{ ".env": 'APP_KEY=secret\r\nAPP_NAME="Café \\"Nine\\"" # shown in mail\r\n' }, 'Café "Nine"'],
  [{ ".env": "\uFEFFexport APP_NAME = ShopFront # ours" }, "ShopFront"],
  [{ ".env": Buffer.from("\uFEFFAPP_NAME=Zoë", "utf16le") }, "Zoë"],
  [{ ".env": "APP_NAME='book-shop'", "composer.json": { name: "acme/other" } }, "Book Shop"],
  [{ ".env": "APP_NAME=Laravel", ".env.example": "APP_NAME=Магазин" }, "Магазин"],
  [{ ".env": "APP_NAME=Laravel", "composer.json": { name: "acme/shop-api" } }, "Shop API"],
  [{ "composer.json": { name: "acme/api" } }, "Acme API"],
  [{ "composer.json": { name: "laravel/laravel" }, "package.json": { name: "@acme/billing" } }, "Billing"],
  [{ "composer.json": { name: "laravel/react-starter-kit" }, "package.json": { private: true } }, undefined],
  [{ "package.json": { name: "nest-typescript-starter" } }, undefined],
  [{ "package.json": { name: "my-app" }, "composer.json": "{ damaged" }, undefined],
  [{ ".env": "APP_NAME=\nDB_PASSWORD=secret" }, undefined],
  [{ ".env": 'APP_NAME="Shop\nDB_PASSWORD=secret"' }, undefined],
  [{ ".env": "APP_NAME=$DB_PASSWORD\nVITE_APP_NAME=Shop\n# APP_NAME=Old" }, undefined],
  [{ ".env/pyvenv.cfg": "a Python environment" }, undefined],
])("the app with %j is called %s", (files, want) => {
  expect(findAppName(project(files).root)).toBe(want);
});
