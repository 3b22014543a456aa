import { expect, test } from "vitest";
import { isStream } from "./identity.ts";

test.each([
  ["/dev/stdout", true],
  ["/dev/fd/3", true],
  ["/dev/shm/app/specsite.config.yaml", false],
])("%s is a stream: %s", (path, want) => expect(isStream(path)).toBe(want));
