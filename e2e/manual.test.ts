/** The manual ships in the package, so its links must work there, where the source files are absent. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import GithubSlugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { repository } from "./support/project.ts";

const read = (file: string) => readFileSync(join(repository, file), "utf8");
const manifest: { files: string[]; scripts: object } = JSON.parse(read("package.json"));

/** A page's links and images, and the anchors that GitHub gives its headings. */
function parsePage(text: string) {
  const tokens = new MarkdownIt().parse(text, {});
  const slugger = new GithubSlugger();
  const links = tokens
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .map(String);
  const anchors = tokens
    .filter((_, index) => tokens[index - 1]?.type === "heading_open")
    .map((heading) => slugger.slug((heading.children ?? []).map((part) => part.content).join("")));
  return { links, anchors };
}

/** Each link in the Markdown among `files` that leads to none of them, or to no heading there. */
function findDeadLinks(files: string[], readText: (file: string) => string): string[] {
  const pages = new Map(files.filter((file) => file.endsWith(".md")).map((file) => [file, parsePage(readText(file))]));
  const isDead = (from: string, link: string) => {
    if (/^(https?|mailto):/.test(link)) return false;
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? posix.join(posix.dirname(from), path) : from;
    return anchor ? !pages.get(target)?.anchors.includes(anchor) : !files.includes(target);
  };
  return [...pages].flatMap(([file, { links }]) =>
    links.filter((link) => isDead(file, link)).map((link) => `${file}: ${link}`),
  );
}

test("no link or anchor is dead in the packed package", () => {
  // npm packs these three whatever `files` says.
  const packed = globSync([...manifest.files, "README.md", "LICENSE", "package.json"], { cwd: repository });
  expect(packed).toContain("docs/getting-started.md");
  expect(findDeadLinks(packed, read)).toEqual([]);
});

test("the README lists every page", () => {
  expect(parsePage(read("README.md")).links).toEqual(
    expect.arrayContaining(globSync("docs/*.md", { cwd: repository })),
  );
});

test.each([
  ["[a](#what-a-ref-reads) [b](../README.md#what-a-ref-reads) [c](https://example.com/) `[d](gone.md)`", []],
  ["[a](../site/app.ts)", ["docs/a.md: ../site/app.ts"]],
  ["![a](gone.png)", ["docs/a.md: gone.png"]],
  ["| A |\n| --- |\n| [a](../README.md#gone) |", ["docs/a.md: ../README.md#gone"]],
  ["```sh\n# comment\n```\n[a](#comment)", ["docs/a.md: #comment"]],
])("the dead links in %j are %j", (text, want) => {
  const readText = (file: string) => `## What a \`$ref\` reads\n\n${file === "docs/a.md" ? text : ""}`;
  expect(findDeadLinks(["README.md", "docs/a.md"], readText)).toEqual(want);
});

test.each(["preinstall", "install", "postinstall", "prepare"])(
  "there is no %s script for npm to warn about",
  (name) => {
    expect(manifest.scripts).not.toHaveProperty(name);
  },
);
