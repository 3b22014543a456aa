import { expect, test } from "vitest";
import { excerpt, renderDescription } from "./description.ts";

test.each([
  ["Plain, with {id}.", "<p>Plain, with {id}.</p>"],
  ["Bearer <token> and List<User>", "<p>Bearer &#x3C;token> and List&#x3C;User></p>"],
  ['<b onclick="x()">bold</b><script>x()</script>', "<p><b>bold</b></p>"],
  ['<a href="javascript:x()">a</a> [b](javascript:x())', "<p><a>a</a> [b](javascript:x())</p>"],
  ["</div></main>text", "&#x3C;/main>text"],
  ["import x from 'y'\n\n{x}", "<p>import x from 'y'</p>\n<p>{x}</p>"],
  ["# Title\n## Part", "<h2>Title</h2>\n<h3>Part</h3>"],
  [
    "> [!WARNING]\n> Hot",
    '<blockquote class="callout callout-warning">\n<p><strong>Warning</strong>\nHot</p>\n</blockquote>',
  ],
])("%j", (text, html) => {
  expect(renderDescription(text).trim()).toBe(html);
});

test("tables are GitHub's", () => {
  expect(renderDescription("a | b\n-|-\n1 | 2")).toContain("<td>2</td>");
});

test("an excerpt is the first paragraph as text, skipping alerts", () => {
  expect(excerpt(renderDescription("> [!NOTE]\n> Soon\n\nUse `a\\_b` & *c*.\n\nMore."))).toBe("Use a\\_b & c.");
});
