import type { Wire } from "../data/wire/request.ts";
import type { LanguageId } from "./languages.ts";

/** Spells a request out in one language. */
export type Writer = (wire: Wire) => string;

/** Loads a language's writer. Each is a file of its own in the site, so a reader fetches only the one that they chose. */
export const LOAD_WRITER: Record<LanguageId, () => Promise<Writer>> = {
  curl: async () => (await import("./writers/curl.ts")).writeCurl,
  javascript: async () => (await import("./writers/javascript.ts")).writeJavaScript,
  python: async () => (await import("./writers/python.ts")).writePython,
  php: async () => (await import("./writers/php.ts")).writePhp,
  laravel: async () => (await import("./writers/laravel.ts")).writeLaravel,
  go: async () => (await import("./writers/go.ts")).writeGo,
  java: async () => (await import("./writers/java.ts")).writeJava,
  csharp: async () => (await import("./writers/csharp.ts")).writeCSharp,
  ruby: async () => (await import("./writers/ruby.ts")).writeRuby,
  c: async () => (await import("./writers/c.ts")).writeC,
  kotlin: async () => (await import("./writers/kotlin.ts")).writeKotlin,
  rust: async () => (await import("./writers/rust.ts")).writeRust,
  swift: async () => (await import("./writers/swift.ts")).writeSwift,
};
