import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { drawDiagram } from "./draw.ts";

function draw(source: string) {
  const { figure, fault } = drawDiagram(source);
  expect(fault).toBeUndefined();
  const markup = toHtml(figure?.children ?? []);
  const texts = [...markup.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, inner = ""]) =>
    inner.replace(/<[^>]*>/g, ""),
  );
  return { markup, texts: texts.sort(), arrows: markup.match(/marker-end=/g)?.length ?? 0 };
}

test.each([
  ["graph TD;A-->B;B-->C;", ["A", "B", "C"], 2],
  ["flowchart\nA --> B\nB[Paid]", ["A", "Paid"], 1],
  ["flowchart LR\nЗаказ--оплата-->订单", ["Заказ", "оплата", "订单"], 1],
  [
    'graph LR\nA["GET /a/{id} [x]"] -.->|a/b| B("f(x); y") ---> C & D',
    ["C", "D", "GET /a/{id} [x]", "a/b", "f(x); y"],
    3,
  ],
  ["graph LR\nA[say #quot;hi#quot; now] -- yes --> B[/in/]", ["in", 'say "hi" now', "yes"], 1],
  ["graph LR\nsubgraph Склад\nA\nend\nB --> Склад", ["A", "B", "Склад"], 1],
  [
    "sequenceDiagram\nautonumber\npartner->>Our API: ask\nactivate Our API\nOur API-->>partner: tell\ndeactivate Our API",
    ["1. ask", "2. tell", "Our API", "partner"],
    2,
  ],
  ["sequenceDiagram\nrect rgb(0,0,0)\nloop daily\nA->>B: hi\nend\nend", ["A", "B", "hi", "loop [daily]"], 1],
  ["stateDiagram-v2\n[*] --> a\na --> b: pay\nb: Paid", ["Paid", "a", "pay"], 2],
])("%j is drawn whole", (source, texts, arrows) => {
  expect(draw(source)).toMatchObject({ texts, arrows });
});

test.each([
  ["classDiagram\nclass Pet {\n+String name\n+feed(food) bool\n}\nPet <|-- Cat : is", ["Pet", "Cat", "is"]],
  [
    'erDiagram\nUSER ||--o{ ORDER : places\nORDER }o--|| SHOP : at\nITEM }|..|{ ORDER : in\nUSER {\nint id PK "The key"\n}',
    ["USER", "SHOP", "places", "at", "in"],
  ],
])("%j has its names", (source, names) => {
  expect(draw(source).texts).toEqual(expect.arrayContaining(names));
});

test.each([
  ['pie\n"a": 1', '"pie" is not a kind that can be drawn'],
  ["graph TD", "it is empty"],
  ["graph TD\nA --x B", 'the line "A --x B" cannot be drawn'],
  ["graph TD\nA[open --> B", 'the line "A[open --> B" cannot be drawn'],
  ['graph TD\nA\nclick A "/a"', 'the line "click A "/a"" cannot be drawn'],
  ["graph TD\nsubgraph a\nA", 'a subgraph has no "end"'],
  ["sequenceDiagram\nNote over A: first\nA->>B: hi", 'the drawing would lack "first"'],
  ["sequenceDiagram\nloop\nA->>B: hi", '"loop" has no "end"'],
  ["stateDiagram\na --> b\nnote right of a: hm", 'the line "note right of a: hm" cannot be drawn'],
  ["classDiagram\nA <|--|> B", 'the line "A <|--|> B" cannot be drawn'],
  [`graph TD\n${"A --> B\n".repeat(200)}`, "it has more than 200 lines"],
  [`graph TD\n${"A & ".repeat(20)}A --> ${"B & ".repeat(20)}B`, "it has more than 150 arrows"],
])("%j is refused", (source, fault) => {
  expect(drawDiagram(source).fault).toBe(fault);
});

test("a drawing asks for nothing, and its labels stay text", () => {
  const { markup } = draw('graph LR\nA["List<User> & <img src=x>"] --> B\nstyle A fill:url(https://example.com/a)');
  expect(markup).toContain("List&#x3C;User> &#x26; &#x3C;img src=x>");
  expect(markup).not.toMatch(/https?:|<style|<img/);
});
