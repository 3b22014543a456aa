/** A request as a code sample sends it. The builder makes it, and a page carries it for the browser to spell out. */
import type { Pair } from "./escaping.ts";

/** One part of a multipart body. */
export interface Part {
  name: string;
  /** Absent for a file, which the reader supplies. */
  text: string | undefined;
  /** Absent where the default will do: plain text for a field, and the client's guess for a file. */
  type: string | undefined;
  headers: Pair[];
}

export type SampleBody =
  | { kind: "json"; type: string; value: unknown }
  | { kind: "text"; type: string; text: string }
  | { kind: "file"; type: string }
  /** `fields` are for a client to encode, and `text` is what it makes of them. */
  | { kind: "form"; type: string; fields: Pair[]; text: string }
  | { kind: "multipart"; type: string; parts: Part[] };

export interface Wire {
  method: string;
  url: string;
  headers: Pair[];
  /** How to send `USERNAME` and `PASSWORD`, if they are needed. */
  login: "basic" | "digest" | undefined;
  needsCertificate: boolean;
  body: SampleBody | undefined;
  notes: string[];
}

/** What the reader replaces in a sample. */
export const PLACEHOLDERS = {
  username: "YOUR_USERNAME",
  password: "YOUR_PASSWORD",
  file: "path/to/file",
  certificate: "path/to/client.crt",
  key: "path/to/client.key",
};

/** The type of a multipart body that is not `multipart/form-data`, which is all that clients write unasked. */
export const findOtherMultipart = (body: SampleBody | undefined): string | undefined =>
  body?.kind === "multipart" && body.type !== "multipart/form-data" ? body.type : undefined;
