/** Shiki with every language, but only the site's two themes: its ready-made bundle has over sixty. */
import { createBundledHighlighter, createSingletonShorthands, guessEmbeddedLanguages } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { bundledLanguages } from "shiki/langs";

const createHighlighter = createBundledHighlighter<string, string>({
  langs: bundledLanguages,
  themes: {
    "github-light-high-contrast": () => import("shiki/themes/github-light-high-contrast.mjs"),
    "github-dark-default": () => import("shiki/themes/github-dark-default.mjs"),
  },
  engine: () => createOnigurumaEngine(import("shiki/wasm")),
});

/** Whether there is a grammar of this name or alias, such as `javascript` or `js`. */
export const hasGrammar = (language: string): boolean => Object.hasOwn(bundledLanguages, language);

/** Code as coloured elements. A grammar loads when it is first used. */
export const { codeToHast } = createSingletonShorthands(createHighlighter, { guessEmbeddedLanguages });
