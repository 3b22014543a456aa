import type { LanguageId } from "../../../site/samples/languages.ts";
import type { Writer } from "../../../site/samples/load-writer.ts";
import { writeCSharp } from "../../../site/samples/writers/csharp.ts";
import { writeCurl } from "../../../site/samples/writers/curl.ts";
import { writeGo } from "../../../site/samples/writers/go.ts";
import { writeJava } from "../../../site/samples/writers/java.ts";
import { writeJavaScript } from "../../../site/samples/writers/javascript.ts";
import { writeLaravel } from "../../../site/samples/writers/laravel.ts";
import { writePhp } from "../../../site/samples/writers/php.ts";
import { writePython } from "../../../site/samples/writers/python.ts";
import { writeRuby } from "../../../site/samples/writers/ruby.ts";

/** The writers that a build can run. The rest need @scalar/snippetz, which is only in the bundle for browsers. */
export const BUILD_WRITERS: Partial<Record<LanguageId, Writer>> = {
  curl: writeCurl,
  javascript: writeJavaScript,
  python: writePython,
  php: writePhp,
  laravel: writeLaravel,
  go: writeGo,
  java: writeJava,
  csharp: writeCSharp,
  ruby: writeRuby,
};
