import { createHash } from "node:crypto";

/** A short, stable digest for file names and slugs. */
export const shortHash = (content: string | Uint8Array, length = 10): string =>
  createHash("sha256").update(content).digest("hex").slice(0, length);
