import { expect, test } from "vitest";
import { maskCredentials } from "./credentials.ts";

/** Key-shaped text is made here, so that no scanner finds one in the repository. */
const random = (length: number, alphabet = "aB3dE5gH7jK9mN2pQ4sT6vW8yZ") =>
  Array.from({ length }, (_, index) => alphabet[(index * 7 + 3) % alphabet.length]).join("");
const token = random(24);
const hex = random(40, "0a1b2c3d4e5f6789");
const encode = (text: string) => Buffer.from(text).toString("base64url");
const jwtHeader = encode('{"alg":"HS256"}');
const jwt = [jwtHeader, encode('{"sub":"made-up"}'), token].join(".");
const [begin, end] = ["BEGIN", "END"].map((word) => `-----${word} RSA PRIVATE KEY-----`);

test.each([
  ["Use § here.", `sk_live_${token}`],
  ["§", `rk_test_${token}`],
  ["§", `whsec_${token}`],
  ["§", `ghp_${random(36)}`],
  ["§", `github_pat_${random(22)}_${random(59)}`],
  ["§", `glpat-${random(20)}`],
  ["§", `xoxb-${"12".repeat(6)}-${token}`],
  ["§", `AKIA${random(16, "AB2CD3EF4GH")}`],
  ["§", `AIza${random(35)}`],
  ["§", `sk-proj-${random(48)}`],
  ["It is §.", jwt],
  ["/login?next=%2Fa%3Ft%3D§", jwt],
  ["§", `17|${random(40)}`],
  ["§ is the key", `${begin}\n${random(64)}\n${end}`],
  ["§\n\nKeep it safe.", `${begin}\n${random(64)}\n${random(64)}`],
  ['{"key":"§"}', `${begin}\\n${random(64)}\\n${end}`],
  ["postgres://app:§@db.test:5432/shop", "hunter2"],
  ["amqp://app:§@queue", "$Tr0ngOne"],
  ["redis://:§@cache", "p@ss!w0rd"],
  ["https://§@git.test/a.git", hex],
  ["https://a.test/login?user=ana&password=§", "hunter2"],
  ["https://a.test/x?page=2&access_token=§&b=1", token],
  ["https://a.test/x?api_key=§", hex],
  ["https://a.test/x?expires=1&signature=§", hex],
  ["/go?to=%2Fx%3Ftoken%3D§%26a%3D1", token],
  ["https://hooks.slack.com/services/T01/B01/§", token],
  ['{"user":"ana","refreshToken": "§"}', token],
  ['"{\\"client_secret\\":\\"§\\"}"', token],
  ["<token>§</token>", token],
  ["Send Bearer §.", token],
  ["Token §", hex],
  ["curl -H 'Authorization: Token §'", hex],
  ["curl -H 'X-Auth-Token: §'", token],
  ["Cookie: laravel_session=§; a=1", token],
  ["Basic §", Buffer.from("ana:hunter2!").toString("base64")],
])("a credential is masked in %j (%#)", (text, secret) => {
  expect(maskCredentials(text.replace("§", secret), "description")?.text).toBe(text.replace("§", "REDACTED"));
});

test.each([
  ["Token", token, true],
  ["X-Auth-Token", hex, true],
  ["PRIVATE-TOKEN", token, true],
  ["clientSecret", `${token}/+==`, true],
  ["checksum", hex, false],
  ["nextPageToken", token, false],
  ["token_id", token, false],
  ["api_key", "YOUR_API_KEY_FROM_THE_DASHBOARD_V2", false],
  ["token", "3fa85f64-5717-4562-b3fc-2c963f66afa6", false],
  ["token", "myOAuth2AccessTokenGoesHere", false],
])("a value named %s (%#)", (name, value, isMasked) => {
  expect(maskCredentials(value, name)?.text).toBe(isMasked ? "REDACTED" : undefined);
});

test.each([
  "Bearer YOUR_OAUTH2_ACCESS_TOKEN",
  "Bearer OAUTH2_ACCESS_TOKEN_V2",
  "Send a bearer RFC6750-compliant token.",
  "Bearer authentication/authorization is needed.",
  `Bearer ${jwtHeader}...`,
  `The file starts with ${begin} and is PEM encoded, as usual.`,
  `It starts with ${begin} and ends with ${end}.`,
  `${begin}\n...\n${end}`,
  `sk_live_${"x".repeat(24)}`,
  `pk_live_${token}`,
  `AKIA${"IOSFODNN7"}EXAMPLE`,
  "postgres://user:password@localhost/db",
  "https://{user}:{secret}@host and mysql://root:$DB_PASSWORD@db",
  "http://localhost:8000?email=ana@a.test",
  "https://a.test/x?token={token}&api_key=YOUR_API_KEY_123456&password=<password>",
  `https://a.test/x?page_token=${token}&commit=${hex}`,
  '{"max_tokens": 1024, "token_type": "urn:ietf:params:oauth:token-type:jwt"}',
  "Token authentication-with-refresh is supported",
  `Basic ${Buffer.from("username:password").toString("base64")}`,
])("prose and placeholders stay (%#)", (text) => {
  expect(maskCredentials(text, "description")).toBeUndefined();
});

test.each(["eyJ", "eyJa.", "1", "token=", "token", "://a:", "Bearer ", "sk-", "SG.", "A", "aA", begin, `${begin} `])(
  "300 kB of %j is read in one pass",
  (unit = "") => {
    const text = unit.repeat(300_000 / unit.length);
    expect(maskCredentials(`${text} sk_live_${token}`, "token")?.text.endsWith("REDACTED")).toBe(true);
  },
);
