import { z } from "zod";
import { parseYaml } from "../base/files/parse-yaml.ts";
import { asObject } from "../base/json.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { validate } from "../config/validate.ts";
import { findStrayAudiences } from "./stray-audiences.ts";

const text = z.union([z.string().min(1), z.number()]).transform(String);

const names = z.union([text, z.array(text)]).transform((value) => [value].flat());
const descriptions = z.record(z.string(), text);

const frontMatterSchema = z.strictObject({
  title: text.optional(),
  description: text.optional(),
  order: z.number().optional(),
  overview: z.boolean().optional(),
  operation: text.optional(),
  tag: text.optional(),
  schema: text.optional(),
  changes: text.optional(),
  mode: z.enum(["append", "prepend", "replace"]).default("append"),
  versions: names.optional(),
  apis: names.optional(),
  audiences: names.optional(),
  parameters: descriptions.optional(),
  fields: descriptions.optional(),
  responses: descriptions.optional(),
});

/** What is wrong with a combination of keys that are each fine alone. */
function conflictIn(meta: FrontMatter): [key: string, message: string] | undefined {
  const [first, second] = (["overview", "operation", "tag", "schema", "changes"] as const).filter((key) => meta[key]);
  if (second) return [second, `A page cannot have both "${first}" and "${second}".`];
  const stray = (["parameters", "responses", "fields"] as const).find(
    (key) => meta[key] && first !== "operation" && (key !== "fields" || first !== "schema"),
  );
  return stray && [stray, `"${stray}" needs the page to name an operation${stray === "fields" ? " or a schema" : ""}.`];
}

export type FrontMatter = z.output<typeof frontMatterSchema>;

/** After blank lines, `---` opens front matter only if a key follows. Otherwise it is a horizontal rule. */
const OPENING = /^(?:\s+(?=---[ \t]*\n\s*(?:#[^\n]*\n\s*)?["']?[\w-]+["']?:))?---[ \t]*\n/;
const BLOCK = new RegExp(`${OPENING.source}(.*?\\n)??---[ \\t]*(?=\\n|$)`, "s");

/** A page's text with its front matter blanked out, so that lines keep their numbers. */
export const withoutFrontMatter = (source: string): string =>
  source.replace(BLOCK, (block) => block.replace(/[^\n]/g, ""));

/** The line of a top-level key in a page's front matter. */
export const lineOfKey = (source: string, key: string): number =>
  1 +
  Math.max(
    0,
    (BLOCK.exec(source)?.[0] ?? "").split("\n").findIndex((line) => line.replace(/["']/g, "").startsWith(`${key}:`)),
  );

/** The audiences in a partial's front matter. Its other keys mean nothing, and so are not checked. */
export function readAudiences(source: string, file: string): string[] | undefined {
  const block = BLOCK.exec(source)?.[1] ?? "";
  return block.includes("audiences") ? names.safeParse(asObject(parseYaml(block, file)).audiences).data : undefined;
}

/** A page's front matter, or nothing if it has problems, which are added to the list. */
export function readFrontMatter(source: string, file: string, problems: Problem[]): FrontMatter | undefined {
  const block = BLOCK.exec(source);
  const refuse = (message: string, hint: string, line: number) =>
    void problems.push({ code: "front-matter", severity: "error", message, hint, file, line });
  const opening = OPENING.exec(source)?.[0] ?? "";
  const linesBefore = opening.replace(/[^\n]/g, "");
  if (!block && opening && /^["']?[\w-]+["']?:/.test(source.slice(opening.length)))
    return refuse("The front matter is never closed.", "End it with a line of ---.", linesBefore.length);
  const stray = findStrayAudiences(withoutFrontMatter(source));
  if (stray) {
    const hint =
      "Put it at the very top of the file, between two lines of ---. If it is an example, put it in a code block.";
    return refuse('"audiences" is outside the front matter, so everyone would see this page.', hint, stray);
  }
  try {
    const checked = validate(
      frontMatterSchema,
      parseYaml(linesBefore + (block?.[1] ?? ""), file) ?? {},
      "front-matter",
      file,
    );
    const conflict = checked.problems ? undefined : conflictIn(checked.value);
    if (!checked.problems && !conflict) return checked.value;
    const found: Problem[] = checked.problems ?? [
      { code: "front-matter", severity: "error", message: conflict?.[1] ?? "", file, pointer: `/${conflict?.[0]}` },
    ];
    problems.push(
      ...found.map((problem) => ({ ...problem, line: lineOfKey(source, problem.pointer?.split("/")[1] ?? "") })),
    );
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems.push(...error.problems.map((problem) => ({ ...problem, code: "front-matter" })));
  }
  return undefined;
}
