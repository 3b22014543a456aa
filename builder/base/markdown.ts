/** Text with each run of white space as one space. */
export const oneLine = (text: string): string => (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, " ") : text);

/** Text from a spec on one line, with nothing that Markdown would act on. */
export const markdownText = (text: string): string =>
  /[\\`*_[\]<>|]/.test(text) ? oneLine(text).replace(/[\\`*_[\]<>|]/g, "\\$&") : oneLine(text);

/** A fenced block that its content cannot close. */
export function fenced(language: string, content: string): string {
  const fence = "`".repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}${language.replace(/\W/g, "")}\n${content}\n${fence}`;
}

/** Blocks of Markdown, leaving out the empty ones. */
export const blocks = (...parts: (string | false | undefined)[]): string =>
  parts
    .map((part) => (part || "").trim())
    .filter(Boolean)
    .join("\n\n");

/** Text from a spec as a Markdown code span. */
export const code = (text: unknown): string => `\`${String(text).replace(/[`\n]/g, " ")}\``;
