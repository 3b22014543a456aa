import { expect, test } from "vitest";
import { diagnoseFailure, isNetworkError } from "./diagnose-failure.ts";

const PAGE = "https://docs.example.com/v1/";
const ORIGIN = "Access-Control-Allow-Origin: https://docs.example.com";

test.each([
  ["https://api.example.com/a", true, "cors"],
  ["https://docs.example.com:8443/a", true, "cors"],
  ["http://api.example.com/a", true, "mixed"],
  ["http://localhost.example.com/a", true, "mixed"],
  ["http://localhost:8000/a", true, "cors"],
  ["http://127.0.0.1:8000/a", false, "cors"],
  ["https://api.example.com/a", false, "offline"],
  ["/api/a", true, "sameOrigin"],
  ["wss://api.example.com/a", true, "address"],
  ["https://", true, "address"],
])("a failed request to %s, online: %s, is put down to %s", (url, isOnline, want) => {
  expect(diagnoseFailure({ url, method: "GET", headers: {} }, PAGE, isOnline).cause).toBe(want);
});

test.each([
  ["GET", { accept: "application/json" }, "omit", [], false],
  ["POST", { "Content-Type": "text/plain; charset=utf-8" }, "include", ["Credentials: true"], false],
  [
    "POST",
    { "Content-Type": "application/json", Authorization: "x" },
    "omit",
    ["Headers: Content-Type, Authorization"],
    true,
  ],
  ["delete", { Cookie: "a=1" }, "omit", ["Methods: DELETE"], true],
])("%s with %j and credentials: %s also needs %j", (method, headers, credentials, more, hasPreflight) => {
  const needs = [ORIGIN, ...more.map((line) => `Access-Control-Allow-${line}`)];
  const request = { url: "https://api.example.com/a", method, headers, credentials };
  expect(diagnoseFailure(request, PAGE, true)).toEqual({ cause: "cors", needs, hasPreflight });
});

test.each([
  ["**Failed to fetch.**", true],
  ["NetworkError when attempting to fetch resource.", true],
  ["Load failed", true],
  ["Failed to execute 'fetch' on 'Window': Request with GET/HEAD method cannot have body.", false],
])("%s is a network error: %s", (message, want) => expect(isNetworkError(message)).toBe(want));
