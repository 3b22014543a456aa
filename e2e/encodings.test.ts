import iconv from "iconv-lite";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "./support/file-host.ts";
import { operation, project, spec } from "./support/project.ts";

const RUSSIAN = "Возвращает список заказов пользователя, если есть ключ администратора";
const saved = (content, encoding = "cp1251") =>
  iconv.encode(typeof content === "string" ? content : JSON.stringify(content), encoding);
const tagged = spec({
  paths: { "/pets": { get: operation("listPets") }, "/zzq": { get: operation("zzq", { tags: ["Админ"] }) } },
});
const settings = { title: "Магазин", versions: [{ id: "v1", spec: "s.json" }], exclude: { tags: ["Админ"] } };
const code = JSON.stringify(settings);

test.each([
  ["specsite.config.yaml", "title: Магазин\nversions: [{id: v1, spec: s.json}]\nexclude: {tags: [Админ]}\n"],
  ["specsite.config.json", code],
  ["specsite.config.ts", `export default ${code};`],
  ["docs.mjs", `export default ${code};`],
  ["docs.cjs", `module.exports = ${code};`],
])("a Windows-1251 %s still hides, and its short text fails --strict", async (name, content) => {
  const site = project({ "s.json": tagged, [name]: saved(content) });
  const { stdout, stderr } = await site.run(["export", "--config", name]);
  expect(stderr).toMatch(/warning.*Windows-1251/s);
  expect(stdout).toContain("/pets");
  expect(stdout).not.toContain("zzq");
  expect((await site.run(["check", "--strict", "--config", name])).status).toBe(1);
});

test("a UTF-16 config may import a Windows-1251 module", async () => {
  const site = project({
    "s.json": tagged,
    "specsite.config.ts": saved('import settings from "./settings.ts";\r\nexport default settings;', "utf16"),
    "settings.ts": saved(`export default ${code};`),
  });
  const { stdout, stderr } = await site.run(["export"]);
  expect(stderr).toMatch(/settings\.ts/);
  expect(stdout).toContain("/pets");
  expect(stdout).not.toContain("zzq");
});

test("every kind of file is decoded, and each is named", async () => {
  const entry = {
    request: { method: "GET", url: "https://api.pets.example/pets" },
    response: { status: 200, content: { mimeType: "application/json", text: `{"name":"har ${RUSSIAN}"}` } },
  };
  const files = {
    "s.json": saved(spec({ info: { title: "Pets", version: "1", description: `spec ${RUSSIAN}` } })),
    "overlay.json": saved({
      overlay: "1.0.0",
      info: { title: "Words", version: "1" },
      actions: [{ target: "$.paths['/pets'].get", update: { description: `overlay ${RUSSIAN}` } }],
    }),
    "calls.har": saved({ log: { entries: [entry] } }),
    "routes.json": saved([{ method: "GET", uri: "pets", name: RUSSIAN }]),
    "style.css": saved(`h1::after { content: "css ${RUSSIAN}" }`),
    "pages/guide.mdx": saved(
      `import Part from "./_part.mdx";\nimport Box from "../box.jsx";\nimport words from "../words.json";\nimport raw from "../raw.txt?raw";\n\n# Guide\n\npage ${RUSSIAN}\n\n<Part />\n\n<Box />\n\n{words.a}\n\n{raw}\n`,
    ),
    "pages/_part.mdx": saved(`part ${RUSSIAN}`),
    "box.jsx": saved(`export default () => <p>box ${RUSSIAN}</p>;`),
    "words.json": saved({ a: `json ${RUSSIAN}` }),
    "raw.txt": saved(`raw ${RUSSIAN}`),
  };
  const site = project({
    ...files,
    "specsite.config.json": {
      versions: [{ id: "v1", spec: "s.json" }],
      overlays: ["overlay.json"],
      recordings: ["calls.har"],
      routes: "routes.json",
      customCss: "style.css",
    },
  });
  const { status, stderr } = await site.run(["build", "--report", "r.json"]);
  expect(status, stderr).toBe(0);
  const output = Object.values(site.files()).join("\n");
  const kinds = ["spec", "overlay", "har", "css", "page", "part", "box", "json", "raw"];
  expect(kinds.filter((kind) => !output.includes(`${kind} ${RUSSIAN}`))).toEqual([]);
  const notes = site.json("r.json").problems.filter(({ code }) => code === "encoding");
  expect(notes.map(({ file, severity }) => [file, severity]).sort()).toEqual(
    Object.keys(files)
      .filter((name) => name !== "routes.json")
      .map((name) => [name, "note"])
      .sort(),
  );
  expect((await site.run(["check"])).stderr).toMatch(/routes\.json.*Windows-1251/);
});

test("a style sheet's @charset is honoured, and an @import that is not UTF-8 is a warning", async () => {
  const site = project({
    "s.json": spec(),
    "specsite.config.json": { versions: [{ spec: "s.json" }], customCss: "style.css" },
    "style.css": saved('@charset "koi8-r";\n@import "./more.css";\nh1::after { content: "Да" }', "koi8-r"),
    "more.css": saved('h2::after { content: "Нет" }'),
  });
  const { stderr } = await site.run(["build"]);
  expect(stderr).toContain("more.css");
  expect(stderr).not.toContain("style.css");
  const styles = Object.values(site.files()).find((text) => text.includes('content:"Да"'));
  expect(styles).not.toContain("koi8");
});

test("a fetched spec is read in the charset that its server declares", async () => {
  const { origin, close } = await serve((_, response) => {
    response.setHeader("content-type", 'application/json; charset="Shift_JIS"');
    response.end(saved(spec({ info: { title: "表", version: "1" } }), "sjis"));
  });
  onTestFinished(close);
  const { stdout, stderr } = await project().run(["export", `${origin}/api.json`]);
  expect(stdout).toContain("表");
  expect(stderr).not.toContain("UTF-8");
});

test("when a wrong guess breaks the syntax, the encoding is named too", async () => {
  const site = project({ "s.json": Buffer.from('{"openapi":"3.0.3","info":{"title":"\xff\\"},"paths":{}}', "latin1") });
  const { status, stderr } = await site.run(["check", "s.json"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("not UTF-8")]);
});

test("a password may be UTF-16, and is never guessed", async () => {
  const run = (encoding) =>
    project().run(["passwd", "ana", "--stdin", "--json"], { input: saved("очень-длинный-пароль-42\r\n", encoding) });
  expect(JSON.parse((await run("utf16")).stdout).password).toBe("очень-длинный-пароль-42");
  expect((await run("cp1251")).stderr).toContain("The password is not UTF-8");
});
