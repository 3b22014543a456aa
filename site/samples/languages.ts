/** The languages of the generated samples, by their ids in config. `fence` names each in Markdown, and `names` in `x-codeSamples`. */
export const LANGUAGES = {
  curl: { label: "curl", fence: "bash", names: /^(?:curl|shell|sh|bash)$/i },
  javascript: { label: "JavaScript", fence: "js", names: /^(?:javascript|js|node(?:\.?js)?)$/i },
  python: { label: "Python", fence: "python", names: /^(?:python|py)$/i },
  php: { label: "PHP", fence: "php", names: /^php$/i },
  laravel: { label: "Laravel", fence: "php", names: /^laravel$/i },
  go: { label: "Go", fence: "go", names: /^go(?:lang)?$/i },
  java: { label: "Java", fence: "java", names: /^java$/i },
  csharp: { label: "C#", fence: "csharp", names: /^(?:c#|cs|csharp)$/i },
  ruby: { label: "Ruby", fence: "ruby", names: /^(?:ruby|rb)$/i },
  c: { label: "C", fence: "c", names: /^c$/i },
  kotlin: { label: "Kotlin", fence: "kotlin", names: /^(?:kotlin|kt)$/i },
  rust: { label: "Rust", fence: "rust", names: /^(?:rust|rs)$/i },
  swift: { label: "Swift", fence: "swift", names: /^swift$/i },
};

export type LanguageId = keyof typeof LANGUAGES;

/** Every language's id. */
export const LANGUAGE_IDS = Object.keys(LANGUAGES) as [LanguageId, ...LanguageId[]];

/** The languages of a site whose config has no `samples`. */
export const DEFAULT_LANGUAGES: LanguageId[] = ["curl", "javascript", "python", "php"];
