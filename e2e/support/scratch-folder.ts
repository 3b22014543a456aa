import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Global set-up for both test runners: one folder for every test's projects, removed at the end. */
export default function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "specsite-test-"));
  // Servers under test may read it as another user.
  chmodSync(folder, 0o755);
  process.env.SPECSITE_TEST_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
