/** Text with each run of white space as one space. */
export const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, " ");

/** Text from a spec on one line, with nothing that Markdown would act on. */
export const markdownText = (text: string): string =>
  /[\\`*_[\]<>|]/.test(text) ? oneLine(text).replace(/[\\`*_[\]<>|]/g, "\\$&") : oneLine(text);

/** A fenced block that its content cannot close. */
export function fenced(language: string, content: string): string {
  const fence = "`".repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}${language.replace(/\W/g, "")}\n${content}\n${fence}`;
}

/** Blocks of Markdown, leaving out the empty ones. */
export function blocks(...parts: (string | false | undefined)[]): string {
  let joined = "";
  for (const part of parts) {
    const block = (part || "").trim();
    if (block) joined += joined ? `\n\n${block}` : block;
  }
  return joined;
}

/** Text from a spec as a Markdown code span. */
export const code = (text: unknown): string => `\`${String(text).replace(/[`\n]/g, " ")}\``;
