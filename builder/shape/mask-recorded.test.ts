import { expect, test } from "vitest";
import type { JsonObject } from "../base/json.ts";
import { maskRecorded } from "./mask-recorded.ts";
import { collectSecrets } from "./recorded-secrets.ts";

function mask(body: unknown, request: JsonObject = {}): unknown {
  const { secrets, addEntry, addValue } = collectSecrets([]);
  addEntry({ request });
  addValue(body, "");
  return maskRecorded(secrets, [])(body, "");
}

const secret = "k3y/with+odd chars=";
const R = "REDACTED";

test.each([
  [
    { token: secret, copy: secret, link: `/a/${encodeURIComponent(secret)}?${new URLSearchParams({ t: secret })}` },
    { token: R, copy: R, link: `/a/${R}?t=${R}` },
  ],
  [
    { password: "hunter2", message: "hunter2 is weak", user: "hunter22" },
    { password: R, message: `${R} is weak`, user: "hunter22" },
  ],
  [
    { link: "/reset?token=a1b2c3d4", code: "a1b2c3d4" },
    { link: `/reset?token=${R}`, code: R },
  ],
  [
    { password: "password", message: "The password is wrong." },
    { password: R, message: "The password is wrong." },
  ],
  [{ payload: '{"password":"x"}' }, { payload: `{"password":"${R}"}` }],
  [
    { otp: 482913, echo: 482913 },
    { otp: 111111, echo: 111111 },
  ],
  [{ auth: { access: "a", expires_in: 3600 } }, { auth: { access: R, expires_in: 3600 } }],
])("%j is masked", (given, wanted) => {
  expect(mask(given)).toEqual(wanted);
});

test.each([
  { max_tokens: 1024, usage: { total_tokens: 7, prompt_tokens_details: { audio_tokens: 2 } }, tokens: 12 },
  { token_type: "Bearer", token_count: 3, password_changed_at: "2024-01-01", auth_method: "sso" },
  { nextPageToken: "abc", link: "/a?max_tokens=5&page_token=abc" },
])("%j stays", (body) => {
  expect(mask(body)).toEqual(body);
});

test.each([
  { headers: [{ name: "Authorization", value: "Token s3cr3t-value" }] },
  { headers: [{ name: "X-Auth-Token", value: "s3cr3t-value" }] },
  { headers: [{ name: "Authorization", value: `Basic ${Buffer.from("ana:s3cr3t-value").toString("base64")}` }] },
  { headers: [{ name: "Cookie", value: "tz=Europe/Berlin; menu=open; a=s3cr3t-value" }] },
  { url: "http://localhost/a?api_key=s3cr3t-value" },
])("a secret in %j is masked in a body", (request) => {
  expect(mask({ a: "is s3cr3t-value", b: ["Europe/Berlin", "open"] }, request)).toEqual({
    a: `is ${R}`,
    b: ["Europe/Berlin", "open"],
  });
});

test("many secrets and a long text take one pass", () => {
  const secrets = new Set(Array.from({ length: 10_000 }, (_, index) => `secret-${index}-end`));
  const text = "secret-".repeat(100_000);
  expect(maskRecorded(secrets, [])(`${text}9999-end`, "")).toBe(text.slice(0, -7) + R);
});
