import { extname } from "node:path";
import { lookup } from "mrmime";
import { own } from "../base/json.ts";
import { CONTENT_TYPES } from "./deployment.ts";

/** The `Content-Type` for a file's name. */
export function lookUpContentType(name: string): string {
  const type = lookup(name) ?? (name.endsWith(".ico") ? "image/x-icon" : "application/octet-stream");
  return own(CONTENT_TYPES, extname(name).slice(1)) ?? (type.startsWith("text/") ? `${type}; charset=utf-8` : type);
}
