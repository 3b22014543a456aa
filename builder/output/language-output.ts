import { inLanguage, type Language } from "../base/translate.ts";
import type { Output } from "./output.ts";

/** An output whose files are made in a language, however late they are asked for. */
export const languageOutput = (output: Output, language: Language): Output => ({
  add: (path, make) => output.add(path, () => inLanguage(language, make)),
  addLarge: (paths, make) => output.addLarge(paths, () => inLanguage(language, make)),
  has: (path) => output.has(path),
  flush: () => output.flush(),
});
