import { blameEncoding } from "../base/files/encoding-problem.ts";
import { decodeText } from "../base/files/read-text.ts";
import type { JsonObject } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";
import { bundle } from "./bundle.ts";
import type { FetchOptions } from "./fetch-url.ts";
import { DISK, type Files } from "./files.ts";
import { parseSpec } from "./recognize.ts";
import { refReader } from "./ref-reader.ts";
import type { Loading } from "./source.ts";

/** What reading one version's files needs. */
export type Reading = Loading & { fetching: FetchOptions };

interface Written {
  bytes: Uint8Array;
  charset?: string | undefined;
  /** What problems call the spec. */
  file: string;
  /** The path or URL that its refs start from. */
  location: string;
  files?: Files;
}

/** Decodes and parses a spec, and pulls in the files that it refers to. */
export async function readSpec(
  { bytes, charset, file, location, files = DISK }: Written,
  reading: Reading,
  problems: Problem[],
): Promise<JsonObject> {
  const text = decodeText(bytes, file, problems, charset);
  const parsed = blameEncoding(file, problems, () => parseSpec(text, file, problems));
  return bundle(parsed, location, refReader(location, reading, problems, files), problems, files.name);
}
