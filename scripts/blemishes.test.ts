import { expect, test } from "vitest";
import { findBlemishes } from "./blemishes.ts";

const CLEAN = { label: "List users", path: "/users", group: "Users", siblings: ["Get user"], page: "- `a` (string)" };

test.each([
  [{}, []],
  [{ label: "users" }, ["junk label"]],
  [{ label: "Delete delete my account" }, ["junk label"]],
  [{ siblings: ["list users"] }, ["duplicate label"]],
  [{ group: "UsersController" }, ["junk group"]],
  [{ page: "# A\n\nDisplay the specified resource." }, ["stock comment"]],
  [{ page: "- `a` (string): max:100" }, ["validation rule"]],
  [{ page: "An App\\\\Models\\\\User." }, ["class name"]],
  [{ page: "# A\n## Request sample\ncurl /repos/string" }, ['"string" sample']],
])("%j has %j", (given, want) => expect(findBlemishes({ ...CLEAN, ...given })).toEqual(want));
