import { expect, test } from "vitest";
import { splitRevision } from "./diff-side.ts";

test.each([
  ["origin/main:api.json", "linux", ["origin/main", "api.json"]],
  ["HEAD~1:./docs/a:b.json", "win32", ["HEAD~1", "./docs/a:b.json"]],
  ["main@{10:30}:api.json", "linux", ["main@{10:30}", "api.json"]],
  ["c:api.json", "linux", ["c", "api.json"]],
  ["c:api.json", "win32", undefined],
  ["C:\\specs\\api.json", "linux", undefined],
  ["C:/specs/api.json", "linux", undefined],
  ["https://example.com:8443/api.json", "linux", undefined],
  ["./scans/10:30.json", "linux", undefined],
  ["api.json", "linux", undefined],
  ["main:", "linux", undefined],
])("%s on %s is %j", (text, platform, want) => expect(splitRevision(text, platform)).toEqual(want));
